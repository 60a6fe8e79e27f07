import { expect, test } from "vitest";
import { population } from "../../scripts/mutation/population.js";
import { Suite } from "../../scripts/mutation/suite.js";

// Slips that do harm only on rare inputs, each with the case that is there to catch it.
// prettier-ignore
const slips = [
  ["I/5:cg", "f1 ** 2", "-(f1 ** 2)", "a-residual-that-vanishes-early"],
  ["I/6:unsray", "m2", "m2 - 1", "a-norm-from-the-diagonal"],
  ["I/6:unsray", "p = i;", ";", "a-largest-element-that-moves"],
  ["I/7:cxAccSolve", "l.value = 0;", ";", "Hilbert"],
  ["I/7:unsymAccSolve", "bbmax / xmax", "bbmax * xmax", "corrections-that-just-halve"],
  ["I/8:leastSquaresSolution", "n", "n - 1", "pivoting-for-column-4"],
  ["I/10:minfit", "abs(q[i])", "q[i]", "a-norm-from-a-negative-diagonal"],
  ["I/10:minfit", "abs(e[i])", "e[i]", "a-norm-from-the-superdiagonal"],
  ["I/10:minfit", "y = q[k - 1];", ";", "a-shift-beside-a-zero-row"],
  ["I/10:svd", "eps = eps * x;", ";", "a-norm-far-below-1"],
  ["I/11:lp", "eps * scale[m + ord[ip]]", "eps / scale[m + ord[ip]]", "a-light-row"],
  ["I/11:lp", "abs(b[i]) / scale[m + ind]", "abs(b[i]) * scale[m + ind]", "a-light-program"],
  ["I/11:lp", "h1 < 0", "h1 <= 0", "a-zero-in-the-row-of-a-dual-step"],
  ["I/11:lp", "continue l21;", ";", "two-zero-variables-in-a-row"],
  ["I/11:p", "rl[k + 1][k + 1]", "rl[k + 1][(k + 1) + 1]", "case-6-with-a-tiny-pivot"],
  ["II/4:imtql1", "its = its + 1;", ";", "the-limit-on-iterations"],
  ["II/6:ratqr", "delta <= dlam", "delta < dlam", "a-zero-root-first"],
  ["II/6:ratqr", "dlam = e;", ";", "a-zero-root-after-a-negative-one"],
  ["II/6:ratqr", "abs(delta)", "delta", "a-shift-beyond-the-root"],
  ["II/6:ratqr", "d[j]", "-d[j]", "irregular-end-with-a-choice-of-elements"],
  ["II/9:ritzit", "d[l] - e", "d[l] + e", "a-dense-spectrum,-with-gaps-of-2^-9"],
  ["II/9:ritzit", "m1 > m", "m1 <= m", "error-estimates-after-long-blocks"],
  ["II/9:ritzit", "cx[j - 1] ** 2", "cx[j - 1] * 2", "error-estimates-of-a-double-root"],
  ["II/9:ritzit", "z1 + 1", "z1 - 1", "error-estimates-beside-the-last-column"],
  ["II/9:ritzit", "p", "p - 1", "error-estimates-to-a-coarse-tolerance"],
  ["II/15:hqr2", "k", "k + 1", "back-substitution-with-the-norm-on-the-diagonal"],
  ["II/15:hqr2", "abs(p) + abs(q) + abs(r)", "(abs(p) + abs(q)) - abs(r)", "a-bulge-whose-elements-cancel"],
  ["II/15:comlr2", "im.value", "-im.value", "mixed-parts,-a-shift-from-a-complex-square-root"],
  ["II/15:comlr2", "hr[en]", "hr[en - 1]", "mixed-parts,-a-last-row-that-is-not-small"],
  ["II/15:comlr2", "abs(hi[en][en - 1])", "hi[en][en - 1]", "mixed-parts,-a-subdiagonal-element-whose-parts-cancel"],
  ["II/15:comlr2", "hi[i][j]", "hi[j][i]", "mixed-parts,-a-norm-from-the-imaginary-parts"],
  ["II/16:comlr", "zi = -zi;", ";", "mixed-parts,-a-shift-from-the-nearer-root"],
  ["II/16:comlr", "hi[n - 1][n]", "hi[n - 1][n - 1]", "mixed-parts,-a-shift-from-a-defective-block"],
  ["II/18:invit", "uk", "uk - 1", "a-norm-from-the-last-row"],
  ["II/18:tristurm", "u = z[i - 1];", ";", "a-second-iteration-with-interchanges"],
];

const all = population([...new Set(slips.map(([id]) => id))]);
const suite = new Suite({});

test.each(slips)("in %s, %s as %s fails first on %s", (id, before, after, name) => {
  const alike = all.filter(
    (one) => one.subjects[0].id === id && one.before === before && one.after === after,
  );
  const isCaught = (mutant) => {
    const result = suite.put(mutant, false);
    return result.fate === "failed" && result.case === `${id}/special/${name}`;
  };
  expect(alike.some(isCaught)).toBe(true);
});
