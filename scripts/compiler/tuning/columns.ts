/**
 * Gives a procedure whose inner loops go down columns a twin that transposes its matrices for those
 * loops. The twin runs only where no one could tell: see procedures/algol/transposed.ts.
 */
import path from "node:path";
import ts from "typescript";
import { markOf } from "./marks.js";
import { all, asElement, declarationOf, has, isHot, isInvariant, isSteady } from "./syntax.js";
import { rewrite, usesOf, type Element, type Rule } from "./syntax.js";
import type { Transposable } from "./transposable.js";

type Procedure = ts.FunctionDeclaration & { body: ts.Block };

const parametersOf = ({ parameters }: Procedure, type: RegExp): string[] =>
  parameters.filter((p) => type.test(p.type?.getText() ?? "")).map((p) => p.name.getText());

const isSubscripted = (use: ts.Node): boolean =>
  (use.parent.parent as ts.ElementAccessExpression).expression === use.parent &&
  asElement(use.parent.parent)?.array === use.getText() &&
  (use.parent as ts.ElementAccessExpression).expression === use;

/** Whether the statement's hot loops go down the matrix's columns more than along its rows. */
function goesDown(statement: ts.Statement, matrix: string): boolean {
  let votes = 0;
  for (const loop of all(statement, isHot)) {
    for (const node of all(loop, (part) => asElement(part)?.array === matrix)) {
      const { row, column } = asElement(node) as Element;
      votes += Number(isInvariant(column, loop)) - Number(isInvariant(row, loop));
    }
  }
  return votes > 0 && usesOf(statement, matrix).every(isSubscripted);
}

/** Whether what is assigned to can hold only numbers, and so no matrix or row. */
function takesNumbers(target: ts.Node): boolean {
  if (ts.isArrayLiteralExpression(target)) return target.elements.every(takesNumbers);
  const variable = ts.isIdentifier(target) && declarationOf(target)?.parent;
  const type = variable && (variable as ts.VariableDeclaration).type;
  return (
    !!asElement(target) || (!!type && /^(real|integer|boolean|real\[\])$/.test(type.getText()))
  );
}

/** A matrix or its row may be lent to a call, but no variable may keep it under another name. */
function isKept(use: ts.Node): boolean {
  if (isSubscripted(use)) return false;
  const holder = ts.findAncestor(use, (n) => ts.isStatement(n) || ts.isVariableDeclaration(n));
  if (holder && ts.isVariableDeclaration(holder)) return !takesNumbers(holder.name);
  if (!holder || !ts.isExpressionStatement(holder)) return true;
  const action = holder.expression;
  return ts.isBinaryExpression(action) ? !takesNumbers(action.left) : !ts.isCallExpression(action);
}

/** Whether a matrix can be reached only by its name, from a label, or from an observer. */
function isSafe(procedure: Procedure, { matrices }: Transposable): boolean {
  const { body } = procedure;
  const plain = /^(integer|real|boolean|Label|Options.*|Matrix|Vector.*)$/;
  const labels = parametersOf(procedure, /^Label$/).flatMap((label) => usesOf(body, label));
  const isJump = ({ parent }: ts.Node): boolean =>
    ts.isCallExpression(parent) && parent.arguments.length === 0;
  return (
    parametersOf(procedure, plain).length === procedure.parameters.length &&
    !has(body, ts.isFunctionLike) &&
    labels.every(isJump) &&
    matrices.every((a) => isSteady(a, body) && !usesOf(body, a).some(isKept))
  );
}

/** The statement with the subscripts of the matrices exchanged. A label waits until they are back. */
function transposed(statement: ts.Statement, matrices: string[], labels: string[]): string {
  const rule: Rule = (node) => {
    if (ts.isCallExpression(node) && labels.includes(node.expression.getText()))
      return `$leave(${node.expression.getText()})`;
    const element = asElement(node);
    if (!element || !matrices.includes(element.array)) return;
    return `${element.array}[${rewrite(element.column, rule)}][${rewrite(element.row, rule)}]`;
  };
  return `{
    const $transposed = new $Transposed([${matrices}]);
    try { const [${matrices}] = $transposed.matrices;\n${rewrite(statement, rule)} }
    catch (error) { $transposed.abandon(error); }
    $transposed.restore();
  }`;
}

function withTwin(procedure: Procedure, entry: Transposable): string | undefined {
  if (!isSafe(procedure, entry)) return;
  const { body, parameters } = procedure;
  const labels = parametersOf(procedure, /^Label$/);
  const arrays = parametersOf(procedure, /^(Matrix|Vector)$/);
  const beside = new Set<string>();
  const twin = body.statements.map((statement) => {
    const matrices = entry.matrices.filter((matrix) => goesDown(statement, matrix));
    if (matrices.length === 0) return statement.getText();
    for (const array of arrays) if (usesOf(statement, array).length > 0) beside.add(array);
    return transposed(statement, matrices, labels);
  });
  if (beside.size === 0) return;

  const name = `${procedure.name?.text}$transposed`;
  const names = parameters.map((parameter) => parameter.name.getText());
  const conditions = [
    ...parametersOf(procedure, /^Options/).map(
      (options) => `(!${options}.observe || ${options}.observe.ignoresMatrices)`,
    ),
    `$mayTranspose(${entry.work}, [${entry.matrices}], [${[...beside]}])`,
  ];
  const choice = `{ if (${conditions.join(" && ")}) return ${name}(${names})${markOf(procedure)};`;
  const original = rewrite(procedure, (node) =>
    node === body ? choice + body.getText().slice(1) : undefined,
  );
  return `${original}\nfunction ${name}(${parameters.map((parameter) => parameter.getText())}) {\n${twin.join("\n")}\n}`;
}

export function transposeMatrices(
  file: ts.SourceFile,
  table: Record<string, Transposable>,
): string {
  const isListed = (node: ts.Node): node is Procedure =>
    ts.isFunctionDeclaration(node) && Object.hasOwn(table, node.name?.text ?? "");
  if (!file.statements.some(isListed)) return file.text;
  const text = rewrite(file, (node) =>
    isListed(node) ? withTwin(node, table[node.name?.text as string]) : undefined,
  );
  if (!text.includes("$Transposed")) return file.text;
  const runtime = path.posix.relative(
    path.dirname(file.fileName),
    "procedures/algol/transposed.js",
  );
  return `import { leave as $leave, mayTranspose as $mayTranspose, Transposed as $Transposed } from "${runtime}";\n${text}`;
}
