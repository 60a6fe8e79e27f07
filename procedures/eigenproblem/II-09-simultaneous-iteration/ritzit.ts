import { abs, entier, exp, halt, inout, input, integerVector, ln } from "../../algol/index.js";
import { matrix, output, procedure, ref, sqrt, vector } from "../../algol/index.js";
import type { integer, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { jacobi } from "../II-01-jacobi/jacobi.js";
import { atLeastOnePair, attainable, credible } from "./amendments.js";
import { columnsOf, inprod } from "./columns.js";

/** The variables that the book passes to `inf` by name, so that it may assign to them. */
export interface RitzitVariables {
  /** The number of the next step. */
  ks: Ref<integer>;
  /** The number of eigenvectors accepted. */
  g: Ref<integer>;
  /** The number of eigenvalues accepted. */
  h: Ref<integer>;
}

/** Stops the run if `inf` has left a count that would lead outside the arrays. */
function checkAssigned({ ks, g, h }: RitzitVariables, p: integer): void {
  if (!Number.isSafeInteger(ks.value) || ks.value < 0)
    halt(`inf set ks to ${ks.value}, but it must be a whole number from 0`);
  for (const [name, { value }] of Object.entries({ g, h })) {
    if (!Number.isInteger(value) || value < 0 || value >= p)
      halt(`inf set ${name} to ${value}, but it must be a whole number from 0 to p - 1`);
  }
}

/**
 * II/9. Finds the em eigenvalues of largest modulus of a symmetric A, and their vectors, by
 * iterating with p vectors at once. Jacobi steps alternate with blocks of Chebyshev steps.
 *
 * A is known only through `op`. On return em is the number of pairs accepted, which may be fewer
 * than were asked for; they are d[1:em] and the first columns of `x`. d[p] is the half-width e of
 * the Chebyshev interval. While it runs, g vectors and h eigenvalues have been accepted, ks steps
 * made, and f[k] estimates the error of vector k.
 *
 * The book passes ks, g and h to `inf` by name. Here it gets their values, and after `f` the
 * variables themselves. It can steer through those, `f` and `em`: `byName.ks.value = km` ends the run.
 */
export function ritzit(
  n: integer,
  p: integer,
  km: integer,
  eps: real,
  op: (n: integer, v: Vector, w: Vector) => void,
  inf: (ks: integer, g: integer, h: integer, f: Vector, byName: RitzitVariables) => void,
  em: Ref<integer>,
  x: Matrix,
  d: Vector,
  options: Options = {},
): void {
  const [u, v, w] = [vector(n), vector(n), vector(n)];
  const [b, q] = [matrix(p, p), matrix(p, p)];
  const [rq, f, cx, r] = [vector(p), vector(p), vector(p), integerVector(p)];
  let g: integer, h: integer, m: integer, ks: integer, z1: integer, z2: integer;
  let e: real, ee2: real, mc: real, s: real, t: real;
  let l1: integer = 0;
  let e1: real = 0;
  const { random, orthog } = columnsOf(n, x, () => mc);

  start: {
    ee2 = 1 + eps / 10;
    e = 0;
    s = 1e-6;
    do {
      mc = s;
      s = s / 2;
    } while (1 + s !== 1);
    // Erratum II/9:rounding-to-odd
    if (options.amended) mc = credible(mc);
    g = h = z1 = z2 = ks = 0;
    m = 1;
    for (let l: integer = 1; l <= p; l++) {
      f[l] = 4;
      cx[l] = rq[l] = 0;
    }
    if (km > 0) for (let l: integer = 1; l <= p; l++) random(l);
    orthog(0, p, b);
    if (km < 0) km = -km;
  }

  ex: loop: for (;;) {
    // The Jacobi step: AX = UR, and the eigenvectors of RRᵀ turn U into the new X.
    for (let k: integer = g + 1; k <= p; k++) {
      for (let j: integer = 1; j <= n; j++) v[j] = x[j][k];
      op(n, v, w);
      for (let j: integer = 1; j <= n; j++) x[j][k] = w[j];
    }
    orthog(g, p, b);
    if (ks === 0) {
      // A starting vector that has vanished is replaced, once.
      for (let k: integer = 1; k <= p; k++) {
        if (b[p - k + 1][k] === 0) {
          random(k);
          ks = 1;
        }
      }
      if (ks === 1) {
        orthog(0, p, b);
        continue loop;
      }
    }
    for (let k: integer = g + 1; k <= p; k++) {
      for (let l: integer = k; l <= p; l++) q[k - g][l - g] = inprod(p - l + 1, k, l, b);
    }
    jacobi(p - g, true, q, w, b, ref<integer>(), options);
    for (let k: integer = g + 1; k <= p; k++) r[k] = k - g;
    for (let k: integer = g + 1; k <= p - 1; k++) {
      for (let l: integer = k + 1; l <= p; l++) if (w[r[k]] < w[r[l]]) [r[k], r[l]] = [r[l], r[k]];
    }
    for (let k: integer = g + 1; k <= p; k++) {
      const i: integer = r[k];
      d[k] = w[i] <= 0 ? 0.0 : sqrt(w[i]);
      for (let l: integer = g + 1; l <= p; l++) q[l][k] = b[l - g][i];
    }
    for (let j: integer = 1; j <= n; j++) {
      for (let k: integer = g + 1; k <= p; k++) {
        s = 0;
        for (let l: integer = g + 1; l <= p; l++) s = s + x[j][l] * q[l][k];
        v[k] = s;
      }
      for (let k: integer = g + 1; k <= p; k++) x[j][k] = v[k];
    }
    ks = ks + 1;
    if (d[p] > e) e = d[p];
    if (z1 < 3) {
      random(p);
      orthog(p - 1, p, b);
    }

    // cx[k] = arcosh(d[k]/e) is the rate at which Chebyshev steps amplify vector k.
    for (let k: integer = g + 1; k <= p - 1; k++) {
      s = (d[k] - e) * (d[k] + e);
      cx[k] = s <= 0 ? 0.0 : e === 0 ? 1000 + ln(d[k]) : ln((d[k] + sqrt(s)) / e);
    }

    // An eigenvalue is given up if it lies within e or has fallen, and accepted if it stands still.
    ex4: for (let k: integer = g + 1; k <= em.value; k++) {
      if (d[k] - e <= 0 || (z1 > 1 && d[k] <= 0.999 * rq[k])) {
        em.value = k - 1;
        break ex4;
      }
    }
    if (em.value === 0) break ex;
    while (d[h + 1] !== 0 && d[h + 1] <= ee2 * rq[h + 1]) h = h + 1;
    let k: integer = h + 1;
    do {
      if (d[k] - e <= 0) h = k - 1;
      k = k - 1;
    } while (k > em.value);

    // Vectors are accepted by groups l1 to l, of eigenvalues that are close in modulus.
    let l: integer = g;
    let e2: real = 0;
    ex6: for (k = g + 1; k <= p - 1; k++) {
      if (k === l + 1) {
        l = l1 = k;
        ex5: for (let j: integer = k + 1; j <= p - 1; j++) {
          if (cx[j] * (cx[j] + 0.5 / ks) + 1 / (ks * m) > cx[j - 1] ** 2) l = j;
          else break ex5;
        }
        if (l > h) {
          l = l1 - 1;
          break ex6;
        }
      }
      for (let i: integer = 1; i <= n; i++) v[i] = x[i][k];
      op(n, v, w);
      s = 0;
      for (let j: integer = 1; j <= l; j++) {
        if (abs(d[j] - d[k]) < 0.01 * d[k]) {
          t = 0;
          for (let i: integer = 1; i <= n; i++) t = t + w[i] * x[i][j];
          for (let i: integer = 1; i <= n; i++) w[i] = w[i] - t * x[i][j];
          s = s + t ** 2;
        }
      }
      t = 0;
      for (let i: integer = 1; i <= n; i++) t = t + w[i] ** 2;
      t = s === 0 ? 1 : sqrt(t / (s + t));
      if (t > e2) e2 = t;
      if (k === l) {
        if (l >= em.value && d[em.value] * f[em.value] < eps * (d[em.value] - e)) g = em.value;
        if (e2 < f[l]) for (let j: integer = l1; j <= l; j++) f[j] = e2;
        if (l <= em.value && d[l] * f[l] < eps * (d[l] - e)) g = l;
      }
    }

    // A block of m steps must not amplify any vector by more than cosh(8).
    if (e <= 0.04 * d[1]) m = k = 1;
    else {
      e2 = 2 / e;
      e1 = 0.51 * e2;
      k = 2 * entier(4 / cx[1]);
      // Erratum II/9:empty-block
      if (options.amended) k = atLeastOnePair(k);
      if (m > k) m = k;
    }

    // The last vector wanted is given up if it cannot converge within km steps.
    if (f[em.value] !== 0 && ks < 0.9 * km) {
      const c: real = cx[em.value];
      t = k * c < 0.05 ? 0.5 * k * c ** 2 : c + ln((1 + exp(-(2 * k * c))) / 2) / k;
      s = ln((d[em.value] * f[em.value]) / (eps * (d[em.value] - e))) / t;
      if ((km - ks) * km < s * ks) em.value = em.value - 1;
    }
    ex2: for (k = g + 1; k <= p - 1; k++) rq[k] = d[k];
    const byName = { ks: ref<integer>(ks), g: ref<integer>(g), h: ref<integer>(h) };
    inf(ks, g, h, f, byName);
    checkAssigned(byName, p);
    ks = byName.ks.value;
    g = byName.g.value;
    h = byName.h.value;
    if (g >= em.value || ks >= km) break ex;

    ex1: do {
      if (ks + m > km) {
        z2 = -1;
        if (m > 1) m = 2 * entier((km - ks) / 2 + 0.6);
      }
      let m1: integer = m;

      // The last block is cut short if fewer steps will do.
      if (l >= em.value) {
        s = (d[em.value] * f[em.value]) / (eps * (d[em.value] - e));
        // Erratum II/9:estimate-overflow
        if (options.amended) s = attainable(s, mc);
        t = s ** 2 - 1;
        if (t <= 0) continue loop;
        s = ln(s + sqrt(t)) / (cx[em.value] - cx[h + 1]);
        m1 = 2 * entier(s / 2 + 1.01);
        if (m1 > m) m1 = m;
        else z2 = -1;
      }

      // One plain step, or m1 Chebyshev steps on (-e, e).
      if (m === 1) {
        for (k = g + 1; k <= p; k++) {
          for (let i: integer = 1; i <= n; i++) v[i] = x[i][k];
          op(n, v, u);
          for (let i: integer = 1; i <= n; i++) x[i][k] = u[i];
        }
      }
      if (m > 1) {
        for (k = g + 1; k <= p; k++) {
          for (let i: integer = 1; i <= n; i++) v[i] = x[i][k];
          op(n, v, u);
          for (let i: integer = 1; i <= n; i++) w[i] = e1 * u[i];
          op(n, w, u);
          for (let i: integer = 1; i <= n; i++) v[i] = e2 * u[i] - v[i];
          for (let j: integer = 4; j <= m1; j += 2) {
            op(n, v, u);
            for (let i: integer = 1; i <= n; i++) w[i] = e2 * u[i] - w[i];
            op(n, w, u);
            for (let i: integer = 1; i <= n; i++) v[i] = e2 * u[i] - v[i];
          }
          for (let i: integer = 1; i <= n; i++) x[i][k] = v[i];
        }
      }
      orthog(g, p, q);

      // The errors are discounted by what the block must have gained.
      t = exp(-(m1 * cx[h + 1]));
      for (k = g + 1; k <= h; k++) {
        if (m === 1) f[k] = f[k] * (d[h + 1] / d[k]);
        else {
          s = exp(-(m1 * (cx[k] - cx[h + 1])));
          f[k] = (s * f[k] * (1 + t ** 2)) / (1 + (s * t) ** 2);
        }
      }
      ks = ks + m1;
      z2 = z2 - m1;
      // Erratum II/9:step-limit
      if (options.amended && ks >= km) z2 = -1;
      if (m1 === 0 && z2 >= 0) halt("a block has no steps, so the loop at ex1 would never end");
    } while (z2 >= 0);
    z1 = z1 + 1;
    z2 = 2 * z1;
    m = 2 * m;
  }

  // ex: so far the work was on A². The projection of A itself tells λ from -λ.
  em.value = g;
  orthog(0, p - 1, b);
  for (let k: integer = 1; k <= p - 1; k++) {
    for (let j: integer = 1; j <= n; j++) v[j] = x[j][k];
    op(n, v, w);
    for (let j: integer = 1; j <= n; j++) x[j][p] = w[j];
    for (let i: integer = 1; i <= k; i++) q[i][k] = inprod(n, i, p, x);
  }
  jacobi(p - 1, true, q, d, b, ref<integer>(), options);
  for (let j: integer = 1; j <= n; j++) {
    for (let i: integer = 1; i <= p - 1; i++) {
      s = 0;
      for (let k: integer = 1; k <= p - 1; k++) s = s + x[j][k] * b[k][i];
      v[i] = s;
    }
    for (let i: integer = 1; i <= p - 1; i++) x[j][i] = v[i];
  }
  d[p] = e;
}

export default procedure(ritzit, {
  id: "II/9:ritzit",
  purpose: "The dominant eigenvalues and vectors of a symmetric matrix, by simultaneous iteration",
  parameters: {
    n: input("integer", "the order of A", { must: "n >= 1" }),
    p: input("integer", "the number of iteration vectors", { must: "p >= 1 && p <= n" }),
    km: input("integer", "the limit on steps, negated if x holds starting vectors"),
    eps: input("real", "the tolerance for accepting an eigenvector", { must: "eps > 0" }),
    op: input("procedure", "op(n, v, w) sets w to Av, and leaves v alone"),
    inf: input(
      "procedure",
      "inf(ks, g, h, f, byName) is told, after each Jacobi step, the number of the next step, the numbers of vectors and of eigenvalues accepted, and the errors f[1:p] of the vectors. It may steer by assigning to f, to em, or to the variables byName.ks, byName.g and byName.h",
    ),
    em: inout("integer", "how many eigenvectors are wanted; then how many were accepted", {
      must: "em >= 0 && em < p",
    }),
    x: inout(
      "real[n, p]",
      "starting vectors if km ≤ 0; then unit eigenvectors in columns 1 to em, and estimates of the next up to column p - 1",
      {
        reads: "km <= 0",
      },
    ),
    d: output(
      "real[p]",
      "the eigenvalues in d[1:em], estimates of the next up to d[p - 1], and in d[p] the half-width of the last Chebyshev interval",
    ),
  },
  options: {
    amended:
      "never lets a block of Chebyshev steps be empty, nor the estimate of its length overflow, nor mc fall far below macheps",
  },
  amendment: "keeps-bits",
});
