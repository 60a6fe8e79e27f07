/**
 * What each example's true values must be, from the mathematics alone. Each function is given the
 * inputs and the stored values, which only say which root, and which sign of a vector, is meant.
 */
import { membrane } from "../../harness/tables/membrane.js";
import { applied, cholesky, column, complex, dot, each, eigenpair } from "./long-numbers.js";
import { factored, im, inverse, lanczos, leastSquares, list, minus, num } from "./long-numbers.js";
import { over, plus, product, rayleigh, re, scaled, shifted, signed } from "./long-numbers.js";
import { size, solved, sqrt, table, times, transposed, unit } from "./long-numbers.js";

// The matrices.

const tridiagonal = (n, d, e) =>
  table(n, n, (i, j) => (i === j ? d(i) : Math.abs(i - j) === 1 ? e(Math.max(i, j)) : 0));
const graded = ({ n, d, e }) =>
  tridiagonal(
    n,
    (i) => d[i - 1],
    (i) => e[i - 1],
  );
const reversed = (a) => a.map((row) => row.toReversed()).toReversed();
const banded = (a) =>
  table(a.length, a.length, (i, j) => a[Math.min(i, j) - 1][Math.abs(i - j)] ?? 0);
const joined = (ar, ai) => each(ar, (x, i, j) => complex(x, ai[i - 1][j - 1]));
const beam = (n) => {
  const second = tridiagonal(
    n,
    () => 2,
    () => -1,
  );
  return product(second, second);
};
const laplacian = (m) =>
  table(m * m, m * m, (i, j) => {
    const beside = Math.abs(i - j) === 1 && Math.min(i, j) % m !== 0;
    return i === j ? 4 : beside || Math.abs(i - j) === m ? -1 : 0;
  });
const wilkinson = (n, height) =>
  tridiagonal(
    n,
    (i) => height * Math.abs(11 - i),
    () => 1,
  );
const frank = (n) => table(n, n, (i, j) => (j < i - 1 ? 0 : n + 1 - Math.max(i, j)));
const complexHilbert = ({ h, s }) => each(h, (x, i) => times(x, complex(1, s[i - 1])));

// The problems.

const determinant = (a, exponent) => over(factored(a).determinant, 2n ** BigInt(exponent));
const roots = (a, near = []) => near.map((x) => eigenpair(a, x).root);
const pair = (x) => [re(x), im(x)];

function complexRoots(a, wr, wi, [real, imaginary] = ["wr", "wi"]) {
  const found = roots(
    a,
    wr.map((x, k) => complex(x, wi?.[k])),
  );
  return { [real]: found.map(re), [imaginary]: found.map(im) };
}

/** The vector that `v` stands for, of which only some components may be known, scaled as `v` is. */
function vector(a, v, { root, weight } = {}) {
  const start = list(a.length, (k) => v[k - 1] ?? 0);
  const found = eigenpair(a, root ?? rayleigh(a, start), start).vector;
  const k = start.map(size).indexOf(Math.max(...start.map(size)));
  if (!weight) return scaled(found, over(signed(1, v[k]), found[k]));
  const length = sqrt(dot(found, applied(weight, found)));
  return scaled(found, over(signed(1, times(found[k], v[k])), length));
}

const unitVector = (a, v, root) => vector(a, v, { root, weight: unit(a.length) });
const vectors = (z, find) => transposed(transposed(z).map(find));

function complexVectors(a, vr, vi, rootOf = () => undefined) {
  const v = each(vr, (x, i, j) => x && complex(x, vi?.[i - 1][j - 1]));
  const found = vectors(v, (one, k) => (one[0] ? vector(a, one, { root: rootOf(k) }) : one));
  return [each(found, (x) => x && re(x)), each(found, (x) => x && im(x))];
}

function system(a, { wr = [], wi, vr, vi }, rootOf) {
  const [x, y] = complexVectors(a, vr, vi, rootOf);
  return { ...complexRoots(a, wr, wi), vr: x, vi: y };
}

/** How many roots lie above the shift: the changes of sign among the leading minors, by Sylvester. */
function countAbove(a, shift) {
  let [rest, count] = [shifted(a, shift), 0];
  while (rest.length > 0) {
    const [[pivot, ...row], ...below] = rest;
    if (pivot.re > 0n) count++;
    rest = below.map(([x, ...others]) => {
      const m = over(x, pivot);
      return size(x) === 0 ? others : others.map((y, j) => minus(y, times(m, row[j])));
    });
  }
  return count;
}

const singularValues = (a, near) =>
  roots(
    product(transposed(a), a),
    near.map((x) => times(x, x)),
  ).map((x) => (size(x) < 1e-40 ? 0 : sqrt(x)));

// The reductions, each as the similarity transformation that defines it.

function householder({ a }, { e: signs, z: like }) {
  const n = a.length;
  const { d, e, z } = lanczos(a, n);
  const [diagonal, beside] = [list(n, (i) => d[n - i]), list(n, (i) => e[n - i] ?? 0)];
  const columns = list(n, (j) => {
    const v = z[n - j] ?? [];
    return like && v.length > 0 ? scaled(v, signed(1, dot(v, column(like, j)))) : v;
  });
  return {
    d: diagonal,
    e: beside.map((x, k) => signed(x, signs?.[k])),
    e2: beside.map((x) => times(x, x)),
    z: list(n, (i) => column(columns, i)),
  };
}

function bandReduction({ a }, { superdiagonal, lambda, mu }) {
  const { d, e } = lanczos(banded(a), 1);
  const found = roots(banded(a), mu);
  return {
    diagonal: d,
    superdiagonal: e.map((x, k) => signed(x, superdiagonal[k])),
    mu: found,
    lambda: lambda && found,
  };
}

/** The array after some steps of Hessenberg reduction. A step gives its matrix, and what it leaves below the subdiagonal. */
function reduced(matrix, steps, step) {
  const kept = [];
  let a = each(matrix, (x) => num(x));
  for (let m = 2; m < 2 + steps; m++) {
    const { by, below } = step(column(a, m - 1), m);
    a = product(inverse(by), a, by);
    kept.push(below);
  }
  return each(a, (x, i, j) => (i > j + 1 && j <= steps ? kept[j - 1][i - 1] : x));
}

function eliminated(a, steps) {
  const int = [];
  const weight = (x) => size(re(x)) + size(im(x));
  const h = reduced(a, steps, (v, m) => {
    const p = v.reduce(
      (best, x, k) => (k >= m && weight(x) > weight(v[best - 1]) ? k + 1 : best),
      m,
    );
    int.push(p);
    const swapped = (i) => (i === m ? p : i === p ? m : i);
    const below = list(v.length, (i) => over(v[swapped(i) - 1], v[p - 1]));
    const n = each(unit(v.length), (x, i, j) => (j === m && i > m ? below[i - 1] : x));
    return { by: list(v.length, (i) => n[swapped(i) - 1]), below };
  });
  return { int, a: h, ar: each(h, re), ai: each(h, im) };
}

function reflected({ a }) {
  const d = [];
  const h = reduced(a, a.length - 2, (v, m) => {
    const tail = v.map((x, k) => (k + 1 < m ? 0 : x));
    const u = tail.with(m - 1, plus(v[m - 1], signed(sqrt(dot(tail, tail)), v[m - 1])));
    d.push(u[m - 1]);
    const factor = over(2, dot(u, u));
    const by = each(unit(v.length), (x, i, j) =>
      minus(x, times(factor, times(u[i - 1], u[j - 1]))),
    );
    return { by, below: u };
  });
  return { a: h, d };
}

// The examples.

const hilbertDeterminant = ({ a }) => {
  const d1 = determinant(a, 52);
  return { choldet1: d1, choldet2: d1, symdet: d1, d1 };
};
const inverses = ({ a }) => {
  const x = inverse(a);
  return { x, inv: x, inverse: x, inverse1: x, inverse2: x };
};
const refinement = (inputs) => {
  const x = scaled(column(inverse(inputs.a), inputs.column), inputs.multiple);
  return { correction1: x, x1: x, x2: x };
};
const fit = ({ a, b }) => ({ x: b[0].length > 1 ? leastSquares(a, b) : leastSquares(a, b).flat() });
const slacks = ({ m }) => ({
  J2: list(m, () => 1),
  J1: list(m, (i) => list(m, (k) => `1/${i + k}`).reduce((sum, x) => plus(sum, x))),
});
const rootsOf =
  (matrixOf, ...names) =>
  (inputs, stored) =>
    Object.fromEntries(names.map((name) => [name, roots(matrixOf(inputs), stored[name])]));
const given = ({ a }) => a;
const hessenberg = ({ h }) => h;
const complexGiven = ({ ar, ai }) => joined(ar, ai);
const complexRootsOf =
  (matrixOf) =>
  (inputs, { wr, wi }) =>
    complexRoots(matrixOf(inputs), wr, wi);
const augmented = ({ ar, ai }) => [
  ...ar.map((row, i) => [...row, ...ai[i].map((x) => -x)]),
  ...ai.map((row, i) => [...row, ...ar[i]]),
];
const thirdVector = (inputs, { z, zReflected }) => ({
  z: unitVector(graded(inputs), z),
  zReflected: zReflected && unitVector(reversed(graded(inputs)), zReflected),
});
const squared = ({ n, d, b2 }) =>
  tridiagonal(
    n,
    (i) => d[i - 1],
    (i) => sqrt(b2[i - 1]),
  );
/** Rows beyond the 30th change the ten lowest roots by less than 1e-50. */
const quartic = () =>
  tridiagonal(
    30,
    (i) => i ** 4,
    () => 1,
  );
const complexSystem = (inputs, stored) => system(complexGiven(inputs), stored);
const realSystem = ({ a }, stored) => system(a, stored);

/** The real parts of the roots, which are found from starting points above and below the axis. */
const realParts =
  (heights) =>
  ({ a }, { diagonal }) => ({
    diagonal: diagonal.map((x) => {
      const near = roots(
        a,
        heights.map((y) => complex(x, y)),
      ).map(re);
      return near.find((root) => size(minus(root, x)) < 1e-15) ?? near[0];
    }),
  });

function comeig({ a, z, root }, { re: wr, im: wi, vectorRe, vectorIm }) {
  const matrix = z ? joined(a, z) : a;
  const v = vectorRe && eigenpair(matrix, root).vector;
  const k = vectorRe?.findLastIndex((x, i) => (i === 0 || vectorIm) && size(minus(x, 1)) === 0);
  const found = v && scaled(v, over(1, v[k]));
  return {
    ...complexRoots(matrix, wr, wi, ["re", "im"]),
    vectorRe: found?.map(re),
    vectorIm: found?.map(im),
  };
}

export const confirmations = {
  "I/1:determinants I/2:determinant I/7:determinant": hilbertDeterminant,
  "I/1:inverse-by-columns I/1:inverse I/2:inverse I/3:inverse I/9:inverse": inverses,
  "I/2:first-column I/2:fifth-column I/7:table-1": refinement,
  "I/4:beam": ({ n }) => ({
    x: list(n, (i) => `${i * (41 - i) * (82 - i)}/246`),
    d1: "1681/4096",
  }),
  // The residuals of this closed form are tested in comparer.test.ts.
  "I/5:example-c": ({ side, row, point }) => ({
    x: membrane(side, row, point)[(row - 1) * side + point - 1].toPrecision(14),
  }),
  "I/5:table-3-matrix": rootsOf(({ n }) => beam(n), "A"),
  "I/6:determinants": ({ n, lambda, d2 }) => ({
    d1: lambda.map((x) => determinant(shifted(beam(n), plus(x, "1e-40")), d2)),
    // The book counts a root that equals the shift as above it.
    c: lambda.map((x) => countAbove(beam(n), minus(x, "1e-30"))),
  }),
  "I/6:table-1": (inputs) => ({ x: column(inverse(beam(inputs.n)), inputs.column) }),
  "I/6:table-2": ({ m }, { zr }) => ({ zr: vector(laplacian(m), zr) }),
  "I/6:double-root": ({ m, lambda }) => ({ c: lambda.map((x) => countAbove(laplacian(m), x)) }),
  "I/7:complex-determinant": (inputs) => ({ det: pair(determinant(complexHilbert(inputs), 60)) }),
  "I/7:table-2": (inputs) => {
    const x = column(inverse(complexHilbert(inputs)), 1).map(pair);
    return { x1: x, x2: x };
  },
  "I/8:example-1 I/8:example-2 I/9:least-squares I/10:table-3": fit,
  "I/10:tables-1-2": ({ a }, stored) => ({
    values: singularValues(a, stored.values),
    roots: singularValues(a, stored.roots),
  }),
  "I/10:table-4": ({ n }, { values }) => ({
    values: singularValues(
      table(n, n, (i, j) => (i === j ? 1 : i < j ? -1 : 0)),
      values,
    ),
  }),
  "I/11:order-5 I/11:order-10": slacks,
  "II/1:example-a": rootsOf(({ n }) => table(n, n, Math.max), "eigenvalues"),
  "II/1:example-b": ({ a }, { eigenvalues, vectors: z, clusterTrue }) => {
    const found = vectors(z, (v, k) => unitVector(banded(a), v, eigenvalues[k]));
    return {
      eigenvalues: roots(banded(a), eigenvalues),
      spectrum: roots(banded(a), clusterTrue),
      vectors: found,
      moduli: found.slice(0, 5).flatMap((row) => row.map((x) => signed(x, 1))),
    };
  },
  "II/2:table-1-a-tred1 II/2:table-1-a-tred2 II/2:table-3-a": householder,
  "II/2:table-1-b-tred1 II/2:table-1-b-tred2 II/2:table-3-b": householder,
  "II/2:table-2-a II/2:table-2-b": rootsOf(given, "x"),
  "II/3:table-1-a II/3:table-1-b": rootsOf(given, "d"),
  "II/3:table-2-a": ({ a }, { z }) => ({ z: vectors(z, (v) => unitVector(a, v)) }),
  "II/3:table-3": ({ f, g }, { d, z }) => ({
    d: roots(solved(g, f), d),
    z: vectors(z, (v) => vector(solved(g, f), v, { weight: g })),
  }),
  "II/3:table-4 II/3:table-5 II/4:table-1": rootsOf(graded, "d", "dReflected"),
  "II/3:table-6-x II/3:table-6-y II/4:table-2": thirdVector,
  "II/5:matrix-of-ones": () => ({ x: [0, 50] }),
  "II/5:table-1": rootsOf(
    ({ n }) =>
      tridiagonal(
        n,
        (i) => i ** 4,
        (i) => i - 1,
      ),
    "coarse",
    "medium",
    "upper",
  ),
  "II/5:table-2": rootsOf(({ n }) => wilkinson(n, 10), "x"),
  "II/6:example-a-coarse": rootsOf(squared, "roots"),
  "II/6:example-a": rootsOf(squared, "roots", "eigenvalues"),
  "II/6:example-b II/6:example-b-reversed": rootsOf(quartic, "roots", "eigenvalues"),
  "II/7:table-1 II/7:table-2": rootsOf(({ a, t }) => shifted(banded(a), -t), "eigenvalues"),
  "II/8:table-2 II/8:table-3 II/8:table-4": bandReduction,
  "II/9:example-b": ({ n, M, digits }, { eigenvalues, v2 }) => {
    const place = (i, j) => (i - 1) * n - ((i - 1) * (i - 2)) / 2 + j - i;
    const a = table(n, n, (i, j) => M + digits[place(Math.min(i, j), Math.max(i, j))]);
    return { eigenvalues: roots(a, eigenvalues), v2: unitVector(a, v2) };
  },
  "II/10:table-1": ({ f, g }) => {
    const [l, m] = [cholesky(g), inverse(cholesky(g))];
    const belowF = (a) => each(a, (x, i, j) => (j > i ? f[i - 1][j - 1] : x));
    return { p: belowF(product(m, f, transposed(m))), q: belowF(product(transposed(l), f, l)) };
  },
  "II/10:table-3": ({ f, g }, stored) => ({
    fOverG: roots(solved(g, f), stored.fOverG),
    gOverF: roots(solved(f, g), stored.gOverF),
    fTimesG: roots(product(f, g), stored.fTimesG),
    gTimesF: roots(product(g, f), stored.gTimesF),
  }),
  "II/10:table-4": ({ f, g }, stored) => ({
    fOverG: vector(solved(g, f), stored.fOverG, { weight: g }),
    gOverF: vector(solved(f, g), stored.gOverF, { weight: f }),
    byG: vector(product(f, g), stored.byG, { weight: g }),
    byF: vector(product(f, g), stored.byF, { weight: inverse(f) }),
  }),
  "II/11:table-2": ({ a }, { precise }) => {
    const last = eigenpair(a, complex(precise[5], precise[6])).root;
    const found = [...roots(a, precise.slice(0, 5)), ...pair(last)];
    return { precise: found, roots: found };
  },
  "II/12:example-1": realParts([0, over(sqrt(3), 20)]),
  "II/12:example-2": realParts([0, 1, sqrt(0.5)]),
  "II/12:example-3 II/12:example-4": realParts([0]),
  "II/13:table-1": ({ a }) => eliminated(a, 2),
  "II/13:table-2": reflected,
  "II/13:table-3 II/13:table-4": (inputs) => eliminated(complexGiven(inputs), 2),
  "II/13:table-4-roots": complexRootsOf(complexGiven),
  "II/13:table-5-elimination II/13:table-5-reflections": complexRootsOf(augmented),
  "II/14:table-1 II/14:table-2 II/14:table-2-leading II/14:table-2-trailing":
    complexRootsOf(hessenberg),
  "II/14:table-3 II/14:table-4": complexRootsOf(hessenberg),
  "II/14:table-3-balanced": ({ h }, { wr }) => {
    const d = [0, 5, 13, 22].map((k) => 2 ** k);
    return { wr: roots(h, wr), balanced: each(h, (x, i, j) => over(times(x, d[i - 1]), d[j - 1])) };
  },
  "II/15:table-1 II/15:table-2 II/15:table-3 II/15:table-4": complexSystem,
  "II/15:table-5 II/15:table-6 II/15:table-8": realSystem,
  "II/15:table-7": ({ a }, stored) => system(a, stored, () => complex(0.5, sqrt(0.75))),
  "II/16:matrix": complexRootsOf(({ a, b }) => joined(a, b)),
  "II/16:reflected": complexRootsOf(({ a, b }) => joined(b, a)),
  "II/17:example-1 II/17:example-2 II/17:example-3 II/17:example-4": comeig,
  "II/18:table-1 II/18:table-2": rootsOf(({ n }) => wilkinson(n, 1), "root", "wr"),
  "II/18:table-3": ({ n }, { z }) => ({ z: vectors(z, (v) => vector(frank(n), v)) }),
  "II/18:table-4": (inputs, { wr, wi, zr, zi }) => {
    const { vr, vi, ...found } = system(complexGiven(inputs), { wr, wi, vr: zr, vi: zi });
    return { ...found, zr: vr, zi: vi };
  },
  "Francis:table-8": rootsOf(given, "eigenvalues"),
};

/** Whole numbers and short decimals that the book prints in full, apart from a rounding error. */
export const printedInFull = /^(I\/11:six-parts|II\/11:(table-1|matrix-c|back)) | (sweeps|em)$/;

/** The states of an unfinished iteration. Nothing defines them but the method, so only the print can confirm them. */
export const iterates = [
  "II/6:example-a-coarse eigenvalues",
  "II/6:example-a-coarse errors",
  "II/6:example-a-coarse bounds",
  "II/9:example-b d",
  "II/12:example-1 a",
  "II/12:example-1 t",
  "II/17:example-5 tau",
];
