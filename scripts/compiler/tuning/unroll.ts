/** Repeats the body of an inner loop, to test for its end less often. The order is unchanged. */
import ts from "typescript";
import { isKernel } from "./kernels.js";
import { unmarked } from "./marks.js";
import { functionOf, has, isInnermost, isInvariant, isSteady, rewrite, usesOf } from "./syntax.js";

/** A longer body gains nothing, and takes longer to compile. */
const LONGEST = 400;

/** Calls are left alone, since the engine inlines only so many in one function. */
const isObstacle = (node: ts.Node): boolean =>
  ts.isBreakOrContinueStatement(node) ||
  (ts.isCallExpression(node) && !["$imul", "abs"].includes(node.expression.getText()));

/** An array keeps its size in a loop that makes no calls and stays within its bounds. */
function isFirm(limit: ts.Expression, loop: ts.Node): boolean {
  const isSize =
    ts.isPropertyAccessExpression(limit) && /^(rows|columns|length)$/.test(limit.name.text);
  return isInvariant(isSize ? limit.expression : limit, loop);
}

function unrolled(loop: ts.ForStatement, times: 4 | 8): string | undefined {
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
  if (!counts || has(statement, isObstacle) || unmarked(body).replace(/\s/g, "").length > LONGEST)
    return;
  const rounds = (count: number): string =>
    `(${k} ${sign} ${count - 1} ${relation} ${limit}) {\n${`${body} ${step};\n`.repeat(count)}}\n`;
  // What is left over is done in halves, with no loop to enter.
  const rest = [4, 2, 1].filter((count) => count < times).map((count) => `if ${rounds(count)}`);
  return `{ ${initializer.getText()}; while ${rounds(times)} ${rest.join("")} }`;
}

/** The drivers have no kernels, but at a low order their loops take as long as the procedures'. */
export function unroll(file: ts.SourceFile): string {
  const isDriver = file.fileName.startsWith("procedures/drivers/");
  // A kernel that a twin does not use serves low orders, and would only add to a bundle's size.
  const twin = file.statements
    .filter(ts.isFunctionDeclaration)
    .find(({ name }) => name?.text.endsWith("$transposed"));
  const isMinor = (loop: ts.Node): boolean =>
    !!twin && usesOf(twin, (functionOf(loop) as ts.FunctionDeclaration).name!.text).length === 0;
  return rewrite(file, (loop) => {
    if (isKernel(loop)) return unrolled(loop, isMinor(loop) ? 4 : 8);
    if (isDriver && isInnermost(loop) && !ts.isLabeledStatement(loop.parent))
      return unrolled(loop, 4);
  });
}
