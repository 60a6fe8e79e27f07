/**
 * The code that a port would have: what a procedure runs when it is given no options, without its
 * heading and without the guards that call `halt`. The rule reads the syntax and nothing else.
 */
import ts from "typescript";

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

export class Listing {
  /** Every node of the listing, parents first. */
  readonly nodes = new Set<ts.Node>();
  private readonly used = new Set<ts.Node>();
  /** Assignments to local variables that the listing has not yet been seen to read. */
  private readonly waiting = new Map<ts.Node, ts.Node[]>();

  constructor(
    private readonly checker: ts.TypeChecker,
    root: ts.Node,
  ) {
    this.visit(root);
  }

  private declarationOf(name: ts.Node): ts.Declaration | undefined {
    const symbol = ts.isShorthandPropertyAssignment(name.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(name.parent)
      : this.checker.getSymbolAtLocation(name);
    const isImport = symbol && symbol.flags & ts.SymbolFlags.Alias;
    return (isImport ? this.checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
  }

  /** The value of a condition that the absence of options decides. */
  private decided(given: ts.Expression): boolean | undefined {
    const node = bare(given);
    if (/^(options\.\w+|amended)$/.test(node.getText())) return false;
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
    return node;
  }

  private halts(statement: ts.Node): boolean {
    const node = this.remainder(statement);
    return node !== undefined && ts.isExpressionStatement(node) && calls(node.expression, "halt");
  }

  /** Whether a statement does nothing but halt or observe. */
  private isGuard(statement: ts.Node | undefined): boolean {
    const node = statement && this.remainder(statement);
    if (!node) return true;
    if (ts.isBlock(node))
      return node.statements.length > 0 && node.statements.every((s) => this.isGuard(s));
    if (ts.isIfStatement(node))
      return this.isGuard(node.thenStatement) && this.isGuard(node.elseStatement);
    if (ts.isIterationStatement(node, false)) return this.isGuard(node.statement);
    if (!ts.isExpressionStatement(node) || !ts.isCallExpression(node.expression)) return false;
    if (this.halts(node) || calls(node.expression, "options.observe")) return true;
    const callee = this.declarationOf(node.expression.expression);
    // A guard that counts is made by a function: `const stalled = stallGuard("L3")`.
    if (callee && ts.isVariableDeclaration(callee))
      return /^\w+Guard\(/.test(callee.initializer?.getText() ?? "");
    const body = callee && ts.isFunctionDeclaration(callee) ? callee.body : undefined;
    return body !== undefined && /\bhalt\(/.test(body.getText()) && this.isGuard(body);
  }

  /** The variable that a statement sets, if that is all it does and no caller can see it. */
  private localSetBy(node: ts.Node): ts.Node | undefined {
    if (!ts.isExpressionStatement(node) || !isAssignment(node.expression)) return undefined;
    const { left, right } = node.expression;
    if (isAssignment(right)) return undefined;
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
    // A loop's counter is not used by being stepped.
    if (ts.isForStatement(node.parent) && node.parent.incrementor === node) return;
    // A function or a variable is entered where it is used, not where it is declared.
    if (ts.isFunctionDeclaration(node)) return;
    if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name)) return;
    const local = this.localSetBy(node);
    if (!local || this.used.has(local)) this.enter(node);
    else this.waiting.set(local, [...(this.waiting.get(local) ?? []), node]);
  }

  private enter(node: ts.Node): void {
    if (this.nodes.has(node)) return;
    this.nodes.add(node);
    if (ts.isIdentifier(node)) this.use(this.declarationOf(node));
    else if (ts.isCallExpression(node) && calls(node, "procedure")) this.visit(node.arguments[0]);
    else if (ts.isBlock(node)) {
      for (const statement of node.statements) {
        // What follows `if (!options.observe) continue` is never run.
        const left = ts.isIfStatement(statement) && this.remainder(statement);
        if (left && ts.isBreakOrContinueStatement(left)) break;
        this.visit(statement);
      }
    } else ts.forEachChild(node, (child) => this.visit(child));
  }
}
