import ts from "typescript";
import { BuildError, declarationOf } from "./marked-types.js";

/** What an expression is in ALGOL. `number` is one whose declaration does not say. */
export type Kind = "real" | "integer" | "number" | "other";

const K = ts.SyntaxKind;

function join(kinds: readonly Kind[]): Kind {
  return (["real", "number", "integer"] as const).find((kind) => kinds.includes(kind)) ?? "other";
}

/** Reads ALGOL's types off a program with marked types. */
export class Kinds {
  private readonly known = new Map<ts.Node, Kind>();

  constructor(private readonly checker: ts.TypeChecker) {}

  ofType(type: ts.Type | undefined): Kind {
    if (!type) return "other";
    if (type.isUnion()) return join(type.types.map((member) => this.ofType(member)));
    if (type.isNumberLiteral()) return Number.isInteger(type.value) ? "integer" : "number";
    if (type.flags & ts.TypeFlags.Number) return "number";
    const mark = type.isIntersection() && type.getProperty("algol");
    if (!mark) return "other";
    const value = this.checker.getNonNullableType(this.checker.getTypeOfSymbol(mark));
    return value.isUnion() ? "real" : "integer";
  }

  /** What the place where an expression stands is declared to hold. */
  expectedAt(node: ts.Expression): Kind {
    return this.ofType(this.checker.getContextualType(node));
  }

  /** Whether a variable is a bare `number`, or an array or `Ref` of them. */
  isUndeclared(name: ts.Identifier): boolean {
    const bare = (type: ts.Type): boolean =>
      this.ofType(type) === "number" ||
      ((this.checker.isArrayType(type) || type.symbol?.name === "Ref") &&
        this.checker.getTypeArguments(type as ts.TypeReference).some(bare));
    return bare(this.checker.getTypeAtLocation(name));
  }

  declarationOf(name: ts.Identifier): ts.Declaration | undefined {
    return declarationOf(this.checker, name);
  }

  isRealMatrix(node: ts.Expression): boolean {
    const type = this.checker.getNonNullableType(this.checker.getTypeAtLocation(node));
    if (type.symbol?.name !== "Matrix") return false;
    return this.ofType(this.checker.getTypeArguments(type as ts.TypeReference)[0]) === "real";
  }

  of(node: ts.Expression): Kind {
    let kind = this.known.get(node);
    if (!kind) this.known.set(node, (kind = this.find(node)));
    return kind;
  }

  /** The kind of an operand of arithmetic, which must be known. */
  ofOperand(node: ts.Expression): "real" | "integer" {
    const kind = this.of(node);
    if (kind === "real" || kind === "integer") return kind;
    throw BuildError.at(node, "is neither real nor integer; declare it as one");
  }

  private find(node: ts.Expression): Kind {
    if (ts.isNumericLiteral(node)) return /^\d*\.|^\d+e/i.test(node.getText()) ? "real" : "integer";
    if (ts.isParenthesizedExpression(node)) return this.of(node.expression);
    if (ts.isConditionalExpression(node))
      return join([node.whenTrue, node.whenFalse].map((e) => this.of(e)));
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      return node.operator === K.ExclamationToken ? "other" : this.ofOperand(node.operand);
    }
    if (ts.isBinaryExpression(node)) return this.ofBinary(node);
    const kind = this.ofType(this.checker.getTypeAtLocation(node));
    const isLength = ts.isPropertyAccessExpression(node) && node.name.text === "length";
    return kind === "number" && isLength ? "integer" : kind;
  }

  private ofBinary(node: ts.BinaryExpression): Kind {
    const { left, right } = node;
    const operator = node.operatorToken.kind;
    if (operator >= K.FirstAssignment && operator <= K.LastAssignment) return this.of(left);
    if (operator === K.CommaToken) return this.of(right);
    if (operator === K.QuestionQuestionToken) return join([this.of(left), this.of(right)]);
    if (!(this.checker.getTypeAtLocation(node).flags & ts.TypeFlags.NumberLike)) return "other";
    const kind = join([this.ofOperand(left), this.ofOperand(right)]);
    return operator === K.SlashToken ? "real" : kind;
  }
}
