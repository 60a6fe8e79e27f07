/**
 * Lays a port's prints beside the listing's assignments. Each variable or element is followed by
 * itself, so the port may make independent assignments in another order.
 */
import type { Case } from "../cases/case.js";
import { grouped } from "../reports/report.js";
import { DIGITS, type Print } from "./prints.js";
import { assignsTo, trace, type Ending, type Narrowing, type Step } from "./trace.js";

/** Fewer digits than C's `%g` gives are taken for a number whose last digits are zeros. */
const FEWEST_DIGITS = 6;

/** One of the two is absent if the other side has nothing more for that element. */
export interface Difference {
  step?: Step;
  print?: Print;
  /** The last assignment on which the two agree. */
  after?: Step;
  /** The listing's next assignment to the element, if that is what the port printed. */
  next?: Step;
}

export interface Compared extends Ending {
  agreed: number;
  /** How many digits the prints have, if that is not all. */
  digits?: number;
  /** The variables that the port prints and the listing has not. */
  strangers: string[];
  difference?: Difference;
}

function isRoundedTo(digits: number, x: number, printed: number): boolean {
  const unit = 10 ** (Number(x.toExponential().split("e")[1]) - digits + 1);
  // A tie may have been rounded either way.
  return (
    Number(x.toPrecision(digits)) === printed ||
    (x !== 0 && Math.abs(x - printed) <= 0.500001 * unit)
  );
}

/** `tolerance` is relative to the largest value that the listing has given the variable so far. */
export function compare(test: Case, all: Print[], narrowing: Narrowing, tolerance = 0): Compared {
  const variables = narrowing.variables ?? [...new Set(all.map(({ variable }) => variable))];
  const prints = all.filter(({ variable }) => variables.includes(variable));
  const most = prints.reduce((x, { digits }) => Math.max(x, digits), FEWEST_DIGITS);
  const digits = most < DIGITS[test.precision] ? most : undefined;
  const waiting = grouped(prints.toReversed(), ({ label }) => label);
  const sizes = new Map<string, number>();
  /** Elements whose last print was taken for an initial zero, though it may be the next one's. */
  const spareZeros = new Set<string>();
  let agreed = 0;
  let after: Step | undefined;
  let difference: Difference | undefined;
  let isSettled = false;

  function agrees({ type, value, variable }: Step, print: Print | undefined): boolean {
    if (!print) return false;
    const [x, y] = [Number(value), print.value];
    if (x === y || Object.is(x, y)) return true;
    if (type !== "real" || !Number.isFinite(x)) return false;
    if (test.precision === "single" && x === Math.fround(y)) return true;
    if (digits && isRoundedTo(digits, x, y)) return true;
    return Math.abs(x - y) <= tolerance * (sizes.get(variable) ?? 0);
  }

  const ending = trace(test, { ...narrowing, variables }, (step) => {
    const { variable, isInitialZero } = step;
    const [label, size] = [step.label.toLowerCase(), Math.abs(Number(step.value))];
    sizes.set(variable, Math.max(sizes.get(variable) ?? 0, Number.isFinite(size) ? size : 0));
    if (difference) {
      if (isSettled || step.label !== difference.step?.label) return;
      if (agrees(step, difference.print)) difference.next = step;
      isSettled = true;
      return;
    }
    const print = waiting.get(label)?.at(-1);
    if (isInitialZero ? print?.value === 0 : agrees(step, print)) {
      waiting.get(label)?.pop();
      [agreed, after] = [agreed + 1, step];
      if (isInitialZero) spareZeros.add(label);
      else if (size !== 0) spareZeros.delete(label);
    } else if (!isInitialZero && !(size === 0 && spareZeros.delete(label)))
      difference = { step, print, after };
  });

  const strangers = variables.filter((name) => !sizes.has(name) && !assignsTo(test.subject, name));
  const left = new Set([...waiting.values()].flat());
  const print = prints.find((one) => left.has(one) && !strangers.includes(one.variable));
  // Where the procedure halts, a port may go on as it likes.
  if (print && ending.halt === undefined) difference ??= { print, after };
  return { ...ending, agreed, digits, strangers, difference };
}
