import {
  comhes,
  comlr,
  elmhes,
  hqr,
  integerVector,
  orthes,
  tol,
  toArray,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real, Vector } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { tabulate } from "./tables.js";

/** Elements 2 to n - 1, which are all that a reduction of the whole matrix sets. */
const inner = <T>(v: Vector<T>): T[] => toArray(v).slice(1, -1);

function complexReduction(given: Given): { ar: Matrix; ai: Matrix; int: integer[] } {
  const [ar, ai] = [given.matrix("ar"), given.matrix("ai")];
  const int = integerVector(ar.rows);
  comhes(ar.rows, 1, ar.rows, ar, ai, int, given.options);
  return { ar, ai, int: inner(int) };
}

/** The roots of the real matrix [A, -B; B, A], after one of the reductions. */
function augmentedRoots(given: Given, reduce: (n: integer, a: Matrix) => void): Outputs {
  const [ar, ai] = [given.matrix("ar"), given.matrix("ai")];
  const m = ar.rows;
  const n: integer = 2 * m;
  const a = tabulate(n, n, (i, j): real => {
    if (i <= m) return j <= m ? ar[i][j] : -ai[i][j - m];
    return j <= m ? ai[i - m][j] : ar[i - m][j - m];
  });
  const [wr, wi] = [vector(n), vector(n)];
  reduce(n, a);
  hqr(n, given.precision("macheps"), a, wr, wi, integerVector(n), undefined, given.options);
  return { wr: toArray(wr), wi: toArray(wi) };
}

const runs: Runs = {
  "II/13:table-1"(given) {
    const a = given.matrix("a");
    const int = integerVector(a.rows);
    elmhes(a.rows, 1, a.rows, a, int);
    return { a: toArray(a), int: inner(int) };
  },

  "II/13:table-2"(given) {
    const a = given.matrix("a");
    const d = vector(a.rows);
    orthes(a.rows, 1, a.rows, tol, a, d);
    return { a: toArray(a), d: inner(d) };
  },

  "II/13:table-3"(given) {
    const { ar, ai, int } = complexReduction(given);
    return { ar: toArray(ar), ai: toArray(ai), int };
  },

  // The table is listed in two parts, since rounding errors decide all but its first steps.
  "II/13:table-4"(given) {
    const reduced = complexReduction(given);
    const [ar, ai] = [toArray(reduced.ar), toArray(reduced.ai)];
    return { ar, ai, int: reduced.int, arRest: ar, aiRest: ai, intRest: reduced.int };
  },

  "II/13:table-4-roots"(given) {
    const { ar, ai } = complexReduction(given);
    const [wr, wi] = [vector(ar.rows), vector(ar.rows)];
    comlr(ar.rows, given.precision("macheps"), ar, ai, wr, wi, undefined, given.options);
    return { wr: toArray(wr), wi: toArray(wi) };
  },

  "II/13:table-5-elimination": (given) =>
    augmentedRoots(given, (n, a) => elmhes(n, 1, n, a, integerVector(n))),
  "II/13:table-5-reflections": (given) =>
    augmentedRoots(given, (n, a) => orthes(n, 1, n, tol, a, vector(n))),
};

export default runs;
