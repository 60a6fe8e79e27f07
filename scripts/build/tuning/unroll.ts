/** Repeats the body of each kernel's loop, to test for its end less often. The order is unchanged. */
import ts from "typescript";
import { isKernel } from "./kernels.js";
import { has, isInvariant, isSteady, rewrite } from "./syntax.js";

const TIMES = 8;

/** A longer body gains nothing, and takes longer to compile. */
const LONGEST = 400;

/** Calls are left alone, since the engine inlines only so many in one function. */
const isObstacle = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && !["$imul", "abs"].includes(node.expression.getText());

export function unroll(file: ts.SourceFile): string {
  return rewrite(file, (loop) => {
    if (!isKernel(loop)) return;
    const { initializer, condition, incrementor, statement } = loop;
    if (!initializer || !condition || !incrementor || !ts.isBinaryExpression(condition)) return;
    const [k, relation, limit] = condition.getChildren().map((part) => part.getText());
    const sign = { "<=": "+", ">=": "-" }[relation];
    const step = incrementor.getText();
    const body = statement.getText();
    const counts =
      ts.isIdentifier(condition.left) &&
      step === `${k}${sign}${sign}` &&
      isSteady(k, statement) &&
      isInvariant(condition.right, loop);
    if (!counts || has(statement, isObstacle) || body.replace(/\s/g, "").length > LONGEST) return;
    const round = `${body} ${step};\n`;
    return `{ ${initializer.getText()};
      while (${k} ${sign} ${TIMES - 1} ${relation} ${limit}) {\n${round.repeat(TIMES)}}
      while (${condition.getText()}) { ${round}} }`;
  });
}
