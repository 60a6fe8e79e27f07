/** The comparison on any other machine than the example's own. */
import type { Machine } from "../../procedures/machines/machine.js";
import type { Outputs } from "./given.js";
import { align } from "./align.js";
import { resultAt, toDouble, type Cell } from "./cells.js";
import { face } from "./digits.js";
import { lastPlace } from "./figures.js";
import type { ValueResult } from "./results.js";

/** A run's results, with the machine that they are numbers of. */
export interface Run {
  machine: Machine;
  outputs: Outputs;
}

/** Whether a machine's rounding errors are negligible beside those of the example's own. */
export const isFiner = (machine: Machine, home: Machine): boolean =>
  machine.epsilon <= home.epsilon / 100;

/**
 * The printed values of a group have an error of their own, which the true values show. A finer
 * machine must come within 4 times that. Any other adds errors of its own, and is allowed 100 times
 * that, scaled by its precision; where that leaves no digit to check, the values are omitted.
 */
export function judgeAcross(
  group: readonly Cell[],
  run: Run,
  truth: Run,
  home: Machine,
): ValueResult[] {
  const { machine, outputs } = run;
  const comparable = group.filter(({ series }) => !series.machineOnly);
  const computed = align(comparable, outputs, machine);
  const right = align(comparable, truth.outputs, truth.machine);

  const scale = Math.max(...comparable.map(({ printed }) => Math.abs(Number(printed))));
  const errorOf = (cell: Cell): number =>
    Math.abs(toDouble(truth.machine, right.get(cell)) - Number(cell.printed));
  const ownError = Math.max(home.epsilon * scale, ...comparable.map(errorOf));
  const factor = isFiner(machine, home) ? 4 : 100 * Math.max(1, machine.epsilon / home.epsilon);

  return group.map((cell): ValueResult => {
    const { machineOnly } = cell.series;
    if (machineOnly) {
      const result = face(cell, resultAt(outputs, cell), machine);
      return {
        ...result,
        status: "omitted",
        reason: `belongs to ${home.name} only: ${machineOnly}`,
      };
    }
    const result = face(cell, computed.get(cell), machine);
    if (result.difference === undefined) return result;
    // Without this, a wrong run would excuse itself: the true values come from the same code.
    if (!(errorOf(cell) <= scale / 100 + lastPlace(cell.printed))) {
      return { ...result, reason: "the true value is nowhere near the printed one" };
    }
    if (factor * ownError > scale && !isFiner(machine, home)) {
      return {
        ...result,
        status: "omitted",
        reason: `${machine.name} is too short to leave a digit of it`,
      };
    }
    const bound = factor * ownError + lastPlace(cell.printed);
    if (result.difference > bound) return { ...result, bound };
    return {
      ...result,
      status: "close",
      bound,
      reason: "within the rounding errors of the two machines",
    };
  });
}
