import type Big from "big.js";
import type { integer, Matrix, Origin, real, Vector } from "../../procedures/index.js";
import type { Machine } from "../../procedures/machines/machine.js";

/** What the run of an example is given: its inputs from the reference data, on the chosen machine. */
export interface Given {
  /** To be passed to each procedure: `asRun` is set in an as-run example, except to check the listing. */
  readonly options: { asRun?: boolean };
  /** Whether this is the machine that printed the example. */
  readonly atHome: boolean;
  integer(name: string): integer;
  boolean(name: string): boolean;
  real(name: string): real;
  /** An input that stands for the machine precision. Elsewhere it keeps its ratio to `macheps`. */
  precision(name: string): real;
  integers(name: string): integer[];
  vector(name: string, origin?: Origin): Vector;
  matrix(name: string, origin?: Origin): Matrix;
  /** The exact value of a real, for figures that the book did not compute on the machine. */
  exact(x: real): Big;
  /** A list that the run "ID/true" gave at 50 digits, from the stored true values. */
  truth(name: string): Big[];
  /** The solution of I/5's Dirichlet problem, in closed form. */
  membrane(side: integer, row: integer, point: integer): Big[];
}

export type Output = real | integer | Big | undefined;

/** The results, under the names of the example's series and in their shapes. */
export type Outputs = Record<string, Output | readonly Output[] | readonly (readonly Output[])[]>;

/** A run's results, with the machine that they are numbers of. */
export interface Run {
  machine: Machine;
  outputs: Outputs;
}

/**
 * How examples are run, by their ids. The true values come from the same run at 50 digits, unless a
 * run "ID/true" gives them: where a method stops at a fixed tolerance, or a column holds errors.
 */
export type Runs = Record<string, (given: Given) => Outputs>;
