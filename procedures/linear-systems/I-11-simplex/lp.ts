import { abs, halt, input, integerVector, procedure } from "../../algol/index.js";
import { ref, round, vector } from "../../algol/index.js";
import type { integer, Label, Options, real, Vector } from "../../algol/index.js";
import type { Ap } from "./ap.js";
import { checkedProblem, type Problem } from "./cases.js";
import { requireFinite } from "./guards.js";
import { amendedLp } from "./amended-lp.js";
import type { P } from "./p.js";

/**
 * I/11. The simplex method on a triangular decomposition of the basis. It minimises c[0] + Σ c[k]
 * x[k] subject to x[-i] + Σ aa[i,k] x[k] = b[i]. Variables are numbered -m..-1 (the slacks) and
 * 1..n; each is nonnegative, zero or free. An equation is a row whose slack is a zero variable.
 *
 * `lp` only starts from the slack basis and hands `problem` to `problist`, whose calls do the work.
 * All data travel in u[-m:max(m,n)], with the book's u[k] at `u[m + k]`:
 *
 *     const { ap, p } = lpStorage(m, n, aa);
 *     const u = vector(m + Math.max(m, n) + 1, { first: 0 });
 *     lp(m, n, macheps, (problem) => {
 *       u[m] = real(0);   problem(1, u);
 *       ...               problem(2, u);  // after setting each u[m + k] to 1, 0 or -1
 *       u[m] = real(1);   problem(5, u);  // after setting each u[m + i] to b[i]
 *       ...               problem(11, u); // after setting each u[m + k] to c[k]
 *       u[m] = real(999); if (exitOf(() => problem(14, u))) return; // u[m] says why
 *       u[m] = real(1);   problem(7, u);  // x[k] is u[m + k], and the minimum u[m]
 *     }, ap, p, { amended: true });
 *
 * | Case | Request | u on entry | u on return | u[0] at `fail` |
 * | -- | -- | -- | -- | -- |
 * | 1 | Scale; must come first | [0]: 0, or a bound for aa | the factors | |
 * | 2 | Set the kinds of variables | > 0 nonnegative, 0 zero, < 0 free | [0] steps | -2, or unchanged |
 * | 3 | Show the basis | | -position if basic, else 1, or 0 if zero; [0] steps | |
 * | 4 | Exchange | [0] enters, [1] leaves | | the offender is 0 |
 * | 5 | Set right-hand side [0] | [1:m] | | |
 * | 6 | The same, to column [1] of aa | | | |
 * | 7 | Basic solution | [0]: a right-hand side, or -k for axis k | x; [0] objective | |
 * | 8 | The same, for another side | [1:m] | x; [0] objective | |
 * | 9 | Phase 1 | [0] step limit | [0] steps | -1 infeasible, -2, steps |
 * | 10 | Primal step | [0] enters | | 0 may not, -2 no pivot |
 * | 11 | Set the objective | c | | |
 * | 12 | The same, to row [0] of aa | | | |
 * | 13 | Reduced costs | [0] = 0 omits zero variables | costs; [0] objective | |
 * | 14 | Phases 1 and 2 | [0] step limit | costs; [0] steps | -1 infeasible, -2 unbounded, steps |
 * | 15 | Dual step | [0] leaves | costs before the step | -1 no pivot |
 *
 * Cases 4 and 6 also take the book's short u[0:1], case 5 u[0:m], and cases 9, 10, 12 and 15 u[0:0]:
 * a vector of exactly that format, made with `{ first: 0 }`, has u[k] at `u[k]`.
 *
 * `problem` may be called again after `fail`. Amended, case 2 does not fail.
 */
export function lp(
  m: integer,
  n: integer,
  eps: real,
  problist: (problem: Problem) => void,
  ap: Ap,
  p: P,
  options: Options = {},
): void {
  // Errata of I/11: their repairs make another algorithm.
  if (options.amended) return amendedLp(m, n, eps, problist, ap, p);
  let k: integer, ip: integer, is: integer, kp: integer, ind: integer, wz: integer, vz: integer;
  let step: integer, stepmax: integer, objrow: integer;
  let h1: real, h3: real, piv: real, bmax: real, h: real;
  let con: boolean, sol: boolean;
  const sk = ref<real>(); // What ap assigns to, in the place of h1 or h.
  const [b, x, w, v] = [vector(m), vector(m), vector(m), vector(m)];
  const [scale, obj] = [vector(m + n + 1, { first: 0 }), vector(m + n + 1, { first: 0 })];
  const [ord, ad] = [integerVector(m), integerVector(m + n + 1, { first: 0 })];

  /** The listing's "-m step 1 until -1, 1 step 1 until n". */
  const variables: integer[] = [];
  for (k = -m; k <= n; k++) if (k !== 0) variables.push(k);

  function problem(which: integer, u: Vector, fail: Label): void {
    /** Chooses the pivot row ip: by size if sr, otherwise by the ratio test. */
    function rowpiv(w: Vector, sr: boolean): void {
      let min: real = (piv = 0);
      let j: integer = (ip = 0);
      let h2: real;
      for (let i: integer = 1; i <= m; i++) {
        requireFinite(w[i]);
        ind = ord[i];
        if (ind >= -m) {
          // The division is not in the scan, but the tables need it.
          if (sr) h1 = h2 = abs(w[i]) / scale[m + ind];
          else {
            h1 = eps * bmax * scale[m + ind] * m;
            h2 = abs(b[i]) < h1 ? h1 : b[i];
            h1 = w[i] / h2;
          }
          if (h1 > 0) {
            if (h2 > 0 && h1 > piv) {
              piv = h1;
              ip = i;
            } else if (h2 * scale[m + kp] < -(eps * scale[m + ind]) && (j === 0 || h1 < min)) {
              min = h1;
              j = i;
            }
          }
        }
      }
      if (min > piv) {
        piv = min;
        ip = j;
      }
      rp: {
        if (ip !== 0) {
          if (abs(w[ip]) * scale[m + kp] > eps * scale[m + ord[ip]]) break rp;
        }
        u[m] = -2;
        fail();
      }
    }

    /**
     * Prices the columns outside the basis, and leaves in kp the last for which b1 holds. With b2
     * the reduced costs go into u; with b3 those of zero variables too.
     */
    function colpiv(b1: () => boolean, b2: boolean, b3: boolean): void {
      p(5, is, v);
      for (let i: integer = 1; i <= m; i++) x[i] = v[i];
      p(3, 1, x);
      h3 = piv = 0;
      wz = 0;
      for (let i: integer = 1; i <= m; i++) h3 = h3 + abs(x[i]) * scale[m - i];
      requireFinite(h3);
      for (k of variables) {
        if (ad[m + k] > 0 || (ad[m + k] === 0 && b3)) {
          if (k < 0) h1 = x[-k];
          else {
            ap(wz, x, k, sk);
            h1 = sk.value;
          }
          if (b2) h1 = u[m + k] = h1 + obj[m + k];
          wz = 0;
          h1 = h1 * scale[m + k];
          requireFinite(h1);
          if (b1()) {
            piv = h1;
            kp = k;
            wz = 1;
          }
        } else if (b2) u[m + k] = 0;
      }
    }

    /** x := L × column kp. */
    function lx(): void {
      if (kp > 0) {
        ap(-1, x, kp, sk);
        p(2, 0, x);
      } else p(2, -kp, x);
    }

    /** w := column kp in terms of the basis. */
    function wact(): void {
      for (let i: integer = 1; i <= m; i++) w[i] = x[i];
      p(4, 0, w);
    }

    /** The right side for the multipliers. The scan has 1 for `is`, which spoils those kept. */
    function vt(): void {
      if (objrow === 0) {
        for (let i: integer = is; i <= m; i++) {
          k = ord[i];
          if (k < -m) k = k + vz;
          v[i] = -obj[m + k];
        }
      } else {
        for (let i: integer = is; i <= m; i++) v[i] = 0;
        v[objrow] = 1;
      }
    }

    /** The variable in position ip leaves the basis, and kp enters it last. */
    function transform(): void {
      p(6, ip, x);
      ad[m + ord[ip]] = 1;
      ad[m + kp] = -1;
      sol = true;
      for (let i: integer = ip; i <= m - 1; i++) ord[i] = ord[i + 1];
      ord[m] = kp;
      step = step + 1;
    }

    /** bmax := the largest scaled element of b. */
    function bnorm(): void {
      bmax = 0;
      for (let i: integer = 1; i <= m; i++) {
        ind = ord[i];
        if (ind < -m) ind = ind + vz;
        h1 = abs(b[i]) / scale[m + ind];
        requireFinite(h1);
        if (h1 > bmax) bmax = h1;
      }
      if (bmax === 0) bmax = 1;
    }

    // Each label of the switch is a function, and `goto end` its return.

    /** Scale factors, which the pivot rules use. aa itself is not changed. */
    function l1(): void {
      if (u[m] > 0) {
        for (let i: integer = 1; i <= m; i++) scale[m - i] = 1;
        for (let i: integer = 1; i <= n; i++) scale[m + i] = 1 / u[m];
      } else if (u[m] === 0) {
        for (let i: integer = 1; i <= m; i++) scale[m - i] = 0;
        for (k = 1; k <= n; k++) {
          ap(-1, x, k, sk);
          h = 0;
          for (ip = 1; ip <= m; ip++) if (abs(x[ip]) > h) h = abs(x[ip]);
          scale[m + k] = h === 0 ? 1 : 1 / h;
          for (ip = 1; ip <= m; ip++) {
            h = abs(x[ip]) * scale[m + k];
            if (h > scale[m - ip]) scale[m - ip] = h;
          }
        }
        for (let i: integer = -1; i >= -m; i--) if (scale[m + i] === 0) scale[m + i] = 1;
      } else if (scale[0] === 0) halt("u[0] < 0 asks for scale factors that have not been set");
      for (const i of variables) requireFinite(scale[m + i]);
      for (const i of variables) u[m + i] = scale[m + i];
    }

    /** Phase 0: free variables enter the basis, marked in ord by -vz, and zero variables leave. */
    function l2(): void {
      for (kp of variables) {
        if (u[m + kp] > 0 && ad[m + kp] === 0) ad[m + kp] = 1;
        else if (u[m + kp] === 0 && ad[m + kp] > 0) ad[m + kp] = 0;
      }
      for (ip = 1; ip <= m; ip++) {
        ind = ord[ip];
        k = ind + vz;
        if (ind >= -m) {
          if (u[m + ind] < 0) ord[ip] = ind - vz;
        } else if (u[m + k] >= 0) ord[ip] = k;
      }
      for (kp of variables) {
        if (u[m + kp] < 0 && ad[m + kp] >= 0) {
          lx();
          wact();
          rowpiv(w, true);
          is = 1;
          ind = ord[ip];
          transform();
          ord[m] = ord[m] - vz;
          if (u[m + ind] === 0) ad[m + ind] = 0;
        }
      }
      for (ip = 1; ip <= m; ip++) {
        l21: for (;;) {
          ind = ord[ip];
          if (ind >= -m) {
            if (u[m + ind] === 0) {
              for (let i: integer = 1; i <= m; i++) v[i] = 0;
              v[ip] = 1;
              is = 1;
              colpiv(() => abs(h1) > abs(piv), false, false);
              if (piv === 0) fail();
              lx();
              transform();
              ad[m + ind] = 0;
              continue l21;
            }
          }
          break;
        }
      }
      u[m] = step;
    }

    /** The basis. */
    function l3(): void {
      for (let i: integer = -m; i <= n; i++) u[m + i] = ad[m + i];
      u[m] = step;
      for (let i: integer = 1; i <= m; i++) {
        k = ord[i];
        if (k < -m) k = k + vz;
        u[m + k] = -i;
      }
    }

    /** One exchange, with no look at the pivot. */
    function l4(): void {
      kp = round(u[m]);
      l41: {
        for (ip = 1; ip <= m; ip++) if (ord[ip] === u[m + 1]) break l41;
        u[m + 1] = 0;
      }
      if (ad[m + kp] <= 0) u[m] = 0;
      if (u[m] === 0 || u[m + 1] === 0) fail();
      lx();
      transform();
      is = 1;
    }

    /** A right-hand side from u. */
    function l5(): void {
      for (let i: integer = 1; i <= m; i++) x[i] = u[m + i];
      p(2, 0, x);
      p(7, round(u[m]), x);
      if (u[m] === 1) sol = true;
    }

    /** A right-hand side from aa. */
    function l6(): void {
      kp = round(u[m + 1]);
      lx();
      p(7, round(u[m]), x);
      sol = true;
    }

    /** A basic solution. That of the first right-hand side is kept in b while sol is false. */
    function l7(): void {
      if (sol || u[m] !== 1) {
        p(4, round(u[m]), x);
        if (u[m] === 1) {
          for (let i: integer = 1; i <= m; i++) b[i] = x[i];
          sol = false;
        }
      } else for (let i: integer = 1; i <= m; i++) x[i] = b[i];
      l71();
    }

    function l71(): void {
      if (which !== 13) for (let i: integer = -m; i <= n; i++) u[m + i] = 0;
      u[m] = obj[m];
      for (let i: integer = 1; i <= m; i++) {
        k = ord[i];
        if (k < -m) k = k + vz;
        if (which !== 13) u[m + k] = x[i];
        u[m] = u[m] + x[i] * obj[m + k];
      }
      requireFinite(u[m]);
    }

    /** The basic solution for u[1:m]. The book passes u to p; here its origin differs from x's. */
    function l8(): void {
      for (let i: integer = 1; i <= m; i++) x[i] = u[m + i];
      p(2, 0, x);
      p(4, 0, x);
      for (let i: integer = 1; i <= m; i++) u[m + i] = x[i];
      l71();
    }

    /** Phase 1: minimises the sum of the scaled infeasibilities. */
    function l9(): void {
      stepmax = round(u[m]) + step;
      is = 1;
      l91: do {
        con = true;
        u[m] = step;
        if (sol) p(4, 1, b);
        sol = false;
        h = 0;
        bnorm();
        for (let i: integer = 1; i <= m; i++) {
          if (ord[i] >= -m && b[i] < -(eps * bmax)) {
            v[i] = 1 / scale[m + ord[i]];
            con = false;
          } else v[i] = 0;
        }
        if (con) return which === 14 ? l14() : undefined;
        colpiv(() => h1 < piv, false, false);
        if (piv > -(eps * h3)) {
          u[m] = -1;
          fail();
        }
        lx();
        wact();
        rowpiv(w, false);
        transform();
      } while (step < stepmax);
      fail();
    }

    /** One primal step. */
    function l10(): void {
      kp = round(u[m]);
      if (ad[m + kp] <= 0) {
        u[m] = 0;
        fail();
      }
      if (sol) p(4, 1, b);
      lx();
      wact();
      rowpiv(w, false);
      transform();
      is = 1;
    }

    /** The objective from u. */
    function l11(): void {
      for (let i: integer = -m; i <= n; i++) obj[m + i] = u[m + i];
      is = 1;
      objrow = 0;
    }

    /** The objective from a row of aa. */
    function l12(): void {
      for (let i: integer = -m; i <= n; i++) obj[m + i] = 0;
      objrow = round(u[m]);
    }

    /** The reduced costs. */
    function l13(): void {
      vt();
      colpiv(() => false, true, u[m] !== 0);
      u[m] = 1;
      l7();
    }

    /** Phase 2. An exchange at ip leaves the multipliers before it as they were. */
    function l14(): void {
      l14: do {
        bnorm();
        vt();
        colpiv(() => h1 < piv, true, false);
        u[m] = step;
        if (piv > -eps) return;
        lx();
        if (sol) p(4, 1, b);
        wact();
        rowpiv(w, false);
        is = ip;
        transform();
      } while (step <= stepmax);
      fail();
    }

    /** One dual step. */
    function l15(): void {
      l151: {
        for (ip = 1; ip <= m; ip++) if (ord[ip] === u[m]) break l151;
        fail();
      }
      vt();
      colpiv(() => false, true, false);
      for (let i: integer = 1; i <= m; i++) v[i] = 0;
      v[ip] = 1;
      kp = 1;
      is = ip;
      piv = 0;
      colpiv(() => h1 < 0 && h1 * u[m + kp] * scale[m + kp] <= piv * scale[m + k] * u[m + k], false, false); // prettier-ignore
      is = 1;
      if (piv >= 0) {
        u[m] = -1;
        fail();
      }
      lx();
      transform();
    }

    if (which !== 1 && scale[0] === 0) halt("case 1 must come first, to set the scale factors");
    const label = [l1, l2, l3, l4, l5, l6, l7, l8, l9, l10, l11, l12, l13, l9, l15];
    label[which - 1]();
  }

  for (k = 1; k <= n; k++) {
    ad[m + k] = 1;
    obj[m + k] = 0;
  }
  for (let i: integer = 1; i <= m; i++) {
    ord[i] = -i;
    ad[m - i] = -1;
    obj[m - i] = 0;
  }
  objrow = step = wz = 0;
  vz = m + n + 1;
  ad[m] = 0;
  obj[m] = 0;
  con = false;
  sol = true;
  is = 1;
  bmax = 1;
  p(1, 0, x);
  problist(checkedProblem(m, n, problem));
}

export default procedure(lp, {
  id: "I/11:lp",
  purpose: "Linear programming by the simplex method, on a triangular decomposition",
  parameters: {
    m: input("integer", "the number of constraints", { must: "m >= 1" }),
    n: input("integer", "the number of variables, without the slacks", { must: "n >= 1" }),
    eps: input("real", "the machine precision", { must: "eps > 0" }),
    problist: input("procedure", "is given problem(case, u, fail), and states the task by it"),
    ap: input("procedure", "serves the constraint matrix, as the book's ap does"),
    p: input("procedure", "keeps the decomposition of the basis, as the book's p does"),
  },
  options: {
    amended:
      "raises eps to macheps^(3/4) and makes every test relative; accepts dependent equations and free variables; ends cycles by Bland's rule; keeps to the step limit; takes any row in case 12",
  },
  amendment: "changes-bits",
});
