/** The protocol's problems, and the reading of their replies. */
import { besideValues } from "../judging/eigensystem.js";
import { label, shown, shownShape, single, type Label } from "../judging/evidence.js";
import type { Dense } from "../oracles/dense.js";
import type { Evidence } from "../types.js";

export const problemNames = [
  "eig",
  "symmetric-eig",
  "hermitian-eig",
  "svd",
  "solve",
  "lstsq",
  "inverse",
  "cholesky",
  "det",
  "lp",
] as const;
export type ProblemName = (typeof problemNames)[number];

/** Whether the problem's answer has vectors, which `"vectors":false` leaves out. */
export const hasVectors = (problem: string): boolean =>
  ["eig", "symmetric-eig", "hermitian-eig", "svd"].includes(problem);

/** Minimise c·x with ax ≤ b, aeq x = beq, and x ≥ 0 except where `free`. */
export type LinearProgram = {
  problem: "lp";
  c: number[];
  a: Dense;
  b: number[];
  aeq?: Dense;
  beq?: number[];
  free?: boolean[];
};

export type Problem =
  | { problem: "eig"; a: Dense; ai?: Dense; vectors?: boolean }
  | { problem: "symmetric-eig"; a: Dense; b?: Dense; vectors?: boolean }
  | { problem: "hermitian-eig"; a: Dense; ai: Dense; vectors?: boolean }
  | { problem: "svd"; a: Dense; vectors?: boolean }
  | { problem: "solve"; a: Dense; b: Dense; ai?: Dense; bi?: Dense }
  | { problem: "lstsq"; a: Dense; b: Dense }
  | { problem: "inverse"; a: Dense }
  | { problem: "cholesky"; a: Dense }
  | { problem: "det"; a: Dense }
  | LinearProgram;

export type Posed<Name extends ProblemName> = Extract<Problem, { problem: Name }>;

/** Whatever a port sent. */
export type Answer = Record<string, unknown>;

/** A reply of the wrong form. The message says what should have held. */
export class Malformed extends Error {
  constructor(
    message: string,
    readonly evidence: () => Evidence,
  ) {
    super(message);
  }
}

const isList = (x: unknown, n: number): x is unknown[] => Array.isArray(x) && x.length === n;

export function readNumber(x: unknown, name: string): number {
  if (Number.isFinite(x)) return x as number;
  throw new Malformed(`${name} is a finite number`, () =>
    single(name, shown(x), "a finite number"),
  );
}

function requireFinite(
  x: unknown[],
  name: string,
  element: Label,
  truth?: () => number[],
): number[] {
  const k = x.findIndex((y) => !Number.isFinite(y));
  if (k < 0) return x as number[];
  throw new Malformed(`${name} is free of NaN and Infinity`, () =>
    truth && x.every((y) => typeof y === "number")
      ? besideValues(element, x, truth())
      : single(element(k), shown(x[k]), "a finite number"),
  );
}

/** `truth` gives the right values, in any order, to show beside a list that has NaN in it. */
export function readList(x: unknown, name: string, n: number, truth?: () => number[]): number[] {
  if (isList(x, n)) return requireFinite(x, name, label(name), truth);
  throw new Malformed(`${name} is a list of the right length`, () =>
    single(name, shownShape(x), `a list of ${n}`),
  );
}

export function readMatrix(x: unknown, name: string, rows: number, columns: number): Dense {
  if (isList(x, rows) && x.every((row) => isList(row, columns)))
    return x.map((row, i) => requireFinite(row, name, (j) => label(name)(i, j)));
  throw new Malformed(`${name} is a matrix of the right shape`, () =>
    single(name, shownShape(x), `${rows} × ${columns}`),
  );
}

/** Complex vectors by columns, the real parts above the imaginary parts. */
export function readComplexVectors({ vectors }: Answer, n: number): Dense {
  const { re, im } = (vectors ?? {}) as Answer;
  return [...readMatrix(re, "vectors.re", n, n), ...readMatrix(im, "vectors.im", n, n)];
}
