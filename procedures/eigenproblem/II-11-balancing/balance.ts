import { abs, finite, halt, inout, input, output, procedure } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { factorRange, recentre, takeDiagonal } from "./amendments.js";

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
  let least: real = 0;
  let most: real = 0;
  let diagonal: real = 0;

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
      // Erratum II/11:vanishing-column
      if (options.amended && (c === 0 || r === 0)) continue;
      // Erratum II/11:drifting-factors
      if (options.amended) [least, most] = factorRange(i, l, k, n, a, d);
      let g: real = r / b;
      if (r === 0 || (c === 0 && g > 0)) {
        halt("a row or column has underflowed to zero, so the loop at L3 or L4 would never end");
      }
      let f: real = 1;
      const s: real = c + r;
      L3: while (c < g) {
        // Erratum II/11:drifting-factors
        if (options.amended && f > most / b) break L3;
        f = f * b;
        c = c * b2;
      }
      if (!finite(c + r)) halt("overflow in the norm of a row or column");
      g = r * b;
      L4: while (c >= g) {
        // Erratum II/11:drifting-factors
        if (options.amended && f / b < least) break L4;
        f = f / b;
        c = c / b2;
      }
      if ((c + r) / f < 0.95 * s) {
        g = 1 / f;
        d[i] = d[i] * f;
        noconv = true;
        // Erratum II/11:lost-diagonal
        if (options.amended) diagonal = takeDiagonal(i, a);
        for (let j: integer = l; j <= n; j++) a[i][j] = a[i][j] * g;
        for (let j: integer = 1; j <= k; j++) a[j][i] = a[j][i] * f;
        // Erratum II/11:lost-diagonal
        if (options.amended) a[i][i] = diagonal;
      }
    }
    // Erratum II/11:drifting-factors
    if (options.amended && recentre(l, k, n, b, a, d)) noconv = true;
    options.observe?.({ sweep });
    if (!noconv) break iteration;
  }
}

export default procedure(balance, {
  id: "II/11:balance",
  purpose: "Isolates eigenvalues, and balances the norms of rows and columns",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    b: input(
      "integer",
      "the base whose powers are the scale factors: the machine's radix, if they are to be exact",
      { must: "b >= 2" },
    ),
    a: inout(
      "real[n, n]",
      "A; then D⁻¹PᵀAPD, which is zero below the diagonal in columns 1 to low - 1 and in rows hi + 1 to n",
    ),
    low: output("integer", "the first row of the block whose roots are not isolated"),
    hi: output("integer", "its last row. If every root is isolated, low = 1 and hi = 0"),
    d: output(
      "real[n]",
      "for low ≤ j ≤ hi, the element of D by which column j was multiplied and row j divided. Elsewhere, the row and column that changed places with j; those interchanges came first, for j from n down to hi + 1 and then from 1 to low - 1",
    ),
  },
  options: {
    amended:
      "passes over a row or column that has underflowed, leaves the diagonal alone, and keeps each factor within range",
    observe: "is called after each sweep",
  },
  amendment: "changes-bits",
});
