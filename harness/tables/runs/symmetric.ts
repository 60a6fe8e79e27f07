/** Steps that the tables of II/2 to II/5, II/10 and II/18 share. */
import {
  bisect,
  copy,
  identity,
  macheps,
  ref,
  toArray,
  tol,
  tql2,
  tred1,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real, Vector } from "../../../procedures/index.js";
import type { Given } from "../given.js";

/** A symmetric tridiagonal matrix, with its subdiagonal in e[2..n]. */
export interface Tridiagonal {
  d: Vector;
  e: Vector;
}

/** The vector whose element i is given by a rule. */
export function sequence(n: integer, rule: (i: integer) => real): Vector {
  const v = vector(n);
  for (let i: integer = 1; i <= n; i++) v[i] = rule(i);
  return v;
}

export const asGiven = (given: Given): Tridiagonal => ({
  d: given.vector("d"),
  e: given.vector("e"),
});

/** The given matrix with its rows and columns in the opposite order. */
export function reflected(given: Given): Tridiagonal {
  const n = given.integer("n");
  const { d, e } = asGiven(given);
  return {
    d: sequence(n, (i) => d[n + 1 - i]),
    e: sequence(n, (i) => (i === 1 ? 0 : e[n + 2 - i])),
  };
}

export function byTred1(a: Matrix): Tridiagonal & { e2: Vector } {
  const n = a.rows;
  const [d, e, e2] = [vector(n), vector(n), vector(n)];
  tred1(n, tol, copy(a), d, e, e2);
  return { d, e, e2 };
}

/** All eigenvalues, by bisect. The squares of the subdiagonal are formed unless they are given. */
export function bisected({ d, e, e2 }: Tridiagonal & { e2?: Vector }, eps1: real): real[] {
  const n: integer = d.length - 1;
  const [beta, x] = [e2 ?? sequence(n, (i) => e[i] * e[i]), vector(n)];
  bisect(d, e, beta, n, 1, n, eps1, macheps, ref<real>(), ref<integer>(), x);
  return toArray(x);
}

/** All eigenvalues of the symmetric matrix with a's lower triangle, by tred1 and bisect. */
export const byBisection = (a: Matrix, eps1: real): real[] => bisected(byTred1(a), eps1);

/** The eigenvectors of a tridiagonal matrix, in ascending order of their roots. */
export function vectorsOf({ d, e }: Tridiagonal): Matrix {
  const n: integer = d.length - 1;
  const z = identity(n);
  tql2(n, macheps, vector(toArray(d)), vector(toArray(e)), z);
  return z;
}
