/** Matrices of 0, 1 and -1 are full of ties, exact zeros and exact shifts, as random reals never are. */
import { Source } from "./random.js";
import type { Trial } from "../procedures/trial.js";

class Signs extends Source {
  override element(): number {
    return this.integer(-1, 1);
  }
}

const orders = [2, 2, 3, 3, 3, 4, 4, 5, 5, 6, 6, 7];

/** The trial with some such inputs added. Its generator must be content with any elements. */
export function withSigns(trial: Trial): Trial {
  const cases = orders.map((n, k) => ({
    name: `signs ${k + 1}`,
    args: (source: Source) =>
      trial.generate(new Signs(source.integer(0, 2 ** 31), "uniform", source.machine), n),
  }));
  return { ...trial, special: [...(trial.special ?? []), ...cases] };
}
