/** What the judges of II/14 to II/16 have in common. */
import { worstOf, type Checks } from "../judging/checks.js";
import { label, shown, shownComplex, single } from "../judging/evidence.js";
import { holds } from "../oracles/residuals.js";

export interface Roots {
  wr: number[];
  wi: number[];
}

export const neverFails = {
  fail: "Only the defects of the listing are known to reach it, and a sound port may solve those.",
};

export const rootLabel = label("wr", "wi");

/** Row i of the vector at column j, where a conjugate pair shares two real columns. */
export function pairLabel(name: string, i: number, j: number, wi: number): string {
  const at = (column: number): string => label(name)(i, column);
  return wi > 0 ? `${at(j)} + i ${at(j + 1)}` : wi < 0 ? `${at(j - 1)} - i ${at(j)}` : at(j);
}

/** Conjugates stand together, the positive one first, and share a count of iterations. */
export function judgePairs({ wr, wi, cnt }: Roots & { cnt?: number[] }): Checks {
  const conjugate = (j: number): boolean =>
    wi[j] > 0 && wi[j + 1] === -wi[j] && wr[j + 1] === wr[j];
  const paired = wi.map((y, j) => holds(y === 0 || conjugate(y > 0 ? j : j - 1)));
  const checks = {
    "conjugate pairs": worstOf(paired, (j) =>
      single(
        rootLabel(j),
        shownComplex(wr[j], wi[j]),
        `its conjugate ${wi[j] > 0 ? "next" : "just before it"}`,
      ),
    ),
  };
  if (!cnt) return checks;
  const isCount = (its: number, j: number): boolean =>
    Number.isInteger(its) &&
    Math.abs(its) <= 300 &&
    ((its >= 0 && !(wi[j] < 0)) || cnt[j - 1] === -its);
  const due = (j: number): string => (wi[j] < 0 ? `${0 - cnt[j - 1]}` : "0 to 300");
  return {
    ...checks,
    counts: worstOf(
      wr.map((_, j) => holds(isCount(cnt[j], j))),
      (j) => single(label("cnt")(j), shown(cnt[j]), due(j)),
    ),
  };
}
