/** When the answer to a linear program is settled. */
import { toReal } from "../input.js";
import type { List, Place } from "../types.js";
import type { Kind } from "./ladder.js";
import type { Value } from "./step.js";

export const optimum = (c: List): Kind => ({
  parts: ["x", "objective"],
  unsettled(long, short, step) {
    const places: Place[] = long.status === short?.status ? [] : [{ part: "status" }];
    if (long.status !== "optimal") return places;

    function settled(place: Place, x: Value, other: Value, scale: number): Value {
      if (other !== undefined && step.suffices) {
        const size = step.size(x);
        if (step.resolves(size, scale) && step.agrees(step.distance([x], [other]), size)) return x;
        // At a degenerate vertex, a basic variable is zero but for rounding errors.
        if (step.isNegligible(x, scale)) return step.long.zero;
      }
      places.push(place);
      return x;
    }
    const [x, others] = [long.x, short?.x ?? []] as Value[][];
    const scale = step.largest(x);
    const terms = step.largest(x.map((xj, j) => step.long.mul(toReal(step.long, c[j]), xj)));
    long.x = x.map((xj, row) => settled({ part: "x", row }, xj, others[row], scale));
    long.objective = settled({ part: "objective" }, long.objective, short?.objective, terms);
    return places;
  },
});
