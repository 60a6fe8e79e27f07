/** What the drivers share: deflation, the roots that serve as shifts, and the test that they have settled. */
import { abs, finite, halt } from "../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../algol/index.js";
import type { HqrIteration } from "../eigenproblem/II-14-hqr/hqr.js";
import { add, complex, modulus, mul, over, squareRoot, sub, type Complex } from "./complex.js";

export type SearchOptions = Options<HqrIteration>;

/** The element (i, j) of a real matrix, or with `ai` of a complex one whose subdiagonal is real. */
export const at = (a: Matrix, ai: Matrix | undefined, i: integer, j: integer): Complex =>
  complex(a[i][j], ai && j >= i ? ai[i][j] : 0);

/** The roots of the 2 × 2 block that ends at (n, n): the nearer to a[n,n] comes second. */
export function lastRoots(n: integer, a: Matrix, ai?: Matrix): [Complex, Complex] {
  const [first, last] = [at(a, ai, n - 1, n - 1), at(a, ai, n, n)];
  const mean = over(add(first, last), 2);
  const x = over(sub(first, last), 2);
  const y = squareRoot(add(mul(x, x), mul(at(a, ai, n - 1, n), at(a, ai, n, n - 1))));
  return x.re * y.re + x.im * y.im >= 0
    ? [add(mean, y), sub(mean, y)]
    : [sub(mean, y), add(mean, y)];
}

/** Francis shifts by a root only when it has moved by less than half its modulus. */
export const hasSettled = (root: Complex, before: Complex): boolean =>
  modulus(sub(root, before)) < modulus(root) / 2;

/**
 * Takes roots off the bottom of the matrix, one or two at a time, and calls `iterate` whenever
 * neither of the last two subdiagonal elements is negligible. `iterate` is given the order still
 * active, at least 3, and the number of iterations since a root was last found.
 */
export function findRoots(
  order: integer,
  a: Matrix,
  ai: Matrix | undefined,
  delta: real,
  limit: integer,
  wr: Vector,
  wi: Vector,
  count: Ref<integer>,
  fail: Label,
  options: SearchOptions,
  iterate: (n: integer, its: integer) => void,
): void {
  let n: integer = order;
  let its: integer = 0;
  function take(root: Complex): void {
    wr[n] = root.re;
    wi[n] = root.im;
    n = n - 1;
    its = 0;
  }

  count.value = 0;
  while (n > 0) {
    if (n === 1 || abs(a[n][n - 1]) <= delta) take(at(a, ai, n, n));
    else if (n === 2 || abs(a[n - 1][n - 2]) <= delta) {
      const [first, last] = lastRoots(n, a, ai);
      take(last);
      take(first);
    } else {
      if (!finite(a[n][n - 1])) halt("overflow");
      if (count.value === limit) fail();
      iterate(n, its);
      its = its + 1;
      count.value = count.value + 1;
      if (!options.observe) continue;
      const subdiagonal: real[] = [];
      for (let i: integer = 2; i <= order; i++)
        subdiagonal.push(ai ? abs(a[i][i - 1]) : a[i][i - 1]);
      options.observe({ iteration: count.value, n, subdiagonal });
    }
  }
}
