import { input, procedure } from "../../../procedures/algol/index.js";
import { cg } from "../../../procedures/index.js";
import type { GradientOptions, integer, Label, Matrix } from "../../../procedures/index.js";
import type { Ref, Vector } from "../../../procedures/index.js";
import { operatorOf } from "./operator.js";

function withMatrix(
  n: integer,
  p: integer,
  b: Vector,
  a: Matrix,
  x: Vector,
  nn: Ref<integer>,
  q: Vector,
  e: Vector,
  indef?: Label,
  options?: GradientOptions,
): void {
  cg(n, p, b, operatorOf(a), x, nn, q, e, indef, options);
}

const { n, p, b, x, nn, q, e, indef } = cg.heading.parameters;
const a = input("real[abs(n), abs(n)]", "A in full, in place of op");

export default procedure(withMatrix, {
  ...cg.heading,
  parameters: { n, p, b, a, x, nn, q, e, indef },
});
