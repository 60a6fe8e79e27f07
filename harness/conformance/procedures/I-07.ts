import { hilbert } from "../generators/named.js";
import type { Source } from "../generators/random.js";
import { paired } from "../oracles/complex.js";
import { asColumn, norm, table, unit, width, zeros, type Dense } from "../oracles/dense.js";
import { product, ratio } from "../oracles/residuals.js";
import { judgeFactors, judgeRefinement, judgeSolution } from "./crout.js";
import { trial, type Trial } from "./trial.js";

interface Factors {
  a: Dense;
  int: number[];
}

/** What tells the real procedures from the complex ones. */
interface Field {
  /** The reals in one element. */
  parts: number;
  regular(source: Source, n: number): Dense;
  factorise(source: Source, a: Dense): Factors;
  /** A real matrix in this field's storage; in the complex one, times 2 + i. */
  fromReal(a: Dense): Dense;
  toComplex(a: Dense): Dense;
}

const reals: Field = {
  parts: 1,
  regular: (source, n) => source.fullRank(n),
  factorise: (source, a) => source.call("I/7:unsymdet", { n: a.length, eps: source.macheps, a }),
  fromReal: (a) => a,
  toComplex: (a) => paired(a),
};

const complexes: Field = {
  parts: 2,
  regular(source, n) {
    const [large, small] = [source.fullRank(n), source.matrix(n)];
    const turned = large.map(() => source.random() < 0.5);
    return paired(
      large.map((row, i) => (turned[i] ? small[i] : row)),
      large.map((row, i) => (turned[i] ? row.map((x) => 0 - x) : small[i])),
    );
  },
  factorise: (source, a) => source.call("I/7:compdet", { n: a.length, a }),
  fromReal: (a) =>
    paired(
      a.map((row) => row.map((x) => 2 * x)),
      a,
    ),
  toComplex: (a) => a,
};

// prettier-ignore
const pivoting = Object.entries<Dense>({
  "a zero first element": [[0, 1], [1, 0]],
  "a tie for the pivot": [[1, 2], [-1, 2]],
  "rows of unlike lengths": [[2, 64, 512], [8, 16, 1], [1, 1, 0]],
  "a unit matrix": unit(2),
});
const singular: Dense = table(2, 2, () => 1);

/** Whole numbers, with a condition number near 10^4.2: one solution is not enough. */
const hilbert4 = hilbert(4, 4, 420);

/** Its second pivot is k eps of its row's length, and so on one side or the other of 8 eps. */
const nearlySingular = (k: number): { n: number; eps: number; a: Dense } => ({
  n: 2,
  eps: 2 ** -10,
  a: [[1, 0], [1, k * 2 ** -10]], // prettier-ignore
});

function oneTerm(...parts: number[]) {
  const [akr, aki, bkr, bki] = asColumn(parts);
  return { l: 1, s: 1, u: 1, cr: 0, ci: 0, akr, aki, bkr, bki };
}

function solutionTrial(procedure: string, field: Field): Trial {
  return trial({
    procedure,
    generate(source, n) {
      const { a, int } = field.factorise(source, field.regular(source, n));
      const r = source.integer(1, 3);
      return { n, r, a, int, b: source.matrix(n, field.parts * r) };
    },
    judge: ({ a, int, b }, r: { b: Dense }, eps) =>
      judgeSolution(field.toComplex(a), int, field.toComplex(b), field.toComplex(r.b), eps),
  });
}

function refinementTrial(procedure: string, field: Field): Trial {
  const { parts, fromReal, toComplex } = field;
  const system = (source: Source, a: Dense, b: Dense, factorised: Dense = a) => {
    const { a: aa, int: p } = field.factorise(source, factorised);
    return { n: a.length, r: width(b) / parts, a, aa, p, b, eps: source.macheps };
  };
  /** With the factor of another matrix, each pass takes off only a part of the error. */
  const misfit =
    (factor: number, size = 1) =>
    (source: Source) =>
      system(source, fromReal([[1]]), fromReal([[3 * size, size / 8]]), fromReal([[factor]]));
  return trial({
    procedure,
    generate: (source, n) =>
      system(source, field.regular(source, n), source.matrix(n, parts * source.integer(1, 3))),
    special: [
      {
        name: "Hilbert",
        args: (source) => system(source, fromReal(hilbert4), source.matrix(4, 2 * parts)),
      },
      {
        name: "a zero right-hand side",
        args: (source) => system(source, fromReal(hilbert4), zeros(4, parts)),
      },
      { name: "slow convergence", args: misfit(1.25) },
      { name: "corrections that just halve", args: misfit(1.75) },
      { name: "corrections that just fail to halve", exit: "ill", args: misfit(2.5) },
      ...[2 ** -10, 2 ** 10].flatMap((size) => [
        { name: `slow convergence to a solution of size ${size}`, args: misfit(1.25, size) },
        { name: `none to a solution of size ${size}`, exit: "ill", args: misfit(2.5, size) },
      ]),
      { name: "corrections that grow", exit: "ill", args: misfit(0.25) },
    ],
    judge: ({ a, aa, p, b, eps: asked }, { x, bb, l }: { x: Dense; bb: Dense; l?: number }, eps) =>
      judgeRefinement(
        { a: toComplex(a), aa: toComplex(aa), p, b: toComplex(b) },
        { x: toComplex(x), bb: toComplex(bb), l },
        Math.max(eps, asked),
      ),
  });
}

const trials: Trial[] = [
  trial({
    procedure: "I/7:cxInnerprod",
    generate(source, n) {
      const [l, s, u] = source.pick([[1, 1, n], [n, -1, 1], [1, 2, n], [2, 1, n]]); // prettier-ignore
      const [cr, ci] = source.vector(2).map((x) => x * source.scale);
      const [akr, aki, bkr, bki] = source.matrix(4, n);
      return { l, s, u, cr, ci, akr, aki, bkr, bki };
    },
    special: [
      {
        name: "a real part that one length would lose",
        args: ({ macheps: e }) => oneTerm(1 + 2 * e, 1, 1 + 4 * e, 1 + 6 * e),
      },
      {
        name: "an imaginary part that one length would lose",
        args: ({ macheps: e }) => oneTerm(1, 1 + 2 * e, 1 + 4 * e, -1 - 6 * e),
      },
    ],
    judge({ l, s, u, cr, ci, akr, aki, bkr, bki }, { dr, di }: { dr: number; di: number }, eps) {
      const visits = (k: number): boolean =>
        (k - l) * s >= 0 && (u - k) * s >= 0 && (k - l) % s === 0;
      const [ar, ai, br, bi] = [akr, aki, bkr, bki].map((v) => v.filter((_, i) => visits(i + 1)));
      const a = [...ar, ...ai];
      const error = (b: number[], c: number, d: number): number =>
        ratio(
          product([[...a, -1, 1]], asColumn([...b, c, d]))[0][0],
          (eps * Math.abs(d)) / 4 + (a.length * eps ** 2 * (norm(a) * norm(b) + Math.abs(c))) / 64,
        );
      return {
        "real part": error([...br, ...bi.map((x) => -x)], cr, dr),
        "imaginary part": error([...bi, ...br], ci, di),
      };
    },
  }),

  trial({
    procedure: "I/7:unsymdet",
    generate: (source, n) => ({ n, eps: source.macheps, a: reals.regular(source, n) }),
    special: [
      ...pivoting.map(([name, a]) => ({
        name,
        args: ({ macheps }: Source) => ({ n: a.length, eps: macheps, a }),
      })),
      {
        name: "singular",
        exit: "fail",
        args: ({ macheps }) => ({ n: 2, eps: macheps, a: singular }),
      },
      { name: "a pivot just too small", exit: "fail", args: () => nearlySingular(7.5) },
      { name: "a pivot just large enough", args: () => nearlySingular(8.5) },
    ],
    judge: ({ a }, r: Factors & { d1: number; d2: number }, eps) =>
      judgeFactors(paired(a), paired(r.a), r.int, [r.d1, 0, r.d2], eps),
  }),
  solutionTrial("I/7:unsymsol", reals),
  refinementTrial("I/7:unsymAccSolve", reals),

  trial({
    procedure: "I/7:compdet",
    generate: (source, n) => ({ n, a: complexes.regular(source, n) }),
    special: [
      ...pivoting.map(([name, a]) => ({
        name,
        args: () => ({ n: a.length, a: complexes.fromReal(a) }),
      })),
      { name: "an imaginary determinant", args: () => ({ n: 1, a: [[0, 1]] }) },
      { name: "singular", exit: "fail", args: () => ({ n: 2, a: paired(singular, singular) }) },
    ],
    judge: ({ a }, r: Factors & { detr: number; deti: number; dete: number }, eps) =>
      judgeFactors(a, r.a, r.int, [r.detr, r.deti, r.dete], eps),
  }),
  solutionTrial("I/7:compsol", complexes),
  refinementTrial("I/7:cxAccSolve", complexes),
];

export default trials;
