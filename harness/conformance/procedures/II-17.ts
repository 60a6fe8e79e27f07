import { separated } from "../generators/matrices.js";
import { cyclotomic } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { about } from "../judging/checks.js";
import { embedded } from "../oracles/complex.js";
import { diagonal, list, norm, table, zeros, type Dense } from "../oracles/dense.js";
import { ratio } from "../oracles/residuals.js";
import { judgeSimilarity } from "./norm-reducing.js";
import { trial, type Trial } from "./trial.js";

const chosen = (name: string, a: Dense, z: Dense = zeros(a.length)) => ({
  name,
  args: () => ({ n: a.length, a, z }),
});

/** Far from normal: each diagonal is 2^g times the one below. It needs some 20 of the 35 sweeps. */
const lopsided = (n: number, g: number) => ({
  name: `lopsided, of order ${n}`,
  args(source: Source) {
    const part = (): Dense =>
      source.matrix(n).map((row, i) => row.map((x, j) => x * 2 ** (g * (j - i))));
    return { n, a: part(), z: part() };
  },
});

const trials: Trial[] = [
  trial({
    procedure: "II/17:comeig",
    upTo: 20,
    generate: (source, n) => ({ n, a: separated(source, n), z: source.matrix(n) }),
    // prettier-ignore
    special: [
      chosen("diagonal, out of order", diagonal([1, -3, 2, 3]), diagonal([1, 0, -2, 0])),
      chosen("real, with complex roots", cyclotomic(4)),
      chosen("Hermitian", [[2, 1, 3], [1, 2, 0], [3, 0, 5]], [[0, 1, -2], [-1, 0, 4], [2, -4, 0]]),
      chosen("skew-Hermitian", [[0, 1, -2], [-1, 0, 4], [2, -4, 0]], [[2, 1, 3], [1, 2, 0], [3, 0, 5]]),
      chosen("a shear without a rotation", [[7, 1, 1], [-1, 1, 2], [0, 1, 0]], [[1, 2, 0], [2, 0, 1], [1, 0, 1]]),
      chosen("the same for the skew part", [[1, 2, 0], [2, 0, 1], [1, 0, 1]], [[7, 1, 1], [-1, 1, 2], [0, 1, 0]]),
      chosen("a repeated root", [[2, 1, 1], [1, 2, 1], [1, 1, 2]]),
      chosen("a Jordan block of order 2", [[1, 1], [0, 1]]),
      chosen("a Jordan block of order 3", [[0, 1, 0], [0, 0, 1], [0, 0, 0]]),
      lopsided(6, 3), lopsided(7, 3), lopsided(8, 2), lopsided(10, 2),
    ],
    judge({ n, a, z }, r: { a: Dense; z: Dense; t: Dense; u: Dense }, eps) {
      const distances = table(n, n, (i, j) =>
        i === j ? Infinity : Math.hypot(r.a[i][i] - r.a[j][j], r.z[i][i] - r.z[j][j]),
      );
      const off = norm(
        [r.a, r.z].flatMap((part) => table(n, n, (i, j) => (i === j ? 0 : part[i][j]))),
      );
      // The listing's eps is 1e-14, and absolute. Close roots stall the sweeps short of it.
      const size = Math.max(1, norm([...a, ...z]));
      const closeness = Math.max(1, size / Math.min(...distances.flat()));
      const allowed = size * Math.min(3e-4, 10 * n * Math.max(eps, 1e-14) * closeness);
      const moduli = list(n, (i) => Math.abs(r.a[i][i]) + Math.abs(r.z[i][i]));
      const rise = Math.max(0, ...moduli.slice(1).map((x, i) => x - moduli[i]));
      return {
        ...judgeSimilarity(embedded(a, z), embedded(r.t, r.u), embedded(r.a, r.z), eps),
        "off the diagonal": about(["a", "z"], ratio(off, allowed)),
        "largest first": about(["a", "z"], ratio(rise, off + n * eps * size)),
      };
    },
  }),
];

export default trials;
