import type { integer, Label, Matrix, Options, real, Vector } from "../../algol/index.js";
import { findRoots } from "./amendments.js";
import type { ComlrRoot } from "./comlr.js";
import { unitaryStep } from "./unitary-step.js";

/** `comlr` as `options.amended` has it: the QR algorithm, on the active block alone. */
export function amendedComlr(
  n: integer,
  macheps: real,
  hr: Matrix,
  hi: Matrix,
  wr: Vector,
  wi: Vector,
  fail: Label,
  options: Options<ComlrRoot>,
): void {
  function step(l: integer, en: integer): void {
    unitaryStep(l, l, en, en, hr, hi);
  }
  findRoots(1, n, macheps, [hr, hi], [wr, wi], step, fail, options);
}
