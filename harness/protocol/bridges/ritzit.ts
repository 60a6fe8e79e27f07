import { input, procedure } from "../../../procedures/algol/index.js";
import { ritzit } from "../../../procedures/index.js";
import type { integer, Matrix, Options, real, Ref, Vector } from "../../../procedures/index.js";
import { operatorOf } from "./operator.js";

function withMatrix(
  n: integer,
  p: integer,
  km: integer,
  eps: real,
  a: Matrix,
  em: Ref<integer>,
  x: Matrix,
  d: Vector,
  options?: Options,
): void {
  ritzit(n, p, km, eps, operatorOf(a), () => {}, em, x, d, options);
}

const { n, p, km, eps, em, x, d } = ritzit.heading.parameters;
const a = input("real[n, n]", "A in full, in place of op; inf is left out");

export default procedure(withMatrix, {
  ...ritzit.heading,
  parameters: { n, p, km, eps, a, em, x, d },
});
