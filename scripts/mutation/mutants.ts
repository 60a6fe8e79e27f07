/** The slips that can be made at each node of a listing. */
import ts from "typescript";
import { relative } from "../build/files.js";
import type { Kinds } from "../compiler/kinds.js";
import { isAssignment, type Listing } from "../compiler/listing.js";

export const kinds = ["operator", "sign", "comparison", "bound", "subscript", "statement"] as const;
export type Kind = (typeof kinds)[number];

export interface Mutant {
  kind: Kind;
  file: string;
  line: number;
  /** The characters from `start` to `end` of the file are `before`, and become `after`. */
  start: number;
  end: number;
  before: string;
  after: string;
  /** `after`, with a call of `$reached` that shows whether it was ever run. */
  probed: string;
}

const operators: Record<string, string> = {
  "+": "-",
  "-": "+",
  "*": "/",
  "/": "*",
  "**": "*",
  "&&": "||",
  "||": "&&",
};

/** Each is negated, and moved across its boundary. */
const comparisons: Record<string, string[]> = {
  "<": [">=", "<="],
  "<=": [">", "<"],
  ">": ["<=", ">="],
  ">=": ["<", ">"],
  "===": ["!=="],
  "!==": ["==="],
};

const text = (node: ts.Node): string => node.getText();

const operand = (node: ts.Expression): string =>
  ts.isBinaryExpression(node) || ts.isConditionalExpression(node) ? `(${text(node)})` : text(node);

const isZero = (node: ts.Node): boolean => ts.isNumericLiteral(node) && Number(node.text) === 0;

function mutant(kind: Kind, node: ts.Node, after: string, probed?: string): Mutant {
  const source = node.getSourceFile();
  const start = node.getStart();
  return {
    kind,
    file: relative(source.fileName),
    line: source.getLineAndCharacterOfPosition(start).line + 1,
    start,
    end: node.end,
    before: text(node),
    after,
    probed: probed ?? `($reached(), ${after})`,
  };
}

function ofBinary(node: ts.BinaryExpression, types: Kinds): Mutant[] {
  const symbol = text(node.operatorToken);
  const joined = (other: string): string => `${operand(node.left)} ${other} ${operand(node.right)}`;
  if (symbol in operators) {
    // A quotient is no subscript.
    const other = symbol === "*" && types.of(node) === "integer" ? "+" : operators[symbol];
    return [mutant("operator", node, joined(other))];
  }
  // The test of a for statement is a bound.
  if (ts.isForStatement(node.parent)) return [];
  return (comparisons[symbol] ?? []).map((other) => mutant("comparison", node, joined(other)));
}

function ofBounds({ initializer, condition }: ts.ForStatement, listing: Listing): Mutant[] {
  const first =
    initializer && ts.isVariableDeclarationList(initializer)
      ? initializer.declarations[0].initializer
      : initializer && isAssignment(initializer) && initializer.right;
  const last =
    condition &&
    ts.isBinaryExpression(condition) &&
    text(condition.operatorToken) in comparisons &&
    condition.right;
  return [first, last].flatMap((bound) =>
    bound && listing.nodes.has(bound)
      ? ["+", "-"].map((by) => mutant("bound", bound, `${operand(bound)} ${by} 1`))
      : [],
  );
}

function ofSubscripts(node: ts.ElementAccessExpression): Mutant[] {
  const { expression: row, argumentExpression: j } = node;
  const moved = ["+", "-"].map((by) => `${operand(j)} ${by} 1`);
  const written = (array: ts.Node, first: string, rest = ""): Mutant =>
    mutant(
      "subscript",
      node,
      `${text(array)}[${first}]${rest}`,
      `${text(array)}[($reached(), ${first})]${rest}`,
    );
  const all = moved.map((subscript) => written(row, subscript));
  if (ts.isElementAccessExpression(row) && text(row.argumentExpression) !== text(j))
    all.push(written(row.expression, text(j), `[${text(row.argumentExpression)}]`));
  return all;
}

/** A value that is assigned, in a statement or in a declaration, may get the wrong sign. */
function ofValue(value: ts.Expression, listing: Listing, types: Kinds): Mutant[] {
  const left = listing.remainder(value);
  if (!left || isZero(left) || isAssignment(left) || ts.isPrefixUnaryExpression(left)) return [];
  return types.of(value) === "real" ? [mutant("sign", value, `-${operand(value)}`)] : [];
}

/** A declaration with a value stands for the listing's assignment. Without it, the variable is 0. */
function ofDeclaration(node: ts.VariableDeclaration, listing: Listing, types: Kinds): Mutant[] {
  const { initializer: value, type } = node;
  if (!value || !type || !/^(real|integer)$/.test(text(type))) return [];
  if (ts.isForStatement(node.parent.parent) || isZero(listing.remainder(value) ?? value)) return [];
  return [mutant("statement", value, "0"), ...ofValue(value, listing, types)];
}

export function mutantsAt(node: ts.Node, listing: Listing, types: Kinds): Mutant[] {
  if (isAssignment(node)) return ofValue(node.right, listing, types);
  if (ts.isBinaryExpression(node)) return ofBinary(node, types);
  if (ts.isForStatement(node)) return ofBounds(node, listing);
  if (ts.isElementAccessExpression(node)) return ofSubscripts(node);
  if (ts.isVariableDeclaration(node)) return ofDeclaration(node, listing, types);
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken)
    return [mutant("sign", node, text(node.operand))];
  if (ts.isCallExpression(node) && /^(abs|minus)$/.test(text(node.expression)))
    return [mutant("sign", node, operand(node.arguments[0]))];
  if (ts.isExpressionStatement(node) || ts.isBreakOrContinueStatement(node))
    return [mutant("statement", node, ";", "$reached();")];
  return [];
}
