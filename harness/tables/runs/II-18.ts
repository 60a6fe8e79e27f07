import {
  abs,
  booleanVector,
  cabs,
  cdiv,
  combak,
  comhes,
  comlr,
  copy,
  cxinvit,
  element,
  hqr,
  integerVector,
  invit,
  macheps,
  matrix,
  ref,
  toArray,
  tristurm,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real, Vector } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { byTred1, sequence } from "./symmetric.js";
import { tabulate } from "./tables.js";

/** The subscripts 1..n, in ascending order of a key. */
function ranked(n: integer, key: (i: integer) => real): integer[] {
  const order: integer[] = [];
  for (let i: integer = 1; i <= n; i++) order.push(i);
  return order.sort((i, j) => (key(i) < key(j) ? -1 : key(i) > key(j) ? 1 : 0));
}

function choice(n: integer, wanted: integer[]): Vector<boolean> {
  const c = booleanVector(n);
  for (const k of wanted) c[k] = true;
  return c;
}

/** The column of z that belongs to each of two chosen roots. */
const columnsOf = ([first, second]: integer[]): integer[] => (first < second ? [1, 2] : [2, 1]);

function byTristurm(
  given: Given,
  n: integer,
  c: Vector,
  b: Vector,
  beta: Vector,
): { root: Vector; vec: Matrix; count: Vector<integer> } {
  const [root, vec, count] = [vector(n), matrix(n, n), integerVector(n)];
  tristurm(
    n,
    given.real("lb"),
    given.real("ub"),
    macheps,
    given.precision("eps1"),
    c,
    b,
    beta,
    ref<integer>(n),
    root,
    vec,
    count,
    undefined,
    { amended: !given.atHome },
  );
  return { root, vec, count };
}

/** hqr's roots of rank `from` and the next, and invit's vectors for them. */
function byInvit(given: Given, a: Matrix, from: integer): Outputs {
  const n = a.rows;
  const [wr, wi, z] = [vector(n), vector(n), matrix(n, 2)];
  hqr(n, macheps, copy(a), wr, wi, integerVector(n));
  const wanted = ranked(n, (i) => wr[i]).slice(from - 1, from + 1);
  const roots = wanted.map((k) => wr[k]);
  invit(n, macheps, choice(n, wanted), a, wi, wr, z, { amended: !given.atHome });
  return { wr: roots, z: toArray(tabulate(n, 2, (i, j) => z[i][columnsOf(wanted)[j - 1]])) };
}

// Whether the listings accept a vector is decided by rounding, so other machines run the amended forms.
const runs: Runs = {
  "II/18:splitting": (given) => ({
    blocks: given.integers("orders").map((n) => {
      const { d, e, e2 } = byTred1(tabulate(n, n, (i, j) => (i === j ? n : 1)));
      return toArray(byTristurm(given, n, d, e, e2).count).filter((its) => its === 0).length;
    }),
  }),

  "II/18:table-1"(given) {
    const n = given.integer("n");
    const ones = (): Vector => sequence(n, (i) => (i > 1 ? 1 : 0));
    const { root, vec } = byTristurm(
      given,
      n,
      sequence(n, (i) => abs(11 - i)),
      ones(),
      ones(),
    );
    const largest = (j: integer): real => vec[ranked(n, (i) => -abs(vec[i][j]))[0]][j];
    return {
      root: toArray(root),
      vec: toArray(tabulate(n, 2, (i, j) => vec[i][j] * (1 / largest(j)))),
    };
  },

  "II/18:table-2"(given) {
    const n = given.integer("n");
    const w = tabulate(n, n, (i, j) =>
      i === j ? abs(11 - i) : i === j + 1 || j === i + 1 ? 1 : 0,
    );
    return byInvit(given, w, n - 1);
  },

  "II/18:table-3"(given) {
    const n = given.integer("n");
    const h = tabulate(n, n, (i, j) => (j < i - 1 ? 0 : n + 1 - (i > j ? i : j)));
    return byInvit(given, h, 1);
  },

  "II/18:table-4"(given) {
    const n = given.integer("n");
    const [ar, ai, int] = [given.matrix("ar"), given.matrix("ai"), integerVector(n)];
    const [wr, wi, zr, zi] = [vector(n), vector(n), matrix(n, 2), matrix(n, 2)];
    comhes(n, 1, n, ar, ai, int);
    comlr(n, given.precision("comlrMacheps"), copy(ar), copy(ai), wr, wi);
    const wanted = ranked(n, (i) => cabs(wr[i], wi[i]))
      .slice(0, 2)
      .reverse();
    cxinvit(n, macheps, choice(n, wanted), ar, ai, wi, wr, zr, zi, { amended: !given.atHome });
    combak(1, n, 2, ar, ai, int, zr, zi);
    const [xr, xi] = [matrix(n, 2), matrix(n, 2)];
    for (let j: integer = 1; j <= 2; j++) {
      const s = columnsOf(wanted)[j - 1];
      const k = ranked(n, (i) => -cabs(zr[i][s], zi[i][s]))[0];
      for (let i: integer = 1; i <= n; i++)
        cdiv(zr[i][s], zi[i][s], zr[k][s], zi[k][s], element(xr[i], j), element(xi[i], j));
    }
    return {
      wr: wanted.map((k) => wr[k]),
      wi: wanted.map((k) => wi[k]),
      zr: toArray(xr),
      zi: toArray(xi),
    };
  },
};

export default runs;
