/** How each JavaScript library does each job, from plain arrays. */
import { createRequire } from "node:module";
import { table, transpose, zeros, type Dense } from "../../harness/conformance/oracles/dense.js";
import * as built from "./built.js";
import { unpacked, type Entries, type Input } from "./jobs.js";

export const OURS = "this package";

/** For the libraries whose types are missing or too loose to help. */
const require = createRequire(import.meta.url);

const asItIs =
  <Answer>(call: (input: Input) => Answer) =>
  (input: Input) => {
    const answer = call(input);
    return () => answer;
  };

async function ours(): Promise<Entries> {
  const { eig, inverse, solve, svd, symmetricEig } = await built.drivers();
  const { choldet1, matrix, ref, vector } = await built.library();
  return {
    symmetricEig: asItIs(({ a }) => symmetricEig(a)),
    eig: asItIs(({ a }) => eig(a)),
    svd: asItIs(({ a }) => svd(a)),
    solve: asItIs(({ a, b }) => solve(a, b)),
    inverse: asItIs(({ a }) => inverse(a)),
    kdf9: asItIs(({ a }) => symmetricEig(a, { machine: "kdf9" })),
    choldet1({ a: rows }) {
      const [n, a, p] = [rows.length, matrix(rows), vector(rows.length)];
      choldet1(n, a, p, ref(), ref());
      const l = (i: number, j: number): number => (j < i ? a[i][j] : j === i ? 1 / p[i] : 0);
      return () => ({ l: table(n, n, (i, j) => l(i + 1, j + 1)) });
    },
  };
}

async function mlMatrix(): Promise<Entries> {
  const { CHO, EVD, inverse, Matrix, solve, SVD } = await import("ml-matrix");
  const symmetricEig: Entries["symmetricEig"] = ({ a }) => {
    const found = new EVD(a, { assumeSymmetric: true });
    return () => ({ values: found.realEigenvalues, vectors: found.eigenvectorMatrix.to2DArray() });
  };
  return {
    symmetricEig,
    kdf9: symmetricEig,
    eig({ a }) {
      const { realEigenvalues: re, imaginaryEigenvalues: im, eigenvectorMatrix: v } = new EVD(a);
      return () => ({ re, im, vectors: unpacked(v.to2DArray(), im) });
    },
    svd({ a }) {
      const { diagonal: s, leftSingularVectors: u, rightSingularVectors: v } = new SVD(a);
      return () => ({ s, u: u.to2DArray(), v: v.to2DArray() });
    },
    choldet1({ a }) {
      const l = new CHO(a).lowerTriangularMatrix;
      return () => ({ l: l.to2DArray() });
    },
    inverse({ a }) {
      const x = inverse(a);
      return () => ({ x: x.to2DArray() });
    },
    solve({ a, b }) {
      const x = solve(a, Matrix.columnVector(b));
      return () => ({ x: x.to1DArray() });
    },
  };
}

function numeric(): Entries {
  const { eig, inv, solve, svd } = require("numeric");
  return {
    symmetricEig({ a }) {
      const { lambda, E } = eig(a);
      return () => ({ values: lambda.x, vectors: E.x });
    },
    eig({ a }) {
      const { lambda, E } = eig(a);
      const none = (): Dense => zeros(a.length);
      return () => ({
        re: lambda.x,
        im: lambda.y ?? none()[0],
        vectors: { re: E.x, im: E.y ?? none() },
      });
    },
    svd({ a }) {
      const { S, U, V } = svd(a);
      return () => ({ s: S, u: U, v: V });
    },
    solve: asItIs(({ a, b }) => ({ x: solve(a, b) })),
    inverse: asItIs(({ a }) => ({ x: inv(a) })),
  };
}

function svdJs(): Entries {
  const { SVD } = require("svd-js");
  return {
    svd({ a }) {
      const { q, u, v } = SVD(a);
      return () => ({ s: q, u, v });
    },
  };
}

function mathjs(): Entries {
  const { eigs, im, lusolve, re } = require("mathjs");
  const eig: Entries["eig"] = ({ a }) => {
    const pairs: { value: unknown; vector: unknown[] }[] = eigs(a).eigenvectors;
    return () => {
      const values = pairs.map(({ value }) => value);
      const vectors = pairs.map(({ vector }) => vector);
      const parts = { re: transpose(re(vectors)), im: transpose(im(vectors)) };
      return { re: re(values), im: im(values), vectors: parts };
    };
  };
  return {
    eig,
    symmetricEig(input) {
      const answer = eig(input);
      return () => ({ values: answer().re, vectors: answer().vectors.re });
    },
    solve({ a, b }) {
      const x = lusolve(a, b);
      return () => ({ x: x.flat() });
    },
  };
}

export const libraries: Record<string, () => Entries | Promise<Entries>> = {
  [OURS]: ours,
  "ml-matrix": mlMatrix,
  numeric,
  "svd-js": svdJs,
  mathjs,
};
