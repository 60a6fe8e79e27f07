/** What the judges of II/14 to II/16 have in common. */
import { holds } from "../oracles/residuals.js";

export interface Roots {
  wr: number[];
  wi: number[];
}

export const neverFails = {
  fail: "Only the defects of the listing are known to reach it, and a sound port may solve those.",
};

/** Conjugates stand together, the positive one first, and share a count of iterations. */
export function judgePairs({ wr, wi, cnt }: Roots & { cnt: number[] }): Record<string, number> {
  const conjugate = (j: number): boolean =>
    wi[j] > 0 && wi[j + 1] === -wi[j] && wr[j + 1] === wr[j];
  const counted = (its: number, j: number): boolean =>
    Number.isInteger(its) &&
    Math.abs(its) <= 300 &&
    ((its >= 0 && !(wi[j] < 0)) || cnt[j - 1] === -its);
  return {
    "conjugate pairs": holds(wi.every((y, j) => y === 0 || conjugate(y > 0 ? j : j - 1))),
    counts: holds(cnt.length === wr.length && cnt.every(counted)),
  };
}
