import type MagicString from "magic-string";
import ts from "typescript";
import type { Kinds } from "./kinds.js";
import type { Arithmetic } from "./layers.js";
import { BuildError } from "./marked-types.js";
import { constantName } from "./prelude.js";

const K = ts.SyntaxKind;

const operations: Record<string, string> = { "+": "$add", "-": "$sub", "*": "$mul", "/": "$div" };
const relations = new Set(["<", "<=", ">", ">=", "===", "!==", "==", "!="]);

/** What follows a constant that a small machine may not hold, so that its use halts. */
const orHalt = (numeral: string): string => ` ?? $beyond("${numeral}")`;

/** The literal of `const name: real = literal` at the top of a module. */
function namedConstant(declaration: ts.Node | undefined): ts.NumericLiteral | undefined {
  if (!declaration || !ts.isVariableDeclaration(declaration)) return;
  const { initializer, parent } = declaration;
  const isTop = ts.isSourceFile(parent.parent.parent);
  return isTop && initializer && ts.isNumericLiteral(initializer) ? initializer : undefined;
}

function isTested(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return true;
  if (ts.isConditionalExpression(parent) || ts.isForStatement(parent))
    return parent.condition === node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === K.ExclamationToken;
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression === node;
  if (ts.isBinaryExpression(parent)) return ["&&", "||"].includes(parent.operatorToken.getText());
  return ts.isSwitchStatement(parent);
}

/**
 * Edits the text of one source file so that each real operation, comparison and literal is the
 * machine's. With native arithmetic only division changes, so that it stops on a zero divisor.
 * Statements and the places assigned to stay where they are, so that further edits can find them.
 */
export function translate(
  text: MagicString,
  file: ts.SourceFile,
  kinds: Kinds,
  arithmetic: Arithmetic,
): void {
  const native = arithmetic === "native";
  const parts = (node: ts.Node): void => node.forEachChild(visit);

  /** A node's parts must have been edited already. */
  function wrap(node: ts.Node, before: string, after: string): void {
    text.prependRight(node.getStart(), before).appendLeft(node.end, after);
  }

  function call(node: ts.BinaryExpression, name: string, after = ""): void {
    [node.left, node.right].forEach(asReal);
    text.update(node.left.end, node.right.getStart(), ", ");
    wrap(node, `${name}(`, `)${after}`);
  }

  function constant(node: ts.NumericLiteral, numeral: string): void {
    if (!Number.isFinite(Number(node.text))) throw BuildError.at(node, "is too large for a double");
    if (native) return;
    text.update(node.getStart(), node.end, constantName(numeral));
    // A named constant halts where it is used, and not as its module is loaded.
    if (!/^[01]$/.test(node.text) && !namedConstant(node.parent))
      wrap(node, "(", `${orHalt(numeral)})`);
  }

  /** An expression whose value is needed as a real: an integer is converted. */
  function asReal(node: ts.Expression): void {
    if (kinds.of(node) !== "integer" || native) return bare(node);
    if (ts.isNumericLiteral(node)) return constant(node, node.text);
    bare(node);
    wrap(node, "$real(", ")");
  }

  function binary(node: ts.BinaryExpression): void {
    const { left, right } = node;
    const operator = node.operatorToken.getText();
    const [leftKind, rightKind] = [kinds.of(left), kinds.of(right)];

    if (relations.has(operator) && (leftKind === "real" || rightKind === "real")) {
      if (right.getText() === "undefined" || right.kind === K.NullKeyword) return parts(node);
      [left, right].forEach((side) => kinds.ofOperand(side));
      return native ? parts(node) : call(node, "$compare", ` ${operator} 0`);
    }
    if (operator === "/=") throw BuildError.at(node, "write the quotient out, or use div()");
    if (kinds.of(node) !== "real") {
      if (leftKind === "integer" && operator.endsWith("=") && rightKind === "real") {
        throw BuildError.at(node, "a real is assigned to an integer; use round()");
      }
      return parts(node);
    }
    if (operator === "=" || operator === "??") return [left, right].forEach(asReal);
    if (operator === ",") return parts(node);
    if (operator === "**") {
      if (right.getText() !== "2")
        throw BuildError.at(node, "only a square may be written so; use power()");
      if (native) return parts(node);
      bare(left);
      text.update(left.end, node.end, ")");
      return wrap(node, "$square(", "");
    }
    if (!operations[operator]) throw BuildError.at(node, `${operator} is not defined for reals`);
    if ("*/".includes(operator) && ts.isPrefixUnaryExpression(left)) {
      throw BuildError.at(
        node,
        `ALGOL negates last: write -(a ${operator} b), or minus(a) ${operator} b`,
      );
    }
    return native && operator !== "/" ? parts(node) : call(node, operations[operator]);
  }

  /** An expression translated, and left of the kind that it is. */
  function bare(node: ts.Expression): void {
    if (ts.isBinaryExpression(node)) return binary(node);
    if (ts.isParenthesizedExpression(node)) return bare(node.expression);
    const isReal = kinds.of(node) === "real";
    if (ts.isConditionalExpression(node) && kinds.of(node) !== "other") {
      visit(node.condition);
      return [node.whenTrue, node.whenFalse].forEach(isReal ? asReal : bare);
    }
    if (!isReal) return parts(node);
    if (ts.isNumericLiteral(node)) return constant(node, node.getText());
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      if (node.operator !== K.MinusToken) throw BuildError.at(node, "is not defined for reals");
      if (native) return parts(node);
      bare(node.operand);
      text.update(node.getStart(), node.operand.getStart(), "$neg(");
      return wrap(node, "", ")");
    }
    if (ts.isAsExpression(node) && kinds.of(node.expression) === "integer")
      return asReal(node.expression);
    const literal = !native && ts.isIdentifier(node) && namedConstant(kinds.declarationOf(node));
    return literal ? wrap(node, "(", `${orHalt(literal.getText())})`) : parts(node);
  }

  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    const { parent } = node;
    if (ts.isIdentifier(node) && (parent as ts.NamedDeclaration).name === node) {
      if (ts.isVariableDeclaration(parent) && kinds.isUndeclared(node)) {
        throw BuildError.at(node, "is neither real nor integer; declare it as one");
      }
      if (!ts.isShorthandPropertyAssignment(parent) || kinds.expectedAt(node) !== "real") return;
      asReal(node);
      return wrap(node, `${node.text}: `, "");
    }
    if (!ts.isExpression(node)) return parts(node);

    const kind = kinds.of(node);
    if (kind === "other") return bare(node);
    if (kind === "real" && isTested(node))
      throw BuildError.at(node, "a real is no condition or subscript");
    if (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== K.EqualsToken)
      return bare(node);
    const expected = kinds.expectedAt(node);
    if (expected === "real") {
      kinds.ofOperand(node);
      return asReal(node);
    }
    const inferred =
      ts.isArrayLiteralExpression(parent) ||
      ts.isArrowFunction(parent) ||
      ts.isPropertyAssignment(parent);
    if (kind === "real" && expected !== "other" && !(inferred && expected === "number")) {
      throw BuildError.at(
        node,
        `a real stands where ${expected === "integer" ? "an integer" : "a bare number"} is declared`,
      );
    }
    return bare(node);
  }

  parts(file);
}
