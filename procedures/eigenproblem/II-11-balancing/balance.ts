import { abs, finite, halt, inout, input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";

/** One sweep of `balance` over its rows, as `observe` sees it. The last sweep changes nothing. */
export interface BalanceSweep {
  /** From 1. */
  sweep: integer;
}

/**
 * II/11. Prepares a real A for the eigenvalue procedures, by a similarity that is exact when b is
 * the machine's radix.
 *
 * Interchanges first isolate what roots they can, and leave A upper triangular outside rows and
 * columns low to hi. Those are then scaled by powers of b, until each row has about the 1-norm of
 * its column. d[j] is the scale factor for low ≤ j ≤ hi, and elsewhere the index that changed
 * places with j. If every root is isolated, low = 1 and hi = 0.
 */
export function balance(
  n: integer,
  b: integer,
  a: Matrix,
  low: Ref<integer>,
  hi: Ref<integer>,
  d: Vector,
  options: Options<BalanceSweep> = {},
): void {
  let j: integer;
  function exc(m: integer): void {
    d[m] = j;
    if (j !== m) {
      for (let i: integer = 1; i <= k; i++) {
        const f: real = a[i][j];
        a[i][j] = a[i][m];
        a[i][m] = f;
      }
      for (let i: integer = l; i <= n; i++) {
        const f: real = a[j][i];
        a[j][i] = a[m][i];
        a[m][i] = f;
      }
    }
  }

  const b2: real = b * b;
  let l: integer = 1;
  let k: integer = n;

  // A row that is zero off the diagonal goes to the bottom,
  L1: for (;;) {
    for (j = k; j >= 1; j--) {
      let r: real = 0;
      for (let i: integer = 1; i <= k; i++) if (i !== j) r = r + abs(a[j][i]);
      if (r === 0) {
        exc(k);
        k = k - 1;
        continue L1;
      }
    }
    break;
  }
  // and such a column to the left.
  L2: for (;;) {
    for (j = l; j <= k; j++) {
      let c: real = 0;
      for (let i: integer = l; i <= k; i++) if (i !== j) c = c + abs(a[i][j]);
      if (c === 0) {
        exc(l);
        l = l + 1;
        continue L2;
      }
    }
    break;
  }

  low.value = l;
  hi.value = k;
  for (let i: integer = l; i <= k; i++) d[i] = 1;
  iteration: for (let sweep: integer = 1; ; sweep++) {
    let noconv = false;
    for (let i: integer = l; i <= k; i++) {
      let c: real = 0;
      let r: real = 0;
      for (let j: integer = l; j <= k; j++) {
        if (j === i) continue;
        c = c + abs(a[j][i]);
        r = r + abs(a[i][j]);
      }
      if (options.amended && (c === 0 || r === 0)) continue;
      let g: real = r / b;
      if (r === 0 || (c === 0 && g > 0)) {
        halt("a row or column has underflowed to zero, so the loop at L3 or L4 would never end");
      }
      let f: real = 1;
      const s: real = c + r;
      L3: while (c < g) {
        f = f * b;
        c = c * b2;
      }
      if (!finite(c + r)) halt("overflow in the norm of a row or column");
      g = r * b;
      L4: while (c >= g) {
        f = f / b;
        c = c / b2;
      }
      if ((c + r) / f < 0.95 * s) {
        g = 1 / f;
        d[i] = d[i] * f;
        noconv = true;
        const diagonal: real = a[i][i];
        if (options.amended) a[i][i] = 0;
        for (let j: integer = l; j <= n; j++) a[i][j] = a[i][j] * g;
        for (let j: integer = 1; j <= k; j++) a[j][i] = a[j][i] * f;
        if (options.amended) a[i][i] = diagonal;
      }
    }
    options.observe?.({ sweep });
    if (!noconv) break iteration;
  }
}

export default procedure(balance, {
  id: "II/11:balance",
  purpose: "Isolates eigenvalues, and balances the norms of rows and columns",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 1" }),
    b: input("integer", "the radix of the machine", { must: "b >= 2" }),
    a: inout("real[n, n]", "A, and then the balanced matrix"),
    low: output("integer", "the first row of the block whose roots are not isolated"),
    hi: output("integer", "its last row; 0 if there is no such block"),
    d: output("real[n]", "the scale factors in elements low to hi, the interchanges elsewhere"),
  },
  options: {
    amended: "passes over a row or column that has underflowed, and leaves the diagonal alone",
    observe: "is called after each sweep",
  },
});
