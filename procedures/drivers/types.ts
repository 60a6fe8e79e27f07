import type { Machine } from "../machines/machine.js";

/** A number, or a numeral such as "0.1", "-2.5e-400" or "1/3", which is rounded on the machine. */
export type Entry = number | string;
export type List = ArrayLike<Entry>;
/** A matrix, as an array of rows. */
export type Rows = ArrayLike<List>;

/** Sent when a procedure starts, and after each iteration of those that can tell how far they are. */
export interface Progress {
  procedure: string;
  /** So many roots of `total` have been found. */
  done?: number;
  total?: number;
}

export interface DriverOptions<Numerals extends boolean = boolean> {
  /** A machine's name, or one from `defineMachine`. The default is "ieee". */
  machine?: string | Machine;
  /** The length of the "decimal" machine. */
  digits?: number;
  /** Gives the answer as strings with all the machine's digits, and not as the nearest doubles. */
  numerals?: Numerals;
  progress?: (progress: Progress) => void;
  /** Each value is right to the machine's last place, for the entries exactly as given. */
  accurate?: boolean;
}

export type Real<Numerals extends boolean> = Numerals extends true ? string : number;

/** How an answer was found, and how good it is. */
export interface Report {
  /** The book's procedures that gave the answer, in order. */
  route: string[];
  /** The routes that were tried and given up, each with the reason. */
  abandoned: string[];
  /** Relative, and a small multiple of the machine's precision. docs/drivers.md defines each. */
  residual: number;
  /** With `accurate`: the length of the arithmetic that gave the answer. */
  bits?: number;
  /** With `accurate`: the values on which even the longest arithmetics did not agree. */
  unsettled?: Place[];
}

/** A value or a vector in a result, counted from 0. An element of a list has only a row. */
export interface Place {
  /** The field of the result. */
  part: string;
  row?: number;
  column?: number;
}

/** What `det`, `cholesky` and `lp` add where the machine's own arithmetic left the answer in doubt. */
export interface Doubt {
  /** The longer arithmetic that settled it. */
  longer?: string;
  /** A change in the last digits of A would change half the answer's digits, or more. */
  nearlySingular?: true;
}

export interface EigResult<T = number> extends Report {
  /** The eigenvalues, in ascending order of their real parts. */
  re: T[];
  im: T[];
  /** By columns, of length 1. */
  vectors: { re: T[][]; im: T[][] };
}

/** Which eigenvalues of a symmetric or Hermitian matrix are wanted. Give one at most. */
export interface Selection {
  /** The first and the last, counted from 1 for the least. */
  index?: readonly [first: number, last: number];
  /** Those with from ≤ λ < to. An end that is infinite or null is no bound. */
  interval?: readonly [from: Entry | null, to: Entry | null];
}

/** A result without its vectors, if `V` is false. */
export type Having<V extends boolean, Result> = V extends false
  ? Omit<Result, "vectors" | "u" | "v">
  : Result;

export interface HermitianEigResult<T = number> extends Omit<SymmetricEigResult<T>, "vectors"> {
  /** By columns, with V*V = I. */
  vectors: { re: T[][]; im: T[][] };
}

export interface SymmetricEigResult<T = number> extends Report {
  /** In ascending order. */
  values: T[];
  /** With `index` or `interval`: the place of `values[0]` among all the eigenvalues, from 1. */
  first?: number;
  /** By columns, with VᵀV = I, or VᵀBV = I. */
  vectors: T[][];
}

export interface SvdResult<T = number> extends Report {
  /** The min(m, n) singular values, in descending order. */
  s: T[];
  u: T[][];
  v: T[][];
}

export interface SolveResult<X = number[][]> extends Report {
  x: X;
  /** The imaginary part, if `ai` or `bi` was given. */
  xi?: X;
}

export interface LstsqResult<X = number[][]> extends Report {
  x: X;
  /** The rank that A was taken to have. */
  rank: number;
}

export interface InverseResult<T = number> extends Report {
  x: T[][];
  /** The imaginary part, if `ai` was given. */
  xi?: T[][];
}

export interface CholeskyResult<T = number> extends Report, Doubt {
  /** Lower triangular, with LLᵀ = A. */
  l: T[][];
}

export interface DetResult<T = number> extends Omit<Report, "residual">, Doubt {
  /** The determinant is mantissa × 2^exponent, with 1/2 ≤ |mantissa| ≤ 1; both are 0 if singular. */
  mantissa: T;
  exponent: number;
  /** The determinant itself, unless it is beyond the range. */
  value?: T;
  /** Absent where no trial system could be solved, as for a singular matrix. */
  residual?: number;
}

export type LpResult<T = number> = Report &
  Pick<Doubt, "longer"> &
  (
    | { status: "optimal"; x: T[]; objective: T }
    | { status: "infeasible" | "unbounded"; x?: undefined; objective?: undefined }
  );
