import type Big from "big.js";
import type { integer, Matrix, Origin, real, Vector } from "../../procedures/index.js";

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
  /** The results of another run on this example's inputs, at 50 digits or in doubles; a table row after row. */
  precisely(run: string, on?: "decimal" | "ieee"): Record<string, Big[]>;
}

export type Output = real | integer | Big | undefined;

/** The results, under the names of the example's series and in their shapes. */
export type Outputs = Record<string, Output | readonly Output[] | readonly (readonly Output[])[]>;

/** How examples are run, by their ids. */
export type Runs = Record<string, (given: Given) => Outputs>;
