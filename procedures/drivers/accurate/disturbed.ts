import { ieee } from "../../machines/ieee.js";
import { isList, toReal } from "../input.js";

/**
 * The data with their last two bits disturbed, symmetrically, for the run in doubles. Otherwise
 * 1 + 10⁻⁵⁰ − 1 would be 0 in that run and in the next, and they would agree.
 */
export function disturbed<Data>(data: Data, i = 0): Data {
  if (!isList(data)) return data;
  return Array.from(data, (x, j) => {
    if (isList(x)) return disturbed(x, j + 1);
    const by = 1 + 2 ** -51 * Math.sin(i * (j + 1) + 1e3 * (i + j));
    try {
      return (toReal(ieee, x) as number) * by;
    } catch {
      // The driver names a bad entry, with its place.
      return x;
    }
  }) as Data;
}
