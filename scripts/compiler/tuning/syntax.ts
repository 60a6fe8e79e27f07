/** What the passes need to know of a piece of code, read from its syntax alone. */
import ts from "typescript";

const K = ts.SyntaxKind;

export function parse(name: string, text: string): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.ES2023,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(name, text, options, true);
}

/** Gives a node's new text, or nothing to keep it and look at its parts. */
export type Rule = (node: ts.Node) => string | undefined;

export function rewrite(root: ts.Node, rule: Rule): string {
  const source = root.getSourceFile();
  let text = "";
  let position = root === source ? 0 : root.getStart(source);
  const visit = (node: ts.Node): void => {
    const replacement = rule(node);
    if (replacement === undefined) return node.forEachChild(visit);
    text += source.text.slice(position, node.getStart(source)) + replacement;
    position = node.end;
  };
  visit(root);
  return text + source.text.slice(position, root.end);
}

/** The nodes of a tree that pass the test, its root included. */
export function all<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[];
export function all(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[];
export function all(root: ts.Node, test: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

export function has(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(root) || root.forEachChild((part) => has(part, test)) === true;
}

/** An identifier that stands for a variable, and not for a property. */
export function isVariable(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  const named = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent);
  return !(named && parent.name === node);
}

export const usesOf = (root: ts.Node, name: string): ts.Node[] =>
  all(root, (node) => isVariable(node) && node.text === name);

export function isCallOf(node: ts.Node, name: string): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.getText() === name;
}

/** The parts of `a[row][column]`. */
export interface Element {
  array: string;
  row: ts.Expression;
  column: ts.Expression;
}

export function asElement(node: ts.Node): Element | undefined {
  if (!ts.isElementAccessExpression(node) || !ts.isElementAccessExpression(node.expression)) return;
  const { expression, argumentExpression: row } = node.expression;
  if (ts.isIdentifier(expression))
    return { array: expression.text, row, column: node.argumentExpression };
}

export const isLoop = (node: ts.Node): node is ts.IterationStatement =>
  ts.isIterationStatement(node, false);

/** A loop with no loop or function inside it. */
export function isInnermost(node: ts.Node): node is ts.ForStatement {
  return (
    ts.isForStatement(node) &&
    !has(node, (part) => part !== node && (isLoop(part) || ts.isFunctionLike(part)))
  );
}

/** An innermost loop within two others: where work of order n³ is done. */
export function isHot(node: ts.Node): node is ts.ForStatement {
  if (!ts.isForStatement(node)) return false;
  let depth = 0;
  for (let outer: ts.Node = node; outer; outer = outer.parent) if (isLoop(outer)) depth++;
  return depth >= 3 && isInnermost(node);
}

export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= K.FirstAssignment && kind <= K.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return parent.operator === K.PlusPlusToken || parent.operator === K.MinusMinusToken;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;
  const inPattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isParenthesizedExpression(parent);
  return inPattern && isAssigned(parent);
}

function isDeclared(node: ts.Node): boolean {
  const { parent } = node;
  const declares =
    ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent);
  return declares && parent.name === node;
}

export const functionOf = (node: ts.Node): ts.Node | undefined =>
  ts.findAncestor(node.parent, ts.isFunctionLike);

function remembered<T>(find: (file: ts.SourceFile) => T): (node: ts.Node) => T {
  const known = new WeakMap<ts.SourceFile, T>();
  return (node) => {
    const file = node.getSourceFile();
    if (!known.has(file)) known.set(file, find(file));
    return known.get(file) as T;
  };
}

/** The names declared in each block, loop and function. */
const scopes = remembered((file) => {
  const isScope = (node: ts.Node): boolean =>
    ts.isBlock(node) || ts.isCaseBlock(node) || isLoop(node) || ts.isFunctionLike(node);
  const names = new Map<ts.Node | undefined, ts.Identifier[]>();
  for (const name of all(file, isVariable).filter(isDeclared)) {
    const scope = ts.findAncestor(name, isScope);
    names.set(scope, [...(names.get(scope) ?? []), name]);
  }
  return names;
});

/** Where a variable is declared, unless that is at the top of a module. */
export function declarationOf(use: ts.Identifier): ts.Identifier | undefined {
  const names = scopes(use);
  for (let scope: ts.Node = use; scope; scope = scope.parent) {
    const name = names.get(scope)?.find(({ text }) => text === use.text);
    if (name) return name;
  }
}

/** The names that some function assigns to without having declared them: any call may change one. */
const shared = remembered((file) => {
  const isOwn = (use: ts.Identifier): boolean => {
    const name = declarationOf(use);
    return !!name && functionOf(name) === functionOf(use);
  };
  const uses = all(file, isVariable).filter((use) => isAssigned(use) && !isOwn(use));
  return new Set(uses.map(({ text }) => text));
});

/** Whether a variable surely keeps its value while `region` runs. */
export function isSteady(name: string, region: ts.Node): boolean {
  return (
    !shared(region).has(name) &&
    !usesOf(region, name).some((use) => isAssigned(use) || isDeclared(use))
  );
}

/** Whether an expression is plain arithmetic on variables that `region` leaves alone. */
export function isInvariant(node: ts.Expression, region: ts.Node): boolean {
  if (ts.isNumericLiteral(node)) return true;
  if (ts.isIdentifier(node)) return isSteady(node.text, region);
  if (ts.isParenthesizedExpression(node)) return isInvariant(node.expression, region);
  return (
    ts.isBinaryExpression(node) &&
    ["+", "-", "*"].includes(node.operatorToken.getText()) &&
    isInvariant(node.left, region) &&
    isInvariant(node.right, region)
  );
}
