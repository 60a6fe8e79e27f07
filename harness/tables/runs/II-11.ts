import type Big from "big.js";
import {
  abs,
  balance,
  balbak,
  hqr,
  integerVector,
  ln,
  orthes,
  ref,
  toArray,
  tol,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Given, Runs } from "../given.js";
import { tabulate } from "./tables.js";

function balanced(
  a: Matrix,
  b: integer,
): { low: integer; hi: integer; d: real[]; sweeps: integer } {
  const [low, hi] = [ref<integer>(), ref<integer>()];
  const d = vector(a.rows);
  let sweeps: integer = 0;
  balance(a.rows, b, a, low, hi, d, { observe: ({ sweep }) => (sweeps = sweep) });
  return { low: low.value, hi: hi.value, d: toArray(d), sweeps };
}

/** In the order of Table 2: the real roots descending, then the two parts of the complex one. */
function roots(given: Given, withBalancing: boolean): real[] {
  const a = given.matrix("a");
  const n = a.rows;
  const { low, hi } = withBalancing ? balanced(a, given.integer("b")) : { low: 1, hi: n };
  const [wr, wi] = [vector(n), vector(n)];
  orthes(n, low, hi, tol, a, vector(n));
  hqr(n, given.precision("macheps"), a, wr, wi, integerVector(n), undefined, given.options);
  const reals: real[] = [];
  const pair: real[] = [];
  for (let i: integer = 1; i <= n; i++) {
    if (wi[i] === 0) reals.push(wr[i]);
    else if (wi[i] > 0) pair.push(wr[i], wi[i]);
  }
  return [...reals.sort((x, y) => (x > y ? -1 : 1)), ...pair];
}

function sumOfModuli(a: Matrix): real {
  let sum: real = 0;
  for (const x of toArray(a).flat()) sum = sum + abs(x);
  return sum;
}

const runs: Runs = {
  "II/11:table-1"(given) {
    const a = given.matrix("a");
    return { ...balanced(a, given.integer("b")), a: toArray(a) };
  },

  "II/11:back"(given) {
    const a = given.matrix("a");
    const n = a.rows;
    const { low, hi, d } = balanced(a, given.integer("b"));
    balbak(n, low, hi, n, vector(d), a);
    const transposed = tabulate(n, n, (i, j) => a[j][i]);
    balbak(n, low, hi, n, vector(d), transposed, { left: true });
    return { a: toArray(tabulate(n, n, (i, j) => transposed[j][i])) };
  },

  "II/11:table-2"(given) {
    const truth = given.truth("precise");
    const [without, withBalancing] = [roots(given, false), roots(given, true)];
    const errors = (found: real[]): Big[] =>
      found.map((x, k: integer) => given.exact(x).minus(truth[k]));
    return { unbalanced: errors(without), balanced: errors(withBalancing), roots: withBalancing };
  },
  "II/11:table-2/true": (given) => ({ precise: roots(given, true) }),

  "II/11:matrix-c"(given) {
    const n = given.integer("n");
    const c = tabulate(n, n, (i, j) => {
      if (j === i + 1) return i % 2 === 1 ? 1 : 100;
      return i === j + 1 && j % 2 === 1 ? 1 : 0;
    });
    const before = sumOfModuli(c);
    const { d, sweeps } = balanced(c, given.integer("b"));
    return { before, after: sumOfModuli(c), sweeps, log2d: d.map((x) => ln(x) / ln(2)) };
  },
};

export default runs;
