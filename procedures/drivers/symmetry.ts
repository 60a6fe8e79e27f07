/** Whether a matrix is symmetric or Hermitian, but for the rounding errors of whatever made it. */
import type { Matrix } from "../algol/arrays.js";
import type { Machine } from "../machines/machine.js";
import { ArgumentError, readComplex, readSquare } from "./input.js";
import type { Rows } from "./types.js";

/** How many ε two elements may differ by, where the caller says that they are equal. */
const DECLARED = 8;

/** And where nobody has said so. */
const DISCOVERED = 2;

interface Flaw {
  part: number;
  i: number;
  j: number;
}

/** The first element that is further from its conjugate than `units` ε of the two, or of their diagonal. */
function firstFlaw(machine: Machine, a: readonly Matrix[], units: number): Flaw | undefined {
  const { abs, add, compare, exponent, mul, scale, sqrt, sub, toNumber, zero } = machine;
  const [re] = a;
  function differ({ part, i, j }: Flaw): boolean {
    const mean = mul(sqrt(abs(re[i][i])), sqrt(abs(re[j][j])));
    const sizes = [mean, ...a.flatMap((x) => [x[i][j], x[j][i]])].filter((x) => compare(x, zero));
    if (sizes.length === 0) return false;

    const k = -Math.max(...sizes.map((x) => exponent(x)));
    const largest = Math.max(...sizes.map((x) => toNumber(abs(scale(x, k)))));
    const gap = (part === 0 ? sub : add)(scale(a[part][i][j], k), scale(a[part][j][i], k));
    return toNumber(abs(gap)) > units * machine.epsilon * largest;
  }
  for (const [part, x] of a.entries()) {
    for (let i = 1; i <= x.rows; i++) {
      for (let j = i; j <= x.rows; j++) {
        const mirrored =
          part === 0 ? x[i][j] === x[j][i] : machine.fitsDouble && x[i][j] === -x[j][i];
        if (!mirrored && differ({ part, i, j })) return { part, i, j };
      }
    }
  }
  return undefined;
}

export const isHermitian = (machine: Machine, a: readonly Matrix[]): boolean =>
  firstFlaw(machine, a, DISCOVERED) === undefined;

function describe({ i, j }: Flaw, rows: Rows): string {
  const here = `row ${i}, column ${j} holds ${rows[i - 1][j - 1]}`;
  return i === j ? here : `${here}, but row ${j}, column ${i} holds ${rows[j - 1][i - 1]}`;
}

export function readSymmetric(machine: Machine, name: string, rows: Rows): Matrix {
  const a = readSquare(machine, name, rows);
  const flaw = firstFlaw(machine, [a], DECLARED);
  if (flaw) throw new ArgumentError(name, ` is not symmetric: ${describe(flaw, rows)}`);
  return a;
}

export function readHermitian(machine: Machine, a: Rows, ai?: Rows): Matrix[] {
  const parts = readComplex(machine, a, ai);
  const flaw = firstFlaw(machine, parts, DECLARED);
  if (!flaw) return parts;
  const [where, rows] = ai && flaw.part === 1 ? ["imaginary", ai] : ["real", a];
  throw new ArgumentError("a", ` is not Hermitian: in its ${where} part, ${describe(flaw, rows)}`);
}
