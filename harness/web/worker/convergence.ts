import { edition } from "../../../procedures/editions/edition.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import { findMachine } from "../../../procedures/machines/index.js";
import { outcomeOf, type Curve } from "./curve.js";

const LIMIT = 1000;

type Observe = (step: { n: integer; subdiagonal: readonly real[] }) => void;

/** For each QR method, the smaller of the last two subdiagonal elements until a root is found. */
export function convergence(input: { rows: number[][]; machine: string }): Curve[] {
  const machine = findMachine(input.machine);
  const { hqr, integerVector, matrix, qrMethod2, ref, repeatStep, vector } = edition(machine);
  const order = input.rows.length;
  const eps = machine.macheps as real;
  const count = ref<integer>();
  const search = [eps, LIMIT, vector(order), vector(order), count, undefined] as const;

  const methods: Record<string, (h: Matrix, observe: Observe) => void> = {
    "no shift": (h, observe) => repeatStep(order, h, 0, ...search, { observe }),
    "single shift": (h, observe) => repeatStep(order, h, 1, ...search, { observe }),
    Francis: (h, observe) => qrMethod2(h, order, ...search, { observe, amended: true }),
    hqr: (h, observe) =>
      hqr(order, eps, h, vector(order), vector(order), integerVector(order), undefined, {
        observe,
      }),
  };
  const smaller = (subdiagonal: readonly number[]): number =>
    Math.min(...subdiagonal.slice(-2).map(Math.abs));

  return Object.entries(methods).map(([label, method]) => {
    const values = [smaller(input.rows.slice(1).map((row, i) => row[i]))];
    let all = 0;
    const run = (): string => {
      method(matrix(input.rows), ({ n, subdiagonal }) => {
        all++;
        if (n === order) values.push(smaller(subdiagonal.map((x) => machine.toNumber(x))));
      });
      return `${values.length - 1} iterations to the first root, ${all} to all ${order}`;
    };
    return {
      label,
      values,
      outcome: outcomeOf(run, { fail: "gives up at its limit on iterations" }),
    };
  });
}
