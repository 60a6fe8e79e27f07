export {
  booleanMatrix,
  booleanVector,
  copy,
  identity,
  integerVector,
  matrix,
  toArray,
  vector,
  type Entry,
  type Matrix,
  type Origin,
  type Vector,
} from "./algol/arrays.js";
export { Exit, Halt, HandbookError, InputError } from "./algol/errors.js";
export { exitOf, type Label } from "./algol/label.js";
export type { Options } from "./algol/options.js";
export { element, ref, type Ref } from "./algol/ref.js";
export {
  abs,
  entier,
  exp,
  ln,
  macheps,
  power,
  radix,
  real,
  sign,
  sqrt,
  tol,
} from "./algol/standard.js";
export { machine } from "./algol/this-machine.js";
export type { integer } from "./algol/types.js";

export * from "./linear-systems/I-01-cholesky/index.js";
export * from "./linear-systems/I-02-refinement/index.js";
export * from "./linear-systems/I-03-gauss-jordan/index.js";
export * from "./linear-systems/I-04-band-cholesky/index.js";
export * from "./linear-systems/I-05-conjugate-gradients/index.js";
export * from "./linear-systems/I-06-band-equations/index.js";
export * from "./linear-systems/I-07-unsymmetric/index.js";
export * from "./linear-systems/I-08-least-squares/index.js";
export * from "./linear-systems/I-09-weighted-rows/index.js";
export * from "./linear-systems/I-10-svd/index.js";
export * from "./linear-systems/I-11-simplex/index.js";
export * from "./eigenproblem/II-01-jacobi/index.js";
export * from "./eigenproblem/II-02-tridiagonalization/index.js";
export * from "./eigenproblem/II-03-ql/index.js";
export * from "./eigenproblem/II-04-implicit-ql/index.js";
export * from "./eigenproblem/II-05-bisection/index.js";
export * from "./eigenproblem/II-06-rational-qr/index.js";
export * from "./eigenproblem/II-07-band-qr/index.js";
export * from "./eigenproblem/II-08-band-reduction/index.js";
export * from "./eigenproblem/II-09-simultaneous-iteration/index.js";
export * from "./eigenproblem/II-10-generalized/index.js";
export * from "./eigenproblem/II-11-balancing/index.js";
export * from "./eigenproblem/II-12-norm-reducing/index.js";
export * from "./eigenproblem/II-13-hessenberg/index.js";
export * from "./eigenproblem/II-14-hqr/index.js";
export * from "./eigenproblem/II-15-eigenvectors/index.js";
export * from "./eigenproblem/II-16-complex-lr/index.js";
export * from "./eigenproblem/II-17-complex-norm-reducing/index.js";
export * from "./eigenproblem/II-18-inverse-iteration/index.js";
export * from "./qr/index.js";
