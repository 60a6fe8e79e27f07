import { exchange } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { someEigenvectors } from "../generators/tridiagonal.js";
import { shownBy, worstOf, type Check, type Checks } from "../judging/checks.js";
import { besideList, label, shown, single } from "../judging/evidence.js";
import {
  fromLower,
  list,
  packed,
  table,
  tridiagonal,
  unit,
  unpacked,
  zeros,
  type Dense,
} from "../oracles/dense.js";
import {
  distanceRatio,
  holds,
  orthogonalityRatio,
  product,
  ratio,
  similarityRatio,
} from "../oracles/residuals.js";
import { kept } from "./symmetric.js";
import { trial, type Trial } from "./trial.js";

interface Reduced<Storage> {
  a: Storage;
  d: number[];
  e: number[];
  e2: number[];
}

/**
 * The product of the reflections I − uuᵀ/h, where u is row i of `rows` before the diagonal. h comes as two
 * factors, since their product may underflow; a zero first factor is a skip.
 */
function reflections(n: number, rows: Dense, h: (i: number) => [number, number]): Dense {
  let q = unit(n);
  for (let i = 1; i < n; i++) {
    const [first, second] = h(i);
    if (first === 0) continue;
    const u = list(n, (k) => (k < i ? rows[i][k] : 0));
    const [uq] = product([u.map((x) => x / second)], q);
    q = q.map((row, j) => row.map((x, k) => x - (u[j] / first) * uq[k]));
  }
  return q;
}

const fromTred1 = (n: number, a: Dense, e: number[]): Dense =>
  reflections(n, a, (i) => [-e[i], a[i][i - 1]]);

function fromTred3(n: number, a: number[]): Dense {
  const rows = unpacked(a, n);
  return reflections(n, rows, (i) => [rows[i][i], 1]);
}

const judgeReduction = (
  a: Dense,
  q: Dense,
  { d, e }: { d: number[]; e: number[] },
  eps: number,
): Checks => ({
  "AQ − QT": similarityRatio(a, q, tridiagonal(d, e), eps),
  "QᵀQ − I": orthogonalityRatio(q, eps),
  "e[1] = 0": shownBy(holds(e[0] === 0), () => single("e[1]", shown(e[0]), "0")),
});

/** A square within tol may have underflowed. */
function squares({ e, e2 }: Reduced<unknown>, tol: number, eps: number): Check {
  const right = e.map((x) => x * x);
  const ratios = right.map((x, i) => ratio(e2[i] - x, eps * x + tol));
  return worstOf(ratios, (k) => besideList(label("e2"), e2, right, k));
}

const chosen: Record<string, Dense> = {
  zero: zeros(3),
  ones: table(5, 5, () => 1),
  "tridiagonal already": tridiagonal([1, 2, 3, 4], [0, 1, -2, 3]),
  exchange: exchange(4),
  "two blocks": table(6, 6, (i, j) => (i < 3 === j < 3 ? 1 + ((i * j) % 4) : 0)),
};

/** The chosen matrices, and one whose last row has a sum of squares equal to tol. */
function specials<Args>(
  args: (a: Dense, tol: number, source: Source) => Args,
): { name: string; args(source: Source): Args }[] {
  const faint = fromLower([[2], [1, 3], [2 ** -56, 0, 1]]);
  return [
    ...Object.entries(chosen).map(([name, a]) => ({
      name,
      args: (source: Source) => args(a, source.tol, source),
    })),
    { name: "a row at tol", args: (source) => args(faint, 2 ** -112, source) },
  ];
}

const square = (a: Dense, tol: number): { n: number; tol: number; a: Dense } => ({
  n: a.length,
  tol,
  a,
});
const triangle = (a: Dense, tol: number): { n: number; tol: number; a: number[] } => ({
  n: a.length,
  tol,
  a: packed(a),
});

interface Columns {
  n: number;
  z: Dense;
}

function afterTred1(full: Dense, tol: number, source: Source): Columns & { a: Dense; e: number[] } {
  const n = full.length;
  const { a, d, e } = source.call<Reduced<Dense>>("II/2:tred1", square(full, tol));
  return { n, a, e, ...someEigenvectors(source, { n, d, e }) };
}

function afterTred3(full: Dense, tol: number, source: Source): Columns & { a: number[] } {
  const n = full.length;
  const { a, d, e } = source.call<Reduced<number[]>>("II/2:tred3", triangle(full, tol));
  return { n, a, ...someEigenvectors(source, { n, d, e }) };
}

// The reductions get an upper triangle that is not A's, so that reading it would show.
const trials: Trial[] = [
  trial({
    procedure: "II/2:tred1",
    generate: (source, n) => square(source.matrix(n), source.tol),
    special: specials(square),
    judge: ({ n, tol, a }, r: Reduced<Dense>, eps) => ({
      ...judgeReduction(fromLower(a), fromTred1(n, r.a, r.e), r, eps),
      squares: squares(r, tol, eps),
      "upper triangle kept": kept("a", a, r.a, (i, j) => j >= i),
    }),
  }),
  trial({
    procedure: "II/2:trbak1",
    generate: (source, n) => afterTred1(source.symmetric(n), source.tol, source),
    special: specials(afterTred1),
    judge: ({ n, a, e, z }, r: { z: Dense }, eps) => ({
      "X − QZ": distanceRatio(r.z, product(fromTred1(n, a, e), z), eps),
    }),
  }),
  trial({
    procedure: "II/2:tred2",
    generate: (source, n) => square(source.matrix(n), source.tol),
    special: specials(square),
    judge: ({ a }, r: { d: number[]; e: number[]; z: Dense }, eps) =>
      judgeReduction(fromLower(a), r.z, r, eps),
  }),
  trial({
    procedure: "II/2:tred3",
    generate: (source, n) => triangle(source.matrix(n), source.tol),
    special: specials(triangle),
    judge: ({ n, tol, a }, r: Reduced<number[]>, eps) => ({
      ...judgeReduction(fromLower(unpacked(a, n)), fromTred3(n, r.a), r, eps),
      squares: squares(r, tol, eps),
    }),
  }),
  trial({
    procedure: "II/2:trbak3",
    generate: (source, n) => afterTred3(source.symmetric(n), source.tol, source),
    special: specials(afterTred3),
    judge: ({ n, a, z }, r: { z: Dense }, eps) => ({
      "X − QZ": distanceRatio(r.z, product(fromTred3(n, a), z), eps),
    }),
  }),
];

export default trials;
