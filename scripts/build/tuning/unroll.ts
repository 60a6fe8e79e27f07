/** Repeats the body of an inner loop, to test for its end less often. The order is unchanged. */
import ts from "typescript";
import { isKernel } from "./kernels.js";
import { has, isInnermost, isInvariant, isSteady, rewrite } from "./syntax.js";

/** A longer body gains nothing, and takes longer to compile. */
const LONGEST = 400;

/** Calls are left alone, since the engine inlines only so many in one function. */
const isObstacle = (node: ts.Node): boolean =>
  ts.isBreakOrContinueStatement(node) ||
  (ts.isCallExpression(node) && !["$imul", "abs"].includes(node.expression.getText()));

/** The size of an array cannot shrink in a loop that makes no calls. */
function isFirm(limit: ts.Expression, loop: ts.Node): boolean {
  const isSize =
    ts.isPropertyAccessExpression(limit) && /^(rows|columns|length)$/.test(limit.name.text);
  return isInvariant(isSize ? limit.expression : limit, loop);
}

function unrolled(loop: ts.ForStatement, times: number): string | undefined {
  const { initializer, condition, incrementor, statement } = loop;
  if (!initializer || !condition || !incrementor || !ts.isBinaryExpression(condition)) return;
  const [k, relation, limit] = condition.getChildren().map((part) => part.getText());
  const sign = { "<": "+", "<=": "+", ">=": "-" }[relation];
  const step = incrementor.getText();
  const body = statement.getText();
  const counts =
    ts.isIdentifier(condition.left) &&
    step === `${k}${sign}${sign}` &&
    isSteady(k, statement) &&
    isFirm(condition.right, loop);
  if (!counts || has(statement, isObstacle) || body.replace(/\s/g, "").length > LONGEST) return;
  const round = `${body} ${step};\n`;
  return `{ ${initializer.getText()};
    while (${k} ${sign} ${times - 1} ${relation} ${limit}) {\n${round.repeat(times)}}
    while (${condition.getText()}) { ${round}} }`;
}

/** The drivers have no kernels, but at a low order their loops take as long as the procedures'. */
export function unroll(file: ts.SourceFile): string {
  const isDriver = file.fileName.startsWith("procedures/drivers/");
  return rewrite(file, (loop) => {
    if (isKernel(loop)) return unrolled(loop, 8);
    if (isDriver && isInnermost(loop) && !ts.isLabeledStatement(loop.parent))
      return unrolled(loop, 4);
  });
}
