/** The procedures that `ritzit` declares for itself, to work on the columns of its `x`. */
import { entier, finite, halt, sqrt } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";

/** The inner product of columns k and l, over rows 1 to n. */
export function inprod(n: integer, k: integer, l: integer, x: Matrix): real {
  let s: real = 0;
  for (let i: integer = 1; i <= n; i++) s = s + x[i][k] * x[i][l];
  return s;
}

export interface Columns {
  /** Fills column l with the next pseudo-random numbers in [-1, 1). */
  random: (l: integer) => void;
  /**
   * Makes columns f + 1 to p orthonormal to all before them, by Gram-Schmidt. A column that
   * vanishes is left zero. The triangular factor goes into b, transposed and upside down.
   */
  orthog: (f: integer, p: integer, b: Matrix) => void;
}

/** `random` and `orthog`, given their globals. The generator's state z starts at 0. */
export function columnsOf(n: integer, x: Matrix, mc: () => real): Columns {
  let z: integer = 0;

  function random(l: integer): void {
    // A congruence modulo 2^24, worked in two halves of 12 bits.
    let m: integer = entier(z / 4096 + 0.0001);
    let y: integer = z - 4096 * m;
    for (let k: integer = 1; k <= n; k++) {
      let f: integer = 1001 * y + 3721;
      let g: integer = entier(f / 4096 + 0.0001);
      f = f - 4096 * g;
      let h: integer = 1001 * (m + y) + g + 173;
      g = entier(h / 4096 + 0.0001);
      h = h - 4096 * g;
      m = h;
      y = f;
      x[k][l] = (m + y / 4096) / 2048 - 1;
    }
    z = 4096 * m + y;
  }

  function orthog(f: integer, p: integer, b: Matrix): void {
    for (let k: integer = f + 1; k <= p; k++) {
      let orig = true;
      let s: real;
      repeat: for (;;) {
        let t: real = 0;
        for (let i: integer = 1; i <= k - 1; i++) {
          s = inprod(n, i, k, x);
          if (orig) b[p - k + 1][i] = s;
          t = t + s * s;
          for (let j: integer = 1; j <= n; j++) x[j][k] = x[j][k] - s * x[j][i];
        }
        s = inprod(n, k, k, x);
        t = s + t;
        if (!finite(t)) halt("overflow in the squared length of an iteration vector");
        if (s <= t / 100 || t * mc() === 0) {
          orig = false;
          if (s * mc() === 0) s = 0;
          else continue repeat;
        }
        break;
      }
      s = b[p - k + 1][k] = sqrt(s);
      if (s !== 0) s = 1 / s;
      for (let j: integer = 1; j <= n; j++) x[j][k] = s * x[j][k];
    }
  }

  return { random, orthog };
}
