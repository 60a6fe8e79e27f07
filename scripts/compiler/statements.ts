/** The statements of a listing that can hold a slip: those that compute, test or jump. */
import ts from "typescript";
import { all } from "./tuning/syntax.js";

const isStorage = (value: ts.Expression): boolean =>
  ts.isArrayLiteralExpression(value)
    ? value.elements.every(isStorage)
    : ts.isFunctionLike(value) ||
      (ts.isCallExpression(value) &&
        /^(ref|\w*vector|\w*matrix)$/i.test(value.expression.getText()));

/** The expression on which a compound statement turns. `for (;;)` has none. */
export function controlOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isForStatement(node)) return node.condition;
  const isCompound =
    ts.isIfStatement(node) ||
    ts.isWhileStatement(node) ||
    ts.isDoStatement(node) ||
    ts.isForOfStatement(node) ||
    ts.isSwitchStatement(node);
  return isCompound ? node.expression : undefined;
}

export function isCounted(node: ts.Node): node is ts.Statement {
  if (ts.isVariableStatement(node))
    return (
      !ts.isSourceFile(node.parent) &&
      node.declarationList.declarations.some(({ initializer: x }) => x && !isStorage(x))
    );
  return (
    ts.isExpressionStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    ts.isReturnStatement(node) ||
    controlOf(node) !== undefined
  );
}

/** In the order of the text. */
export const statementsIn = (root: ts.Node): ts.Statement[] => all(root, isCounted);

/** Where a statement is, and its text on one line. A compound statement is shown by its head. */
export function described(node: ts.Statement): { line: number; source: string } {
  const file = node.getSourceFile();
  let [start, end] = [node.getStart(), node.end];
  if (ts.isDoStatement(node)) start = file.text.indexOf("while", node.statement.end);
  else if (ts.isIterationStatement(node, false)) end = node.statement.pos;
  else if (ts.isIfStatement(node)) end = node.thenStatement.pos;
  else if (ts.isSwitchStatement(node)) end = node.caseBlock.pos;
  const source = file.text
    .slice(start, end)
    .replace(/\/\/.*/g, "")
    .replace(/(?<=[([])\s+|,?\s+(?=[)\]])|;$/g, "")
    .replace(/\s+/g, " ");
  return { line: file.getLineAndCharacterOfPosition(start).line + 1, source };
}
