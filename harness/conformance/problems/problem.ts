/** The protocol's problems, and the reading of their replies. */
import type { Dense } from "../oracles/dense.js";

export const problemNames = [
  "eig",
  "symmetric-eig",
  "svd",
  "solve",
  "lstsq",
  "inverse",
  "cholesky",
  "det",
  "lp",
] as const;
export type ProblemName = (typeof problemNames)[number];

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
  | { problem: "eig"; a: Dense; ai?: Dense }
  | { problem: "symmetric-eig"; a: Dense; b?: Dense }
  | { problem: "svd"; a: Dense }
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
export class Malformed extends Error {}

const isList = (x: unknown, n: number): x is unknown[] => Array.isArray(x) && x.length === n;

export function readNumber(x: unknown, name: string): number {
  if (Number.isFinite(x)) return x as number;
  throw new Malformed(`${name} is a finite number`);
}

export function readList(x: unknown, name: string, n: number): number[] {
  if (!isList(x, n)) throw new Malformed(`${name} is a list of the right length`);
  if (!x.every(Number.isFinite)) throw new Malformed(`${name} is free of NaN and Infinity`);
  return x as number[];
}

export function readMatrix(x: unknown, name: string, rows: number, columns: number): Dense {
  if (!isList(x, rows) || !x.every((row) => isList(row, columns)))
    throw new Malformed(`${name} is a matrix of the right shape`);
  return x.map((row) => readList(row, name, columns));
}
