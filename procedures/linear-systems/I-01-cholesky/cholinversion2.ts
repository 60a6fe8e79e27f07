import { exit, inout, input, omitted, procedure, sqrt } from "../../algol/index.js";
import type { integer, Label, real, Vector } from "../../algol/index.js";

/** I/1. Replaces a positive definite A, its lower triangle packed by rows, with its inverse. */
export function cholinversion2(n: integer, a: Vector, fail: Label = omitted): void {
  let p: integer, r: integer, s: integer, t: integer;

  // L, with reciprocals on its diagonal.
  p = 0;
  for (let i: integer = 1; i <= n; i++) {
    const q: integer = p + 1;
    r = 0;
    for (let j: integer = 1; j <= i; j++) {
      let x: real = a[p + 1];
      for (let k: integer = q; k <= p; k++) {
        r = r + 1;
        x = x - a[k] * a[r];
      }
      r = r + 1;
      p = p + 1;
      if (i === j) {
        if (x <= 0) fail();
        a[p] = 1 / sqrt(x);
      } else a[p] = x * a[r];
    }
  }

  // L⁻¹, in its place.
  p = r = t = 0;
  for (let i: integer = 2; i <= n; i++) {
    p = p + 1;
    r = r + i;
    const y: real = a[r + 1];
    for (let j: integer = 2; j <= i; j++) {
      p = p + 1;
      s = t = t + 1;
      let u: integer = i - 2;
      let x: real = 0;
      for (let k: integer = r; k >= p; k--) {
        x = x - a[k] * a[s];
        s = s - u;
        u = u - 1;
      }
      a[p] = x * y;
    }
  }

  // A⁻¹ = L⁻ᵀL⁻¹.
  p = 0;
  for (let i: integer = 1; i <= n; i++) {
    r = p + i;
    for (let j: integer = 1; j <= i; j++) {
      s = r;
      t = p = p + 1;
      let x: real = 0;
      for (let k: integer = i; k <= n; k++) {
        x = x + a[s] * a[t];
        s = s + k;
        t = t + k;
      }
      a[p] = x;
    }
  }
}

export default procedure(cholinversion2, {
  id: "I/1:cholinversion2",
  purpose: "Inverse of a packed positive definite matrix",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 0" }),
    a: inout(
      "real[n * (n + 1) / 2]",
      "element (i, j ≤ i) of A in a[i(i-1)/2 + j]; then the inverse likewise",
    ),
    fail: exit("a is not positive definite"),
  },
});
