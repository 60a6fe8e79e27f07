import {
  abs,
  booleanVector,
  exit,
  finite,
  halt,
  inout,
  input,
  omitted,
  output,
  procedure,
  sqrt,
  vector,
} from "../../algol/index.js";
import type { integer, Label, Matrix, Options, real, Ref, Vector } from "../../algol/index.js";
import { raisedPivot } from "../II-05-bisection/amendments.js";
import { clearColumn, EASIER, raisePivots, splitWithin, workingTolerance } from "./amendments.js";

/** Stops the run before root r is stored, if it is beyond the m that was given, or beyond an array. */
function checkRoom(
  r: integer,
  room: integer,
  root: Vector,
  vec: Matrix,
  count: Vector<integer>,
): void {
  if (r > room)
    halt("the blocks hold more roots than were counted, so the results would overrun their arrays");
  if (r >= root.length || r >= vec.stride || r >= count.length)
    halt(`root, vec or count is too small: there are at least ${r} roots to store`);
}

/**
 * II/18. The eigenvalues in [lb, ub) of a symmetric tridiagonal T, by bisection, and their unit
 * eigenvectors, by inverse iteration.
 *
 * T is first split at its negligible elements. The results come block by block, ascending within
 * each. Vectors are made orthogonal only where their roots lie within 10⁻³ of the block's norm.
 * A call with m = −1 counts the roots and leaves by `fail`.
 */
export function tristurm(
  n: integer,
  lb: real,
  ub: real,
  macheps: real,
  eps1: real,
  c: Vector,
  b: Vector,
  beta: Vector,
  m: Ref<integer>,
  root: Vector,
  vec: Matrix,
  count: Vector<integer>,
  fail: Label = omitted,
  options: Options = {},
): void {
  /** The number of eigenvalues below lambda in the block p..q. */
  function sturmcnt(
    p: integer,
    q: integer,
    d: Vector,
    e: Vector,
    f: Vector,
    lambda: real,
  ): integer {
    let count: integer = 0;
    let x: real = 1.0;
    for (let i: integer = p; i <= q; i++) {
      // Erratum II/18:pivot-overflow
      if (options.amended) x = raisedPivot(x, macheps, e[i]);
      x = d[i] - lambda - (x !== 0.0 ? f[i] / x : abs(e[i]) / macheps);
      if (x < 0.0) count = count + 1;
    }
    return count;
  }

  if (eps1 <= 0.0) eps1 = (abs(lb) + abs(ub)) * macheps;
  for (let i: integer = 2; i <= n; i++) {
    if (abs(b[i]) <= macheps * (abs(c[i]) + abs(c[i - 1]))) b[i] = beta[i] = 0.0;
  }
  const given: real = eps1;
  // Erratum II/18:graded-cluster
  if (options.amended) splitWithin(workingTolerance(1, n, c, b, macheps, eps1), n, b, beta);
  const room: integer = m.value;
  m.value = sturmcnt(1, n, c, b, beta, ub) - sturmcnt(1, n, c, b, beta, lb);
  // Erratum II/18:reversed-interval
  if (options.amended && lb > ub) m.value = 0;
  if (m.value > room) fail();

  const [x, wu, d, e, f, y, z] = [
    vector(n),
    vector(n),
    vector(n),
    vector(n),
    vector(n),
    vector(n),
    vector(n),
  ];
  const int = booleanVector(n);
  let q: integer = 0;
  let r: integer = 1;
  let rejected = false;
  nextp: do {
    const p: integer = q + 1;
    sub: for (q = p; q <= n - 1; q++) if (abs(b[q + 1]) === 0.0) break sub;
    if (p === q) {
      if (lb <= c[p] && c[p] < ub) {
        checkRoom(r, room, root, vec, count);
        for (let i: integer = 1; i <= n; i++) vec[i][r] = 0.0;
        root[r] = c[p];
        vec[p][r] = 1.0;
        count[r] = 0;
        r = r + 1;
      }
      continue nextp;
    }
    const m1: integer = sturmcnt(p, q, c, b, beta, lb) + 1;
    const m2: integer = sturmcnt(p, q, c, b, beta, ub);
    if (m1 > m2) continue nextp;
    checkRoom(r + m2 - m1, room, root, vec, count);

    // Erratum II/18:growth-not-reached
    if (options.amended) eps1 = workingTolerance(p, q, c, b, macheps, given);

    // The roots of the block p..q, found as in bisect.
    let x0: real = ub;
    let x1: real;
    let xu: real;
    for (let i: integer = m1; i <= m2; i++) {
      x[i] = ub;
      wu[i] = lb;
    }
    for (let k: integer = m2; k >= m1; k--) {
      xu = lb;
      contin: for (let i: integer = k; i >= m1; i--) {
        if (xu < wu[i]) {
          xu = wu[i];
          break contin;
        }
      }
      if (x0 > x[k]) x0 = x[k];
      while (x0 - xu > 2.0 * macheps * (abs(xu) + abs(x0)) + eps1) {
        x1 = (xu + x0) * 0.5;
        const s: integer = sturmcnt(p, q, c, b, beta, x1);
        const stuck = s < k ? x1 <= xu : x1 >= x0;
        // Erratum II/18:endless-bisection
        if (options.amended && stuck) break;
        if (stuck) halt("the interval cannot be halved again, so the bisection would never end");
        if (s < k) {
          if (s < m1) xu = wu[m1] = x1;
          else {
            xu = wu[s + 1] = x1;
            if (x[s] > x1) x[s] = x1;
          }
        } else x0 = x1;
      }
      x[k] = (x0 + xu) * 0.5;
    }

    // Roots within eps2 form a group. eps3 stands in for a zero pivot and parts equal roots.
    // A right-hand side of size eps4 must grow to 1.
    let norm: real = abs(c[p]);
    for (let i: integer = p + 1; i <= q; i++) norm = norm + abs(c[i]) + abs(b[i]);
    const eps2: real = norm * 1e-3;
    const eps3: real = macheps * norm;
    let eps4: real = eps3 * (q - p + 1);
    // Erratum II/18:growth-not-reached
    if (options.amended) eps4 = EASIER * eps4;
    let group: integer = 0;
    let s: integer = p;
    for (let k: integer = m1; k <= m2; k++) {
      let its: integer = 1;
      root[r] = x1 = x[k];
      if (k !== m1) {
        group = x1 - x0 < eps2 ? group + 1 : 0;
        if (x1 <= x0) x1 = x0 + eps3;
      }
      let u: real = eps4 / sqrt(q - p + 1);
      for (let i: integer = p; i <= q; i++) z[i] = u;

      // Elimination with interchanges: d, e, f are the diagonals of U, and y the multipliers.
      u = c[p] - x1;
      let v: real = b[p + 1];
      for (let i: integer = p + 1; i <= q; i++) {
        const bi: real = b[i];
        int[i] = abs(bi) >= abs(u);
        if (int[i]) {
          y[i] = xu = u / bi;
          d[i - 1] = bi;
          e[i - 1] = c[i] - x1;
          f[i - 1] = i !== q ? b[i + 1] : 0.0;
          u = v - xu * e[i - 1];
          v = -(xu * f[i - 1]);
        } else {
          y[i] = xu = bi / u;
          d[i - 1] = u;
          e[i - 1] = v;
          f[i - 1] = 0.0;
          u = c[i] - x1 - xu * v;
          if (i !== q) v = b[i + 1];
        }
      }
      d[q] = u !== 0.0 ? u : eps3;
      e[q] = f[q] = 0.0;
      // Erratum II/18:pivot-overflow
      if (options.amended) raisePivots(p, q, d, eps3);

      newz: for (;;) {
        // Back substitution. The u and v that it starts with meet only zeros.
        for (let i: integer = q; i >= p; i--) {
          z[i] = (z[i] - u * e[i] - v * f[i]) / d[i];
          v = u;
          u = z[i];
        }
        for (let j: integer = r - group; j <= r - 1; j++) {
          xu = 0.0;
          for (let i: integer = p; i <= q; i++) xu = xu + z[i] * vec[i][j];
          for (let i: integer = p; i <= q; i++) z[i] = z[i] - xu * vec[i][j];
        }
        norm = 0.0;
        for (let i: integer = p; i <= q; i++) norm = norm + abs(z[i]);
        if (!finite(norm)) halt("overflow");
        if (norm < 1.0) {
          // Too little growth: scale z down, substitute forward, and go round again.
          if (its === 5) {
            count[r] = 6;
            // Erratum II/18:roots-at-fail
            if (options.amended) break newz;
            fail();
          }
          if (norm === 0.0) {
            z[s] = eps4;
            s = s !== q ? s + 1 : p;
          } else {
            xu = eps4 / norm;
            for (let i: integer = p; i <= q; i++) z[i] = z[i] * xu;
          }
          for (let i: integer = p + 1; i <= q; i++) {
            if (int[i]) {
              u = z[i - 1];
              z[i - 1] = z[i];
              z[i] = u - y[i] * z[i];
            } else z[i] = z[i] - y[i] * z[i - 1];
          }
          its = its + 1;
          continue newz;
        }
        break;
      }
      // Erratum II/18:roots-at-fail
      if (options.amended && norm < 1.0) {
        clearColumn(n, r, vec);
        [rejected, r, x0] = [true, r + 1, x1];
        continue;
      }

      u = 0.0;
      for (let i: integer = p; i <= q; i++) u = u + z[i] ** 2;
      if (!finite(u)) halt("overflow");
      xu = 1.0 / sqrt(u);
      for (let i: integer = p; i <= q; i++) vec[i][r] = z[i] * xu;
      for (let i: integer = p - 1; i >= 1; i--) vec[i][r] = 0.0;
      for (let i: integer = q + 1; i <= n; i++) vec[i][r] = 0.0;
      count[r] = its;
      r = r + 1;
      x0 = x1;
    }
  } while (q < n);
  // Erratum II/18:roots-at-fail
  if (options.amended && rejected) fail();
}

export default procedure(tristurm, {
  id: "II/18:tristurm",
  purpose: "Eigenvalues of a symmetric tridiagonal matrix in an interval, with their eigenvectors",
  parameters: {
    n: input("integer", "the order of T", { must: "n >= 1" }),
    lb: input("real", "the lower end of the interval, which belongs to it"),
    ub: input("real", "its upper end, which does not"),
    macheps: input("real", "the machine precision", { must: "macheps > 0" }),
    eps1: input(
      "real",
      "the error allowed in the least root; if not positive, macheps × (|lb| + |ub|)",
    ),
    c: input("real[n]", "the diagonal of T"),
    b: inout(
      "real[n]",
      "its subdiagonal: b[i] joins rows i - 1 and i, and b[1] = 0. Elements that are negligible beside their neighbours on the diagonal become 0",
      {
        must: "i > 1 || value == 0",
      },
    ),
    beta: inout("real[n]", "the squares of b, likewise", { must: "i > 1 || value == 0" }),
    m: inout(
      "integer",
      "the most roots that may be stored, or -1 to count them; then their number. root, vec and count need room only for those that there are",
    ),
    root: output("real[min(m, n)]", "the eigenvalues, block by block, and ascending within each", {
      used: "m > 0",
      suffices: "0",
    }),
    vec: output("real[n, min(m, n)]", "the unit eigenvectors: column k belongs to root[k]", {
      used: "m > 0",
      suffices: "n, 0",
    }),
    count: output(
      "integer[min(m, n)]",
      "the iterations for each vector: 0 in a block of order 1, 6 at fail",
      { used: "m > 0", suffices: "0", incidental: "diagnostic" },
    ),
    fail: exit("m is too small, or a vector is not accepted after 5 iterations"),
  },
  options: {
    amended:
      "splits and bisects to working accuracy, asks for less growth, raises minute pivots, finds no root if lb > ub, and finds all roots and the other vectors before it fails",
  },
  amendment: "changes-bits",
});
