/**
 * The code that a port would have: what a procedure runs when it is given no options, without its
 * heading and without the guards that call `halt`. The rule reads the syntax and nothing else.
 * Given one option, it finds that form of the procedure in the same way.
 */
import ts from "typescript";
import { declarationOf } from "./marked-types.js";

const K = ts.SyntaxKind;

function bare(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ? bare(node.expression) : node;
}

export const isAssignment = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) &&
  node.operatorToken.kind >= K.FirstAssignment &&
  node.operatorToken.kind <= K.LastAssignment;

const calls = (node: ts.Node, name: string): boolean =>
  ts.isCallExpression(node) && node.expression.getText() === name;

/** The variable that an expression assigns to or steps. */
function targetOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isPostfixUnaryExpression(node)) return node.operand;
  return isAssignment(node) && !isAssignment(node.right) ? node.left : undefined;
}

const isStep = (node: ts.Node): boolean =>
  !!node.parent && ts.isForStatement(node.parent) && node.parent.incrementor === node;

const isJump = (node: ts.Node): boolean =>
  ts.isBreakOrContinueStatement(node) || ts.isReturnStatement(node);

export type Form = "asRun" | "amended";

export class Listing {
  /** Every node of the listing but the steps of its loops, parents first. */
  readonly nodes = new Set<ts.Node>();
  /** The options that are tested on the way. */
  readonly options = new Set<string>();
  private readonly entered = new Set<ts.Node>();
  private readonly used = new Set<ts.Node>();
  /** Assignments to local variables that the listing has not yet been seen to read. */
  private readonly waiting = new Map<ts.Node, ts.Node[]>();

  constructor(
    private readonly checker: ts.TypeChecker,
    root: ts.Node,
    readonly form?: Form,
  ) {
    if (ts.isFunctionDeclaration(root)) this.use(root);
    else this.visit(root);
    for (const node of this.entered) if (!ts.findAncestor(node, isStep)) this.nodes.add(node);
  }

  has(node: ts.Node): boolean {
    return this.entered.has(node);
  }

  private declarationOf(name: ts.Node): ts.Declaration | undefined {
    return declarationOf(this.checker, name);
  }

  /** The value of a condition that the options decide. */
  decided(given: ts.Expression): boolean | undefined {
    const node = bare(given);
    if (ts.isPropertyAccessExpression(node) && node.expression.getText() === "options") {
      this.options.add(node.name.text);
      return node.name.text === this.form;
    }
    if (ts.isPrefixUnaryExpression(node) && node.operator === K.ExclamationToken) {
      const value = this.decided(node.operand);
      return value === undefined ? undefined : !value;
    }
    if (ts.isIdentifier(node)) {
      const variable = this.declarationOf(node);
      const isConstant = variable && ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Const;
      return isConstant && ts.isVariableDeclaration(variable) && variable.initializer
        ? this.decided(variable.initializer)
        : undefined;
    }
    if (!ts.isBinaryExpression(node)) return undefined;
    const isOr = node.operatorToken.kind === K.BarBarToken;
    if (!isOr && node.operatorToken.kind !== K.AmpersandAmpersandToken) return undefined;
    const [left, right] = [this.decided(node.left), this.decided(node.right)];
    if (left === isOr || right === isOr) return isOr;
    return left === right ? left : undefined;
  }

  /** The part of a node that is left when the options have decided what they can. */
  remainder(node: ts.Node): ts.Node | undefined {
    if (ts.isIfStatement(node) || ts.isConditionalExpression(node)) {
      const [condition, yes, no] = ts.isIfStatement(node)
        ? [node.expression, node.thenStatement, node.elseStatement]
        : [node.condition, node.whenTrue, node.whenFalse];
      // `if (c) S else halt()` is the listing's S, guarded.
      const value = no && this.halts(no) ? true : this.decided(condition);
      const taken = value ? yes : no;
      return value === undefined ? node : taken && this.remainder(taken);
    }
    if (ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(node.operatorToken.getText())) {
      const open = [node.left, node.right].filter((side) => this.decided(side) === undefined);
      if (this.decided(node) !== undefined) return undefined;
      if (open.length === 1) return this.remainder(open[0]);
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === K.QuestionQuestionToken)
      return this.decided(node.left) === false ? node.right : node;
    // `checkedProblem(m, n, problem)` and `precision(…, "1e-8")` check what they hand on.
    if (
      ts.isCallExpression(node) &&
      /^(checked[A-Z]\w*|precision)$/.test(node.expression.getText())
    )
      return this.remainder(node.arguments[node.arguments.length - 1]);
    return node;
  }

  private halts(statement: ts.Node): boolean {
    const node = this.remainder(statement);
    if (node && ts.isThrowStatement(node)) return node.getText().includes("new InputError(");
    return node !== undefined && ts.isExpressionStatement(node) && calls(node.expression, "halt");
  }

  /** Whether a statement does nothing but halt, refuse or observe. */
  private isGuard(statement: ts.Node | undefined): boolean {
    const node = statement && this.remainder(statement);
    if (!node || this.halts(node)) return true;
    if (ts.isBlock(node))
      return node.statements.length > 0 && node.statements.every((s) => this.isGuard(s));
    if (ts.isIfStatement(node))
      return this.isGuard(node.thenStatement) && this.isGuard(node.elseStatement);
    if (ts.isIterationStatement(node, false)) return this.isGuard(node.statement);
    if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return false;
    if (calls(node.expression, "options.observe")) return true;
    const callee = this.declarationOf(node.expression.expression);
    // A guard that counts is made by a function: `const stalled = stallGuard("L3")`.
    if (callee && ts.isVariableDeclaration(callee))
      return /^\w+Guard\(/.test(callee.initializer?.getText() ?? "");
    const body = callee && ts.isFunctionDeclaration(callee) ? callee.body : undefined;
    return body !== undefined && /\b(halt|InputError)\(/.test(body.getText()) && this.isGuard(body);
  }

  /** The variable that a statement or a step sets, if that is all it does and no caller can see it. */
  private localSetBy(node: ts.Node): ts.Node | undefined {
    const action = ts.isExpressionStatement(node) ? node.expression : isStep(node) && node;
    const left = action && targetOf(action);
    if (!left) return undefined;
    const variable = this.declarationOf(
      ts.isElementAccessExpression(left) ? left.expression : left,
    );
    if (!variable || !ts.isVariableDeclaration(variable)) return undefined;
    const isNewVector = /^\w*vector\(/i.test(variable.initializer?.getText() ?? "");
    return ts.isIdentifier(left) || isNewVector ? variable : undefined;
  }

  private use(declaration: ts.Node | undefined): void {
    if (!declaration || this.used.has(declaration)) return;
    this.used.add(declaration);
    if (/\/(algol|machines|node_modules)\//.test(declaration.getSourceFile().fileName)) return;
    const isDefinition =
      ts.isFunctionDeclaration(declaration) ||
      ts.isVariableDeclaration(declaration) ||
      ts.isExportAssignment(declaration);
    if (isDefinition) this.enter(declaration);
    for (const assignment of this.waiting.get(declaration) ?? []) this.enter(assignment);
  }

  private visit(given: ts.Node): void {
    const node = this.remainder(given);
    if (!node || ts.isTypeNode(node) || (ts.isStatement(node) && this.isGuard(node))) return;
    // A function or a variable is entered where it is used, not where it is declared.
    if (ts.isFunctionDeclaration(node)) return;
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name)) return;
    const local = this.localSetBy(node);
    if (!local || this.used.has(local)) this.enter(node);
    else this.waiting.set(local, [...(this.waiting.get(local) ?? []), node]);
  }

  private enter(node: ts.Node): void {
    if (this.entered.has(node)) return;
    this.entered.add(node);
    if (ts.isIdentifier(node)) this.use(this.declarationOf(node));
    else if (ts.isCallExpression(node) && calls(node, "procedure")) this.visit(node.arguments[0]);
    else if (ts.isBlock(node)) {
      for (const statement of node.statements) {
        const left = ts.isIfStatement(statement) && this.remainder(statement);
        // A last `continue` that only passes over the observer is no part of the listing.
        if (left && statement.expression.getText() === "!options.observe") break;
        this.visit(statement);
        if (left && isJump(left)) break;
      }
    } else ts.forEachChild(node, (child) => this.visit(child));
  }
}
