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

export * from "./linear-systems/01-cholesky/index.js";
export * from "./linear-systems/02-refinement/index.js";
export * from "./linear-systems/03-gauss-jordan/index.js";
export * from "./linear-systems/04-band-cholesky/index.js";
export * from "./linear-systems/05-conjugate-gradients/index.js";
export * from "./linear-systems/06-band-equations/index.js";
export * from "./linear-systems/07-unsymmetric/index.js";
export * from "./linear-systems/08-least-squares/index.js";
export * from "./linear-systems/09-weighted-rows/index.js";
export * from "./linear-systems/10-svd/index.js";
export * from "./linear-systems/11-simplex/index.js";
export * from "./eigenproblem/01-jacobi/index.js";
export * from "./eigenproblem/02-tridiagonalization/index.js";
export * from "./eigenproblem/03-ql/index.js";
export * from "./eigenproblem/04-implicit-ql/index.js";
export * from "./eigenproblem/05-bisection/index.js";
export * from "./eigenproblem/06-rational-qr/index.js";
export * from "./eigenproblem/07-band-qr/index.js";
export * from "./eigenproblem/08-band-reduction/index.js";
export * from "./eigenproblem/09-simultaneous-iteration/index.js";
export * from "./eigenproblem/10-generalized/index.js";
export * from "./eigenproblem/11-balancing/index.js";
export * from "./eigenproblem/12-norm-reducing/index.js";
export * from "./eigenproblem/13-hessenberg/index.js";
export * from "./eigenproblem/14-hqr/index.js";
export * from "./eigenproblem/15-eigenvectors/index.js";
export * from "./eigenproblem/16-complex-lr/index.js";
export * from "./eigenproblem/17-complex-norm-reducing/index.js";
export * from "./eigenproblem/18-inverse-iteration/index.js";
export * from "./qr/index.js";
