import { Big } from "../../../procedures/machines/libraries.js";
import { edition } from "../../../procedures/editions/edition.js";
import type { integer, real } from "../../../procedures/index.js";
import { findMachine, type Machine } from "../../../procedures/machines/index.js";
import { hilbert } from "../../conformance/generators/named.js";
import { outcomeOf, type Curve } from "./curve.js";

/** The orders of the Hilbert matrices, each with a factor that makes its elements whole. */
const hilberts = [
  [5, 2520],
  [8, 360360],
  [10, 232792560],
  [11, 232792560],
];

/** Solves for the first column of the inverse, and shows `observe` the solution after each pass. */
function refine(machine: Machine, [n, factor]: number[], observe: (x: Big[]) => void): void {
  const { accSolve, choldet1Acc, matrix, ref, toArray, vector } = edition(machine);
  const a = matrix(hilbert(n, n, factor));
  const b = matrix(Array.from({ length: n }, (_, i) => [i === 0 ? 1 : 0]));
  const [p, eps] = [vector(n), machine.macheps as real];
  choldet1Acc(n, a, p, ref<real>(), ref<integer>());
  accSolve(n, 1, a, p, b, eps, matrix(n, 1), matrix(n, 1), ref<integer>(), undefined, {
    observe({ stage, x }) {
      if (stage === "correction") observe(toArray(x).map(([xi]) => Big(machine.exact(xi))));
    },
  });
}

const largest = (x: Big[]): number => Math.max(...x.map((xi) => xi.abs().toNumber()));

/** For each order, the relative error of accSolve's solution after each pass. */
export function refinement(input: { machine: string }): Curve[] {
  return hilberts.map((chosen) => {
    let truth: Big[] = [];
    refine(findMachine("decimal", 80), chosen, (x) => (truth = x));
    // The solution starts as zero.
    const values = [1];
    const run = (): string => {
      refine(findMachine(input.machine), chosen, (x) =>
        values.push(largest(x.map((xi, i) => xi.minus(truth[i]))) / largest(truth)),
      );
      return `working accuracy after ${values.length - 1} passes`;
    };
    const outcome = outcomeOf(run, {
      fail: "choldet1 takes the exit fail: on this machine the matrix is not positive definite",
      ill: "accSolve takes the exit ill: a correction has failed to halve",
    });
    return { label: `order ${chosen[0]}`, values, outcome };
  });
}
