/** When solutions, factors and determinants are settled: element by element, however small. */
import { NoAnswer } from "../../algol/errors.js";
import { shift } from "../../machines/dyadic.js";
import { exactNumeral, numeralToDyadic } from "../../machines/numerals.js";
import { isFlat, toReal } from "../input.js";
import { exactRank, zerosOfFactor, zerosOfFit, zerosOfSolution } from "../modular.js";
import type { ZeroTest } from "../modular.js";
import type { List, Place, Rows } from "../types.js";
import type { Kind, Run } from "./ladder.js";
import type { Step, Value } from "./step.js";

const asRows = <T>(b: ArrayLike<T> | ArrayLike<ArrayLike<T>>): ArrayLike<ArrayLike<T>> =>
  isFlat(b) ? Array.from(b as ArrayLike<T>, (x) => [x]) : (b as ArrayLike<ArrayLike<T>>);

/**
 * Settles the elements of the named parts, which `isZero` sees one below the other. Rounding errors
 * are relative to the largest of them, or in a fit to the size `floor` if that is more.
 */
function elementwise(
  parts: string[],
  zeroTest: () => ZeroTest,
  floor?: (step: Step) => number,
): Kind {
  let isZero: ZeroTest | undefined;
  const elementsOf = (run: Run): Value[] =>
    parts.flatMap((part) => ((run[part] ?? []) as Value[]).flat());
  const scaleOf = (run: Run, step: Step): number =>
    Math.max(step.largest(elementsOf(run)), floor?.(step) ?? -Infinity);
  return {
    parts,
    hasSmall(long, step) {
      const [sizes, scale] = [elementsOf(long).map((x) => step.size(x)), scaleOf(long, step)];
      return sizes.some((size) => size > -Infinity && !step.resolves(size, scale));
    },
    unsettled(long, short, step) {
      const present = parts.filter((part) => long[part] !== undefined);
      const scale = scaleOf(long, step);
      return present.flatMap((part, p) => {
        const elements = long[part] as Value[];
        const flat = isFlat(elements as unknown);
        const others = short && asRows(short[part] as Value[]);
        return Array.from(asRows<Value>(elements)).flatMap((row, i) =>
          Array.from(row).flatMap((x, j): Place[] => {
            const size = step.size(x);
            const clear = step.resolves(size, scale);
            // Disturbing the data does not show what a fit has neglected beside its residual.
            const witnessed = clear || step.last || (step.disturbed && !floor);
            const agreed = others && step.agrees(step.distance([x], [others[i][j]]), size, !clear);
            const settled = witnessed && agreed && size > -Infinity;
            if (settled && clear) return [];
            if (!(isZero ??= zeroTest())(p * elements.length + i, j))
              return settled ? [] : [{ part, row: i, ...(!flat && { column: j }) }];
            if (flat) elements[i] = step.long.zero;
            else (elements[i] as Value[])[j] = step.long.zero;
            return [];
          }),
        );
      });
    },
  };
}

function requireRegular(a: Rows, ai: Rows | undefined, error: NoAnswer): () => void {
  let rank: number | undefined;
  return () => {
    if ((rank ??= exactRank(a, ai)) < a.length) throw error;
  };
}

/** Of AX = B; without `b`, of AX = I. */
export function solution(a: Rows, b?: List | Rows, ai?: Rows, bi?: List | Rows): Kind {
  const unit = (): Rows => Array.from(a, (row, i) => Array.from(row, (_, j) => Number(i === j)));
  return {
    ...elementwise(["x", "xi"], () =>
      zerosOfSolution(a, b ? asRows(b) : unit(), ai, bi && asRows(bi)),
    ),
    requireAnswer: requireRegular(
      a,
      ai,
      new NoAnswer("singular", "the matrix is exactly singular"),
    ),
  };
}

export function fit(a: Rows, b: List | Rows): Kind {
  // Most of b may be residual, and its rounding errors reach x through the smallest column.
  function floor(step: Step): number {
    const sizes = Array.from(a[0], (_, j) => step.largestEntry([Array.from(a, (row) => row[j])]));
    const least = sizes
      .filter((size) => size > -Infinity)
      .reduce((x, y) => Math.min(x, y), Infinity);
    return step.largestEntry(asRows(b)) - least;
  }
  const kind = elementwise(["x"], () => zerosOfFit(a, asRows(b)), floor);
  let rank: number | undefined;
  return {
    ...kind,
    unsettled(long, short, step) {
      // Both runs may have taken a small singular value for zero.
      const trusted = (run?: Run): Run | undefined =>
        run?.rank === (rank ??= exactRank(a)) ? run : undefined;
      const places = kind.unsettled(long, trusted(long) && trusted(short), step);
      return trusted(long) ? places : [{ part: "rank" }, ...places];
    },
  };
}

export function factor(a: Rows): Kind {
  const message = "the matrix is not positive definite: it is exactly singular";
  let isZero: ZeroTest | undefined;
  return {
    ...elementwise(["l"], () => (i, j) => j > i || (isZero ??= zerosOfFactor(a))(i, j)),
    requireAnswer: requireRegular(a, undefined, new NoAnswer("not-positive-definite", message)),
  };
}

/** Beyond the range of every machine. */
const FARTHEST = 40_000;

export const determinant = (a: Rows): Kind => ({
  parts: ["mantissa", "value"],
  unsettled(long, short, step: Step) {
    // `finish` makes the value again: this machine's range is not the caller's.
    delete long.value;
    const size = step.size(long.mantissa);
    const apart = short && (short.exponent as number) - (long.exponent as number);
    if (short && Math.abs(apart!) <= 1 && size > -Infinity) {
      const other = step.long.scale(short.mantissa, apart!);
      if (step.agrees(step.distance([long.mantissa], [other]), size)) return [];
    }
    if (exactRank(a) === a.length) return [{ part: "mantissa" }];
    Object.assign(long, { mantissa: step.long.zero, exponent: 0 });
    return [];
  },
  finish(result, long, step, job) {
    const exponent = long.exponent as number;
    if (Math.abs(exponent) > FARTHEST) return;
    const mantissa = numeralToDyadic(step.long.exact(long.mantissa), 1000);
    try {
      const value = toReal(job.machine, exactNumeral(shift(mantissa, exponent)));
      const { abs, compare, macheps, mul, tol } = job.machine;
      const whole = mantissa.m === 0n || compare(abs(value), mul(tol, macheps)) >= 0;
      if (whole && job.canGive(value)) result.value = value;
    } catch {
      // It is beyond the range, and the mantissa and exponent must do.
    }
  },
});
