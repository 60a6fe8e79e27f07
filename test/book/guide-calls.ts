/**
 * Each procedure of the guide as a step on a shared work space, so that a chain is run just as the
 * data gives it. A step takes what an earlier one left, and fails if that is missing.
 */
import { toBand } from "../../harness/conformance/oracles/bands.js";
import { paired, unpaired } from "../../harness/conformance/oracles/complex.js";
import { list, packed, table, transpose, zeros } from "../../harness/conformance/oracles/dense.js";
import { product } from "../../harness/conformance/oracles/residuals.js";
import * as H from "../../procedures/index.js";

const { macheps: eps, tol, matrix: M, vector: V, integerVector: I, ref, toArray } = H;

/** The half width of every band, and how many roots "a few" are. */
export const [BAND, FEW] = [2, 3];

const halves = (z) => [0, 1].map((part) => z.map((row) => row.filter((_, j) => j % 2 === part)));
const symmetric = (element, n) => table(n, n, (i, j) => element(Math.max(i, j), Math.min(i, j)));
const wholeBand = (a) => M(toBand(a, BAND, BAND), { first: 0 });
const upperBand = (a) => M(toBand(a, 0, BAND), { first: 0 });

/** The answer that the calls leave: any of x, xi, inverse, count, re, im, and the vectors vr and vi. */
export function runChain(chain, { a, ai, b, bi, c, shift, interval, guesses }) {
  const [m, n] = [a.length, a[0].length];
  const r = b?.[0].length;
  const A = M(a);
  const AI = M(ai ?? zeros(n));
  const B = b && M(b);
  const [d, e, e2, p, scale, wr, wi] = list(7, () => V(n));
  const [int, low, hi] = [I(n), ref(1), ref(n)];
  const few = H.booleanVector(list(n, (i) => i < FEW));
  const X = r && M(n, r);
  const det = () => [ref(), ref()];
  const out = {};
  /** The factor or the reduced matrix, where it has an array of its own; and the vectors. */
  let F, Z, ZI;

  const solution = (x) => void (out.x = toArray(x));
  const values = (v, count = n) => void (out.re = toArray(v).slice(0, count));
  const roots = () => Object.assign(out, { re: toArray(wr), im: toArray(wi) });
  const block = () => [n, low.value, hi.value];
  const multiply = (by) => (_, v, w) =>
    by(toArray(v).map((x) => [x])).forEach(([x], i) => (w[i + 1] = x));
  function invert(call) {
    const T = M([...a, a[0]]);
    call(T);
    out.inverse = symmetric((i, j) => T[i + 2][j + 1], n);
  }

  /** L⁻¹AL⁻ᵀv, for the band factor of B that chobanddet left. */
  function reduced(v) {
    const l = (i, j) => F[i + 1][j - i + BAND];
    const y = v.map(([x]) => x);
    for (let i = n - 1; i >= 0; i--) {
      for (let k = i + 1; k <= Math.min(n - 1, i + BAND); k++) y[i] -= l(k, i) * y[k];
      y[i] *= l(i, i);
    }
    const w = product(a, transpose([y])).flat();
    for (let i = 0; i < n; i++) {
      for (let k = Math.max(0, i - BAND); k < i; k++) w[i] -= l(i, k) * w[k];
      w[i] *= l(i, i);
    }
    return transpose([w]);
  }
  const isPencil = r === n;

  const steps = {
    "I/1:choldet1": () => H.choldet1(n, A, p, ...det()),
    "I/1:cholsol1": () => (H.cholsol1(n, r, A, p, B, X), solution(X)),
    "I/1:choldet2": () => H.choldet2(n, (F = V(packed(a))), ...det()),
    "I/1:cholsol2": () => (H.cholsol2(n, r, F, B), solution(B)),
    "I/1:symdet": () => H.symdet(n, A, p, ...det()),
    "I/1:symsol": () => (H.symsol(n, r, A, p, B, X), solution(X)),
    "I/1:cholinversion1": () => invert((T) => H.cholinversion1(n, T)),
    "I/2:choldet1": () => H.choldet1Acc(n, A, p, ...det()),
    "I/2:accSolve": () => (H.accSolve(n, r, A, p, B, eps, X, M(n, r), ref()), solution(X)),
    "I/2:accInverse": () => invert((T) => H.accInverse(n, eps, T, ref())),
    "I/3:gjdef1"() {
      H.gjdef1(n, A);
      out.inverse = symmetric((i, j) => A[i + 1][j + 1], n);
    },
    "I/4:chobanddet"() {
      F = M(toBand(isPencil ? b : a, BAND, 0), { first: 0 });
      H.chobanddet(n, BAND, F, F, ...det());
    },
    "I/4:chobandsol": () => (H.chobandsol(n, BAND, r, F, B, X), solution(X)),
    "I/5:cg"() {
      const op = multiply((v) => product(a, v));
      const columns = transpose(b).map((side) => {
        // It solves Ax + b = 0.
        H.cg(n, 0, V(side.map((x) => -x)), op, d, ref(10 * n), V(0), V(0));
        return toArray(d);
      });
      out.x = transpose(columns);
    },
    "I/6:bandet1"() {
      F = [wholeBand(a), M(n, BAND)];
      H.bandet1(n, BAND, BAND, 0, 0, eps, F[0], ...det(), F[1], int);
    },
    "I/6:bansol1": () => (H.bansol1(n, BAND, BAND, 0, r, ...F, int, B), solution(B)),
    "I/6:bandet2"() {
      const [count, rest] = [ref(), [M(n, BAND), H.booleanMatrix(n, BAND)]];
      H.bandet2(n, BAND, BAND, 0, shift, eps, wholeBand(a), ...det(), count, ...rest);
      out.count = count.value;
    },
    "I/6:symray"() {
      const lambda = V(out.re);
      H.symray(n, BAND, FEW, eps, wholeBand(a), 10, lambda, I(FEW), I(FEW), (Z = M(n, FEW)));
      values(lambda);
    },
    "I/6:unsray"() {
      const lambda = V(guesses);
      Z = M(n, FEW);
      H.unsray(n, BAND, BAND, FEW, eps, wholeBand(a), 50, lambda, I(FEW), I(FEW), Z, M(n, FEW));
      values(lambda);
    },
    "I/7:unsymdet": () => H.unsymdet(n, eps, A, ...det(), p),
    "I/7:unsymsol": () => (H.unsymsol(n, r, A, p, B), solution(B)),
    "I/7:unsymAccSolve"() {
      H.unsymAccSolve(n, r, M(a), A, p, B, eps, X, M(n, r), ref());
      solution(X);
    },
    "I/7:compdet": () => H.compdet(n, (F = M(paired(a, ai))), ref(), ...det(), p),
    "I/7:compsol"() {
      const sides = M(paired(b, bi));
      H.compsol(n, r, F, p, sides);
      [out.x, out.xi] = halves(toArray(sides));
    },
    "I/7:cxAccSolve"() {
      const x = M(n, 2 * r);
      H.cxAccSolve(n, r, M(paired(a, ai)), F, p, M(paired(b, bi)), eps, x, M(n, 2 * r), ref());
      [out.x, out.xi] = halves(toArray(x));
    },
    "I/8:leastSquaresSolution": () => (H.leastSquaresSolution(A, X, B, m, n, r, eps), solution(X)),
    "I/9:ortholin1": () => (H.ortholin1(A, m, n, B, r, eps, X), solution(X)),
    "I/10:minfit"() {
      const ab = M(a.map((row, i) => [...row, ...b[i]]));
      H.minfit(m, n, r, eps, tol, ab, d);
      const divided = table(n, r, (i, j) =>
        d[i + 1] > 1e-10 ? ab[i + 1][n + j + 1] / d[i + 1] : 0,
      );
      out.x = product(
        table(n, n, (i, j) => ab[i + 1][j + 1]),
        divided,
      );
    },
    "I/10:svd": () => (H.svd(m, n, true, true, eps, tol, A, d, M(m, n), M(n, n)), values(d)),
    "I/11:lp"() {
      const { ap, p } = H.lpStorage(m, n, A);
      const problist = (problem) => {
        /** u runs over the variables from -m to n, and holds `u0` between them. */
        const ask = (which, u0, slacks = list(m, () => 0), own = []) => {
          const u = V([...slacks, u0, ...list(Math.max(m, n), (k) => own[k] ?? 0)], { first: 0 });
          problem(which, u);
          return toArray(u);
        };
        const ones = (length) => list(length, () => 1);
        ask(1, 0);
        ask(2, 0, ones(m), ones(n));
        ask(5, 1, undefined, b.flat());
        ask(11, 0, undefined, c);
        ask(14, 100);
        out.x = ask(7, 1).slice(m + 1, m + 1 + n);
      };
      H.lp(m, n, eps, problist, ap, p);
    },

    "II/1:jacobi": () => (H.jacobi(n, true, A, d, (Z = M(n, n)), ref()), values(d)),
    "II/2:tred1": () => H.tred1(n, tol, A, d, e, e2),
    "II/2:tred2": () => H.tred2(n, tol, A, d, e, (Z = M(n, n))),
    "II/2:tred3": () => H.tred3(n, tol, V(packed(a)), d, e, e2),
    "II/2:trbak1": () => H.trbak1(n, 1, out.re.length, A, e, Z),
    "II/3:tql1": () => (H.tql1(n, eps, d, e), values(d)),
    "II/3:tql2": () => (H.tql2(n, eps, d, e, Z), values(d)),
    "II/4:imtql1": () => (H.imtql1(n, eps, d, e), values(d)),
    "II/4:imtql2": () => (H.imtql2(n, eps, d, e, Z), values(d)),
    "II/5:bisect": () => (H.bisect(d, e, e2, n, 1, FEW, 0, eps, ...det(), wr), values(wr, FEW)),
    "II/6:ratqr": () => (H.ratqr(n, FEW, false, 0, eps, d, e2), values(d, FEW)),
    "II/7:bqr"() {
      const t = ref(shift);
      const shifted = table(n, n, (i, j) => a[i][j] - (i === j ? shift : 0));
      H.bqr(n, BAND, tol, upperBand(shifted), t, ref(0));
      out.re = [t.value];
    },
    "II/8:bandrd"() {
      const J = upperBand(a);
      H.bandrd(n, BAND, false, J, J);
      for (let i = 1; i <= n; i++) {
        [d[i], e[i]] = [J[i][0], i > 1 ? J[i - 1][1] : 0];
        e2[i] = e[i] * e[i];
      }
    },
    "II/9:ritzit"() {
      const op = multiply(isPencil ? reduced : (v) => product(a, v));
      const [em, x] = [ref(FEW), M(n, FEW + 2)];
      H.ritzit(n, FEW + 2, 2000, 1e-12, op, () => {}, em, x, d);
      values(d, FEW);
      Z = M(toArray(x).map((row) => row.slice(0, FEW)));
    },
    "II/10:reduc1": () => H.reduc1(n, A, B, p),
    "II/10:reduc2": () => H.reduc2(n, A, B, p),
    "II/10:rebaka": () => H.rebaka(n, 1, n, B, p, Z),
    "II/11:balance": () => H.balance(n, 2, A, low, hi, scale),
    "II/11:balbak": () => H.balbak(...block(), Z.columns, scale, Z),
    "II/12:eigen"() {
      H.eigen(n, ref(1), A, (Z = M(n, n)));
      out.re = list(n, (i) => A[i + 1][i + 1]);
    },
    "II/13:elmhes": () => H.elmhes(...block(), A, int),
    "II/13:dirhes": () => H.dirhes(...block(), A, int),
    "II/13:orthes": () => H.orthes(...block(), tol, A, d),
    "II/13:comhes": () => H.comhes(...block(), A, AI, int),
    "II/13:elmbak": () => H.elmbak(low.value, hi.value, Z.columns, A, int, Z),
    "II/13:combak": () => H.combak(1, n, FEW, A, AI, int, Z, ZI),
    "II/14:hqr": () => (H.hqr(n, eps, H.copy(A), wr, wi, I(n)), roots()),
    "II/15:elmtrans": () => H.elmtrans(...block(), int, A, (Z = M(n, n))),
    "II/15:dirtrans": () => H.dirtrans(...block(), int, A, (Z = M(n, n))),
    "II/15:ortrans": () => H.ortrans(...block(), A, d, (Z = M(n, n))),
    "II/15:hqr2": () => (H.hqr2(...block(), eps, A, Z, wr, wi, I(n)), roots()),
    "II/15:comlr2"() {
      H.comlr2(...block(), eps, int, A, AI, wr, wi, (Z = M(n, n)), (ZI = M(n, n)));
      roots();
    },
    "II/16:comlr": () => (H.comlr(n, eps, H.copy(A), H.copy(AI), wr, wi), roots()),
    "II/17:comeig"() {
      H.comeig(n, A, AI, (Z = M(n, n)), (ZI = M(n, n)));
      [out.re, out.im] = [A, AI].map((T) => list(n, (i) => T[i + 1][i + 1]));
    },
    "II/18:tristurm"() {
      const [count, vectors] = [ref(n), M(n, n)];
      // It clears negligible elements of the subdiagonal, which trbak1 still needs.
      H.tristurm(n, ...interval, eps, 0, d, V(toArray(e)), e2, count, wr, vectors, I(n));
      values(wr, count.value);
      Z = M(toArray(vectors).map((row) => row.slice(0, count.value)));
    },
    "II/18:invit"() {
      // A complex pair is not parted.
      const wanted = wi[FEW] > 0 ? FEW + 1 : FEW;
      const chosen = H.booleanVector(list(n, (i) => i < wanted));
      H.invit(n, eps, chosen, A, wi, wr, (Z = M(n, wanted)));
    },
    "II/18:cxinvit": () => H.cxinvit(n, eps, few, A, AI, wi, wr, (Z = M(n, FEW)), (ZI = M(n, FEW))),
  };
  for (const id of chain) steps[id]();

  if (out.re) out.im ??= out.re.map(() => 0);
  if (Z && out.re) {
    out.vectors = ZI ? [...toArray(Z), ...toArray(ZI)] : unpaired(toArray(Z), out.im);
  }
  return out;
}
