import type { Machine } from "../../machines/index.js";
import { Held, isList, toReal } from "../input.js";

/**
 * The data with their last bits disturbed, symmetrically. Otherwise 1 + 10⁻⁵⁰ − 1 would be 0 in two
 * runs, and they would agree.
 */
export function disturbed<Data>(machine: Machine, data: Data, i = 0): Data {
  if (!isList(data)) return data;
  const { add, epsilon, fitsDouble, fromNumber, mul } = machine;
  // A run in doubles is compared with a longer one, but another with its own undisturbed self.
  const most = (fitsDouble ? 2 : 16) * epsilon;
  return Array.from(data, (x, j) => {
    if (isList(x)) return disturbed(machine, x, j + 1);
    try {
      const value = toReal(machine, x);
      const by = fromNumber(most * Math.sin(i * (j + 1) + 1e3 * (i + j)));
      const moved = add(value, mul(value, by));
      return fitsDouble ? moved : new Held(moved);
    } catch {
      // The driver names a bad entry, with its place.
      return x;
    }
  }) as Data;
}
