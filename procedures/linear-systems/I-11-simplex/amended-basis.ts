/** The basis of the amended `lp`, with its pivot rules. Names that the listing has mean the same. */
import { abs, integerVector, ref, vector } from "../../algol/index.js";
import type { integer, real, Vector } from "../../algol/index.js";
import type { Ap } from "./ap.js";
import { requireFinite } from "./guards.js";
import type { P } from "./p.js";

/** The column chosen to enter, its scaled reduced cost, and the size up to which that is noise. */
export interface Entering {
  kp: integer;
  piv: real;
  noise: real;
}

/** Whether column k, of scaled reduced cost h, is to be preferred to the best so far. */
export type Rule = (h: real, best: Entering, k: integer) => boolean;

export type Basis = ReturnType<typeof slackBasis>;

/** Arrays over the variables hold variable k at m + k. */
export function slackBasis(m: integer, n: integer, eps: real, ap: Ap, p: P) {
  const vz: integer = m + n + 1;
  const [b, x, w, v] = [vector(m), vector(m), vector(m), vector(m)];
  const [scale, obj] = [vector(vz, { first: 0 }), vector(vz, { first: 0 })];
  const [ord, ad] = [integerVector(m), integerVector(vz, { first: 0 })];
  /** The signs given to case 2. */
  const kind = integerVector(vz, { first: 0 });
  const sk = ref<real>();
  const variables: integer[] = [];
  for (let k: integer = -m; k <= n; k++) if (k !== 0) variables.push(k);
  for (const k of variables) {
    kind[m + k] = 1;
    ad[m + k] = k > 0 ? 1 : -1;
  }
  for (let i: integer = 1; i <= m; i++) ord[i] = -i;
  p(1, 0, x);

  const state: { step: integer; is: integer; sol: boolean } = { step: 0, is: 1, sol: true };
  let bmax: real = 1;
  /** The number of degenerate steps in a row. */
  let stalled: integer = 0;

  const variableAt = (i: integer): integer => (ord[i] < -m ? ord[i] + vz : ord[i]);

  /** The size below which b[i] counts as zero, in phase 1 and in the ratio test alike. */
  // Erratum I/11:false-infeasible
  const noise = (i: integer): real => eps * bmax * scale[m + ord[i]] * m;

  /** x := column k of aa. */
  const fetch = (k: integer): void => ap(-1, x, k, sk);

  /** x := L × column kp. */
  function lx(kp: integer): void {
    if (kp > 0) fetch(kp);
    p(2, kp > 0 ? 0 : -kp, x);
  }

  /** Brings b up to date, and takes bmax from it. */
  function bnorm(): void {
    // Erratum I/11:small-right-side
    if (state.sol) p(4, 1, b);
    bmax = 0;
    for (let i: integer = 1; i <= m; i++) {
      const h: real = abs(b[i]) / scale[m + variableAt(i)];
      requireFinite(h);
      if (h > bmax) bmax = h;
    }
    if (bmax === 0) bmax = 1;
  }

  /** w := column kp in terms of the basis, less its rounding errors. Tells whether a pivot is left. */
  function pivotColumn(kp: integer): boolean {
    lx(kp);
    for (let i: integer = 1; i <= m; i++) w[i] = x[i];
    p(4, 0, w);

    // Erratum I/11:false-unbounded
    // Erratum I/11:noise-as-pivot
    const size = (i: integer): real => abs(w[i]) / scale[m + variableAt(i)];
    let wmax: real = 1 / scale[m + kp];
    for (let i: integer = 1; i <= m; i++) if (size(i) > wmax) wmax = size(i);
    let left = false;
    for (let i: integer = 1; i <= m; i++) {
      if (size(i) <= eps * wmax) w[i] = 0;
      else if (ord[i] >= -m) left = true;
    }
    return left;
  }

  function largestRow(): integer {
    let ip: integer = 0;
    let piv: real = 0;
    for (let i: integer = 1; i <= m; i++) {
      const h: real = ord[i] >= -m ? abs(w[i]) / scale[m + ord[i]] : 0;
      if (h > piv) {
        piv = h;
        ip = i;
      }
    }
    return ip;
  }

  /** The feasible row that blocks first, unless every infeasible row is mended before that. */
  function blockingRow(): integer {
    let [feasible, infeasible, first]: integer[] = [0, 0, 0];
    let [max, min]: real[] = [0, 0];
    for (let i: integer = 1; i <= m; i++) {
      if (ord[i] < -m) continue;
      const degenerate = abs(b[i]) < noise(i);
      const value: real = degenerate ? noise(i) : b[i];
      const h: real = w[i] / value;
      if (value > 0 && h > max) {
        max = h;
        feasible = i;
      } else if (value < 0 && h > 0 && (infeasible === 0 || h < min)) {
        min = h;
        infeasible = i;
      }
      if (degenerate && w[i] > 0 && (first === 0 || ord[i] < ord[first])) first = i;
    }
    // Erratum I/11:cycling
    stalled = first === 0 ? 0 : stalled + 1;
    if (stalled > m + n) return first;
    return min > max ? infeasible : feasible;
  }

  /** The pivot row in w, by size if sr and otherwise by the ratio test; 0 if there is none. */
  function rowpiv(kp: integer, sr: boolean): integer {
    for (let i: integer = 1; i <= m; i++) requireFinite(w[i]);
    const ip: integer = sr ? largestRow() : blockingRow();
    return ip !== 0 && abs(w[ip]) * scale[m + kp] > eps * scale[m + ord[ip]] ? ip : 0;
  }

  /** The least reduced cost; or Bland's rule, the first negative one, once the steps have stalled. */
  const improves: Rule = (h, best) =>
    stalled > m + n ? best.piv === 0 && h < -best.noise : h < best.piv;

  /**
   * Prices the columns outside the basis against v. Given `costs`, it adds the objective and stores
   * the reduced costs there; with `all`, those of zero variables too.
   */
  function colpiv(prefers: Rule, costs?: Vector, all = false): Entering {
    p(5, state.is, v);
    for (let i: integer = 1; i <= m; i++) x[i] = v[i];
    p(3, 1, x);
    let h3: real = 0;
    for (let i: integer = 1; i <= m; i++) h3 = h3 + abs(x[i]) * scale[m - i];
    requireFinite(h3);
    const best: Entering = { kp: 1, piv: 0, noise: eps * h3 };
    let wz: integer = 0;
    for (const k of variables) {
      if (ad[m + k] > 0 || (ad[m + k] === 0 && all)) {
        if (k > 0) ap(wz, x, k, sk);
        let h: real = k > 0 ? sk.value : x[-k];
        if (costs) h = costs[m + k] = h + obj[m + k];
        h = h * scale[m + k];
        requireFinite(h);
        // A free variable that case 2 left outside may move either way.
        if (kind[m + k] < 0) h = -abs(h);
        wz = prefers(h, best, k) ? 1 : 0;
        if (wz === 1) {
          best.piv = h;
          best.kp = k;
        }
      } else if (costs) costs[m + k] = 0;
    }
    return best;
  }

  /** Prices the columns for the objective. */
  function reducedCosts(prefers: Rule, costs: Vector, all = false): Entering {
    for (let i: integer = state.is; i <= m; i++) v[i] = -obj[m + variableAt(i)];
    return colpiv(prefers, costs, all);
  }

  /** Prices the columns by their elements in row ip. */
  function alongRow(ip: integer, prefers: Rule): Entering {
    for (let i: integer = 1; i <= m; i++) v[i] = i === ip ? 1 : 0;
    state.is = 1;
    return colpiv(prefers);
  }

  /** The variable in position ip leaves, and kp enters last. x must hold L × its column. */
  function transform(ip: integer, kp: integer): void {
    p(6, ip, x);
    ad[m + ord[ip]] = kind[m + ord[ip]] === 0 ? 0 : 1;
    ad[m + kp] = -1;
    for (let i: integer = ip; i < m; i++) ord[i] = ord[i + 1];
    ord[m] = kp;
    state.sol = true;
    state.step = state.step + 1;
  }

  return { m, n, vz, p, variables, b, x, v, scale, obj, ord, ad, kind, state, variableAt, noise, fetch, lx, bnorm, pivotColumn, rowpiv, improves, colpiv, reducedCosts, alongRow, transform }; // prettier-ignore
}
