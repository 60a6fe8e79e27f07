/** A machine's answer beside the accurate one: for `--compare`, and for the web edition. */
import { count } from "../../procedures/algol/plural.js";
import { decimal } from "../../procedures/machines/decimal.js";
import { Decimal } from "../../procedures/machines/libraries.js";
import type { Machine } from "../../procedures/machines/machine.js";
import { firstWrongDigit } from "../text/digits.js";
import type { Solved } from "./from-data.js";
import { accuracyOf, digitsOf, type Part } from "./parts.js";
import type { Value } from "./problems.js";

export interface Figure {
  /** The machine's value, and the accurate one to as many digits. */
  own: string;
  accurate: string;
  /** The position in `own` of its first wrong digit, if it has one. */
  wrong?: number;
}

export interface ComparedPart extends Pick<Part, "key" | "title"> {
  re: Figure[][];
  im?: Figure[][];
}

/** The machine to ask the accurate answer on: it has some digits beyond those that are shown. */
export const yardstick = (machine: Machine): Machine => decimal(digitsOf(machine) + 3);

type Complex = [re: number, im: number];

const entry = ({ re, im }: Part, i: number, j: number): [Value, Value] => [
  re[i][j],
  im?.[i][j] ?? 0,
];

const roughly = (part: Part, i: number, j: number): Complex =>
  entry(part, i, j).map((x) => Number(String(x))) as Complex;

/** For each of the machine's roots, which accurate one it stands for. The nearest pairs go first. */
function pairing(own: Part, accurate: Part): number[] {
  const order = own.re.map((_, j) => j);
  if (!own.im && !accurate.im) return order;
  const [left, right] = [own, accurate].map((part) => order.map((j) => roughly(part, j, 0)));
  const gap = (j: number, k: number): number =>
    Math.hypot(left[j][0] - right[k][0], left[j][1] - right[k][1]) || 0;
  const free = new Set(order);
  const nearest = (j: number): number =>
    [...free].reduce((k, l) => (gap(j, l) < gap(j, k) ? l : k));
  const gaps = order.map((j) => gap(j, nearest(j)));
  for (const j of order.toSorted((j, k) => gaps[j] - gaps[k])) free.delete((order[j] = nearest(j)));
  return order;
}

/** Column k of the accurate vectors, with the sign or phase of the machine's column j. */
function aligned(
  own: Part,
  j: number,
  accurate: Part,
  k: number,
  Long: typeof Decimal,
): Decimal[][] {
  const column = (part: Part, j: number): Decimal[][] =>
    part.re.map((_, i) => entry(part, i, j).map((x) => new Long(String(x))));
  const times = ([a, b]: Decimal[], [c, d]: Decimal[]): Decimal[] => [
    a.times(c).minus(b.times(d)),
    a.times(d).plus(b.times(c)),
  ];
  const [x, y] = [column(own, j), column(accurate, k)];
  // The drivers make one of the largest elements real and positive, and rounding may decide which.
  const sizes = x.map(([a, b]) => (b.isZero() ? a.abs() : new Long(-1)));
  const i = sizes.reduce((top, size, i) => (size.gt(sizes[top]) ? i : top), 0);
  const turn = times(x[i], [y[i][0], y[i][1].neg()]);
  const modulus = Long.hypot(...turn);
  if (modulus.isZero()) return y;
  const phase = turn.map((part) => part.div(modulus));
  const last = Long.hypot(...y[i]).times(`1e${4 - Long.precision}`);
  const real = phase[1].isZero();
  return y.map((z) =>
    times(z, phase).map((part) => (!real && part.abs().lt(last) ? new Long(0) : part)),
  );
}

/**
 * The parts that both answers have in one shape. The accurate eigenvalues are put in the machine's
 * order, and the accurate vectors given its signs.
 */
export function compared(own: Part[], accurate: Part[], machine: Machine): ComparedPart[] {
  const digits = digitsOf(machine);
  const Long = Decimal.clone({ defaults: true, precision: digits + 5 });
  function figure(x: Value, right: Decimal): Figure {
    const shown = new Long(String(x)).toExponential(digits - 1);
    // A zero has no leading digit, and is wrong from the start.
    const wrong =
      String(x) === "0" && !right.isZero() ? 0 : firstWrongDigit(shown, right.toString());
    return { own: shown, accurate: right.toExponential(digits - 1), wrong };
  }

  const shape = ({ re }: Part): string => `${re.length} ${re[0].length}`;
  const pairs = own.flatMap((part) => {
    const right = accurate.find(({ key }) => key === part.key);
    return right && shape(right) === shape(part) ? [{ part, right }] : [];
  });
  const roots = pairs.find(({ part }) => part.title === "Eigenvalues");
  const order = roots && pairing(roots.part, roots.right);

  return pairs.map(({ part, right }) => {
    const columns = part.re[0].map((_, j) => {
      if (["vectors", "u", "v"].includes(part.key))
        return aligned(part, j, right, order?.[j] ?? j, Long);
      return part.re.map((_, i) =>
        entry(right, order?.[i] ?? i, j).map((x) => new Long(String(x))),
      );
    });
    const half = (p: 0 | 1): Figure[][] =>
      part.re.map((row, i) => row.map((_, j) => figure(entry(part, i, j)[p], columns[j][i][p])));
    const { key, title } = part;
    return { key, title, re: half(0), ...((part.im || right.im) && { im: half(1) }) };
  });
}

/** What the accurate answer says that no table of digits shows, as labels and texts. */
export function besideRemarks({ reply: own }: Solved, { reply }: Solved): [string, string][] {
  const facts = (of: Solved["reply"]): string[] => [
    ...("status" in of ? [`the program is ${of.status}`] : []),
    ...("rank" in of ? [`the rank is ${of.rank}`] : []),
    ...("values" in of ? [`there are ${count(of.values.length, "eigenvalue")}`] : []),
  ];
  const differing = facts(reply).filter((fact) => !facts(own).includes(fact));
  return [accuracyOf(reply), ...differing.map((fact): [string, string] => ["In truth", fact])];
}
