/** The comparison within a bound: on another machine, or by another program than made the table. */
import { findMachine } from "../../procedures/machines/index.js";
import { Big } from "../../procedures/machines/libraries.js";
import type { BookExample } from "../book/contributions.js";
import { align } from "./align.js";
import { groupsOf, resultAt, toDouble, type Cell } from "./cells.js";
import { face } from "./digits.js";
import { lastPlace, leavesDigit } from "./figures.js";
import type { Run } from "./given.js";
import type { ValueResult } from "./results.js";
import type { TrueValue } from "./truth-schema.js";
import { expectedError, isMeasured, truthOf } from "./truth.js";

/** How many times its expected error a value may be from the true one. */
export const MARGIN = 32;

/** What is allowed to other code than ours. Ours needs neither. */
export interface Allowance {
  /** The code need be no more accurate than the example's own machine, and has this much more room. */
  leeway?: number;
  /** Its method may be another, so each value may err as much as any of its group. */
  normwise?: boolean;
}

const rounded = (x: number): string => x.toExponential(1);

/** How far the printed figure may be from the true value, and how far it is. */
function printedError(cell: Cell, truth: TrueValue, error: number): [number, number] {
  const { printed, series, bound = series.bound ?? 0 } = cell;
  const rounding = series.origin === "true-value" ? 0 : MARGIN * error;
  const allowed = rounding + lastPlace(printed) + Number(bound);
  return [allowed, Big(printed).minus(truth[0]).abs().toNumber()];
}

/**
 * The printed figure and the result must each lie within the value's own tolerance of its stored
 * true value. That depends on the value's conditioning and on the precision, never on the run.
 * The `bound` on their difference is the printed error and the result's tolerance together.
 */
export function judgeAcross(
  example: BookExample,
  { machine, outputs }: Run,
  { leeway, normwise }: Allowance = {},
): ValueResult[] {
  const home = findMachine(example.machine);
  const epsilon = leeway ? Math.max(machine.epsilon, home.epsilon) : machine.epsilon;
  const truthAt = ({ name }: Cell): TrueValue => {
    const truth = truthOf(example.id, name);
    if (truth) return truth;
    throw new Error(`${name} of ${example.id} has no true value: run npm run true-values`);
  };

  return groupsOf(example.series).flatMap((group) => {
    const comparable = group.filter(({ series }) => !series.machineOnly);
    const results = align(comparable, outputs, machine, (cell) => Number(truthAt(cell)[0]));
    const scale = Math.max(...comparable.map((cell) => Math.abs(Number(truthAt(cell)[0]))));
    const errorAt = (cell: Cell, precision: number): number =>
      expectedError(truthAt(cell), precision, scale);
    const shared = normwise ? Math.max(...comparable.map((cell) => errorAt(cell, epsilon))) : 0;

    return group.map((cell): ValueResult => {
      const { printed, series } = cell;
      if (series.machineOnly) {
        const reason = `belongs to ${home.name} only: ${series.machineOnly}`;
        return { ...face(cell, resultAt(outputs, cell), machine), status: "omitted", reason };
      }
      const truth = truthAt(cell);
      const result = face(cell, results.get(cell), machine);
      const [allowed, own] = printedError(cell, truth, errorAt(cell, home.epsilon));
      if (own > allowed) {
        const reason = `the printed figure is ${rounded(own)} from the true value, beyond ${rounded(allowed)}`;
        return { ...result, status: "failed", reason };
      }

      const error = MARGIN * (leeway ?? 1) * Math.max(shared, errorAt(cell, epsilon));
      if (scale > 0 && error > scale / 10) {
        const reason = `${machine.name} is too short to leave a digit of it`;
        return { ...result, status: "omitted", reason };
      }
      const place = series.unrounded ? 0 : lastPlace(printed);
      const tolerance = error + place / 2;
      const bound = own + tolerance + place;
      const off = Math.abs(toDouble(machine, results.get(cell)) - Number(truth[0]));
      if (!(off <= tolerance)) {
        if (!isMeasured(machine.epsilon)) {
          const reason = "it does not come out, but no bound is measured for so short a machine";
          return { ...result, status: "omitted", reason };
        }
        const far = `it is ${rounded(off)} from the true value, beyond ${rounded(tolerance)}`;
        return { ...result, status: "failed", bound, reason: result.reason ?? far };
      }
      if (result.difference === undefined) return { ...result, bound };
      if (!leavesDigit(bound, printed)) {
        const reason = "rounding errors leave no digit of it, and it is only held to their size";
        return { ...result, status: "omitted", bound, reason };
      }
      const reason = cell.reason ?? series.reason;
      const usual = "within its own rounding errors";
      return { ...result, status: "close", bound, reason: (series.origin && reason) || usual };
    });
  });
}
