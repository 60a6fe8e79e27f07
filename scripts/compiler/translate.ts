import ts from "typescript";
import type { Kinds } from "./kinds.js";
import type { Arithmetic } from "./layers.js";
import { BuildError } from "./marked-types.js";
import { MOST_REALS } from "./tuning/kernels.js";

const K = ts.SyntaxKind;

const operations: Record<string, string> = { "+": "$add", "-": "$sub", "*": "$mul", "/": "$div" };
const relations = new Set(["<", "<=", ">", ">=", "===", "!=="]);

/** A real literal becomes a variable of the prelude whose name spells it: 6.25e-2 is `$c6_25eM2`. */
const constant = (numeral: string): string =>
  "$c" + numeral.replaceAll("_", "").replace(".", "_").replace("-", "M").replace("+", "");

/** The declarations that translated code relies on, given that code. */
export function prelude(code: string): string {
  const constants = [...new Set(code.match(/\$c\d\w*/g))].map((name) => {
    const numeral = name.slice(2).replace("_", ".").replace("M", "-");
    return `const ${name} = $constant("${numeral}");`;
  });
  return `
const { add: $add, sub: $sub, mul: $mul, div: $div, neg: $neg, compare: $compare, fromNumber: $real, accumulator: $accumulator } = $links.machine.machine;
const $reals = new Float64Array(${MOST_REALS});
const $imul = Math.imul;
const $square = (x) => $mul(x, x);
// A constant beyond a small machine's range must stop only the statement that uses it.
const $constant = (numeral) => { try { return $links.machine.machine.parse(numeral); } catch { return NaN; } };
${constants.join("\n")}`;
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
 * Rewrites one source file so that each real operation, comparison and literal is the machine's.
 * With native arithmetic only division changes, so that it stops on a zero divisor.
 */
export function translate(file: ts.SourceFile, kinds: Kinds, arithmetic: Arithmetic): string {
  const native = arithmetic === "native";

  /** The node's own text around its translated children. */
  function copy(node: ts.Node, child: (node: ts.Node) => string = visit): string {
    let text = "";
    let position = node.getStart();
    node.forEachChild((part) => {
      text += file.text.slice(position, part.getStart()) + child(part);
      position = part.end;
    });
    return text + file.text.slice(position, node.end);
  }

  /** An expression whose value is needed as a real: an integer is converted. */
  function asReal(node: ts.Expression): string {
    if (kinds.of(node) !== "integer" || native) return bare(node);
    return ts.isNumericLiteral(node) ? constant(node.text) : `$real(${bare(node)})`;
  }

  function binary(node: ts.BinaryExpression): string {
    const { left, right } = node;
    const operator = node.operatorToken.getText();
    const [leftKind, rightKind] = [kinds.of(left), kinds.of(right)];

    if (relations.has(operator) && (leftKind === "real" || rightKind === "real")) {
      if (right.getText() === "undefined" || right.kind === K.NullKeyword) return copy(node);
      [left, right].forEach((side) => kinds.ofOperand(side));
      return native ? copy(node) : `$compare(${asReal(left)}, ${asReal(right)}) ${operator} 0`;
    }
    if (operator === "/=") throw BuildError.at(node, "write the quotient out, or use div()");
    if (kinds.of(node) !== "real") {
      if (leftKind === "integer" && operator.endsWith("=") && rightKind === "real") {
        throw BuildError.at(node, "a real is assigned to an integer; use round()");
      }
      return copy(node);
    }
    if (operator === "=") return `${bare(left)} = ${asReal(right)}`;
    if (operator === "??") return `${asReal(left)} ?? ${asReal(right)}`;
    if (operator === ",") return copy(node);
    if (operator === "**") {
      if (right.getText() !== "2")
        throw BuildError.at(node, "only a square may be written so; use power()");
      return native ? copy(node) : `$square(${bare(left)})`;
    }
    if (!operations[operator]) throw BuildError.at(node, `${operator} is not defined for reals`);
    if ("*/".includes(operator) && ts.isPrefixUnaryExpression(left)) {
      throw BuildError.at(
        node,
        `ALGOL negates last: write -(a ${operator} b), or minus(a) ${operator} b`,
      );
    }
    if (native && operator !== "/") return copy(node);
    return `${operations[operator]}(${asReal(left)}, ${asReal(right)})`;
  }

  /** An expression translated, and left of the kind that it is. */
  function bare(node: ts.Expression): string {
    if (ts.isBinaryExpression(node)) return binary(node);
    if (ts.isParenthesizedExpression(node)) return `(${bare(node.expression)})`;
    const isReal = kinds.of(node) === "real";
    if (ts.isConditionalExpression(node) && kinds.of(node) !== "other") {
      const branch = isReal ? asReal : bare;
      return `${visit(node.condition)} ? ${branch(node.whenTrue)} : ${branch(node.whenFalse)}`;
    }
    if (!isReal) return copy(node);
    if (ts.isNumericLiteral(node)) return native ? node.getText() : constant(node.getText());
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      if (node.operator !== K.MinusToken) throw BuildError.at(node, "is not defined for reals");
      return native ? copy(node) : `$neg(${bare(node.operand)})`;
    }
    if (ts.isAsExpression(node) && kinds.of(node.expression) === "integer")
      return asReal(node.expression);
    return copy(node);
  }

  function visit(node: ts.Node): string {
    if (ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
      return node.getText();
    const { parent } = node;
    if (ts.isIdentifier(node) && (parent as ts.NamedDeclaration).name === node) {
      if (ts.isVariableDeclaration(parent) && kinds.isUndeclared(node)) {
        throw BuildError.at(node, "is neither real nor integer; declare it as one");
      }
      const converted =
        ts.isShorthandPropertyAssignment(parent) && kinds.expectedAt(node) === "real";
      return converted ? `${node.text}: ${asReal(node)}` : node.text;
    }
    if (!ts.isExpression(node)) return copy(node);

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

  return copy(file);
}
