/**
 * A bare listing that tells a probe of each statement and assignment as it runs. The probe is in
 * harness/conformance/tracing/probe.ts. The lines are those of `handbook show --source`.
 */
import path from "node:path";
import MagicString from "magic-string";
import ts from "typescript";
import type { BareListing, Instrumented, Target } from "../../harness/book/listing-types.js";
import { Kinds } from "./kinds.js";
import { isAssignment } from "./listing.js";
import { markedProgram } from "./marked-types.js";
import { controlOf, described, statementsIn } from "./statements.js";
import { translate } from "./translate.js";

/** The book's arrays that start below 0, with what the translation adds to their last subscript. */
const origins: Record<string, Record<string, string>> = {
  "I/6:bandet1": { a: "m1" },
  "I/6:bandet2": { a: "m1" },
  "I/6:symray": { aa: "m" },
  "I/6:unsray": { aa: "m1" },
  "I/11:lp": { u: "m", scale: "m", obj: "m", ad: "m" },
};

/** The name of a variable or an element, and its subscripts. */
function partsOf(place: ts.Node): [ts.Node, ...ts.Expression[]] {
  if (!ts.isElementAccessExpression(place)) return [place];
  return [...partsOf(place.expression), place.argumentExpression];
}

/** Each place with its value, in `x = 1` or in `[x, y] = [y, x]`. */
function pairs(left: ts.Node, right: ts.Expression): [ts.Node, ts.Expression][] {
  if (!ts.isArrayLiteralExpression(left) && !ts.isArrayBindingPattern(left)) return [[left, right]];
  if (!ts.isArrayLiteralExpression(right)) return [];
  return left.elements.map((x, k) => [ts.isBindingElement(x) ? x.name : x, right.elements[k]]);
}

function instrumented(id: string, file: ts.SourceFile, checker: ts.TypeChecker): string {
  const [text, kinds] = [new MagicString(file.text), new Kinds(checker)];
  translate(text, file, kinds, "emulated");
  const statements = statementsIn(file);
  const targets: Target[] = [];

  const wrap = (node: ts.Node, before: string, after: string): void =>
    void text.prependRight(node.getStart(), before).appendLeft(node.end, after);
  const isRef = (node: ts.Node): boolean => checker.getTypeAtLocation(node).symbol?.name === "Ref";

  /** The book's two subscripts, as arguments. */
  function subscripts(array: ts.Node, given: readonly ts.Expression[]): string {
    const written = given.map((i) => text.slice(i.getStart(), i.end));
    const origin = origins[id]?.[array.getText()];
    if (origin && given.length > 0) written.push(`(${written.pop()}) - ${origin}`);
    return [written[0] ?? "undefined", written[1] ?? "undefined"].join(", ");
  }

  /** The counter of a `for` statement shows in the subscripts, and is not told. */
  function isCounter(place: ts.Node, within: ts.Node): boolean {
    if (!ts.isForStatement(within) || kinds.of(place as ts.Expression) !== "integer") return false;
    return (
      within.condition
        ?.getText()
        .split(/[^\w.]+/)
        .includes(place.getText()) ?? false
    );
  }

  /** The start of the call that hands the probe a value on its way to a place. */
  function told(place: ts.Node, isInitialZero = false): string | undefined {
    const within = ts.findAncestor(place, ts.isStatement) as ts.Statement;
    const statement = statements.indexOf(within);
    const isBoolean = checker.getTypeAtLocation(place).flags & ts.TypeFlags.BooleanLike;
    const type = isBoolean ? "boolean" : kinds.of(place as ts.Expression);
    if (statement < 0 || type === "other" || type === "number" || isCounter(place, within)) return;
    const byName = ts.isPropertyAccessExpression(place) && isRef(place.expression);
    const [variable, ...indices] = partsOf(byName ? place.expression : place);
    const name = variable.getText();
    const k = targets.push({ statement, name, type, ...(isInitialZero && { isInitialZero }) }) - 1;
    return byName ? `$p.setRef(${k}, ${name}, ` : `$p.set(${k}, ${subscripts(variable, indices)}, `;
  }

  function assignment(left: ts.Node, right: ts.Expression): void {
    const isDeclared = ts.isVariableDeclaration(left.parent);
    for (const [place, value] of pairs(left, right)) {
      const call = told(place, isDeclared && /^(0|false)$/.test(value.getText()));
      if (call) wrap(value, call, ")");
    }
  }

  /** `k++` and `k += 4` stand only where their value is not used. */
  function step(node: ts.Node, place: ts.Node): void {
    const call = told(place);
    if (call) wrap(node, "(", `, ${place.getText()} = ${call}${place.getText()}))`);
  }

  /** A variable that is passed by name keeps the name that it had first. */
  function naming(declarations: readonly (ts.VariableDeclaration | ts.ParameterDeclaration)[]) {
    return declarations
      .flatMap(({ name }): ts.Node[] =>
        ts.isArrayBindingPattern(name)
          ? name.elements.filter(ts.isBindingElement).map((one) => one.name)
          : [name],
      )
      .filter(isRef)
      .map((name) => ` $p.named(${name.getText()}, "${name.getText()}");`)
      .join("");
  }

  function statement(node: ts.Node, k: number): void {
    const control = controlOf(node);
    if (ts.isForOfStatement(node)) wrap(node.expression, `$p.runs(${k}) ? `, " : []");
    else if (ts.isSwitchStatement(node)) wrap(node.expression, `$p.runs(${k}), `, "");
    else if (ts.isIfStatement(node)) wrap(node.expression, `$p.runs(${k}) === !!(`, ")");
    else if (control) wrap(control, `$p.runs(${k}) && (`, ")");
    else if (ts.isVariableStatement(node)) wrap(node, `$p.runs(${k}); `, "");
    else if (targets.some((target) => target.statement === k))
      wrap(node, `{ $p.runs(${k}); `, " }");
    else wrap(node, `{ if ($p.runs(${k})) `, " }");
  }

  /** Parts first, so that each edit encloses those before it. */
  function visit(node: ts.Node): void {
    node.forEachChild(visit);
    if (isAssignment(node)) {
      if (node.operatorToken.kind === ts.SyntaxKind.EqualsToken) assignment(node.left, node.right);
      else step(node, node.left);
    } else if (ts.isPostfixUnaryExpression(node)) step(node, node.operand);
    else if (ts.isVariableDeclaration(node) && node.initializer)
      assignment(node.name, node.initializer);
    else if (ts.isVariableStatement(node))
      text.appendLeft(node.end, naming(node.declarationList.declarations));
    else if (ts.isFunctionDeclaration(node) && node.body)
      text.appendLeft(node.body.getStart() + 1, naming(node.parameters));
    else if (ts.isCallExpression(node) && node.expression.getText() === "element") {
      const [array, ...row] = partsOf(node.arguments[0]);
      const place = subscripts(array, [...row, node.arguments[1]]);
      wrap(node, "$p.named(", `, "${array.getText()}", ${place})`);
    }
    const k = statements.indexOf(node as ts.Statement);
    if (k >= 0) statement(node, k);
  }

  visit(file);
  const outline: Instrumented = { id, statements: statements.map(described), targets };
  return `const $p = $links.probe(${JSON.stringify(outline)});\n${text}`;
}

/** `texts` stand in for files, by path. The listings are set beside their sources. */
export function instrumenter(
  listings: readonly BareListing[],
  texts: Record<string, string> = {},
): (listing: BareListing) => string {
  const beside = ({ file }: BareListing): string => file.replace(/ts$/, "bare.ts");
  const bare = Object.fromEntries(listings.map((listing) => [beside(listing), listing.text]));
  const program = markedProgram(Object.keys(bare), { ...texts, ...bare });
  return (listing) =>
    instrumented(
      listing.id,
      program.getSourceFile(path.resolve(beside(listing))) as ts.SourceFile,
      program.getTypeChecker(),
    );
}
