/**
 * Writes out what `Listing` keeps of a procedure, as a module: its imports, the procedure, and then
 * the helpers and types that it needs. Another procedure of the book is imported. Layout is left
 * to Prettier.
 */
import path from "node:path";
import ts from "typescript";
import { Listing, type Form } from "./listing.js";
import { symbolOf } from "./marked-types.js";
import { all, usesOf } from "./tuning/syntax.js";

/** The function that a file's `export default procedure(f, heading)` makes public. */
export function bodyIn(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
): ts.FunctionDeclaration | undefined {
  const made = file.statements.find(ts.isExportAssignment)?.expression;
  if (!made || !ts.isCallExpression(made)) return undefined;
  return checker
    .getSymbolAtLocation(made.arguments[0])
    ?.declarations?.find(ts.isFunctionDeclaration);
}

const isErratum = (comment: string): boolean => /^\/\/ Errat(um|a) /.test(comment);
const speaksOfOptions = (comment: string): boolean =>
  /\b(options?|amended|amendments?|as[- ]?run|observer?|halts?|guard)\b/i.test(comment);
const isOptions = (node: ts.Node): boolean =>
  (ts.isParameter(node) ? node.name : node).getText() === "options";

export class Printer {
  readonly text: string;
  private readonly listing: Listing;
  private readonly written = new Map<ts.Node, string>();
  /** The statements of modules that are to be written. The set grows as it is walked. */
  private readonly needed = new Set<ts.Node>();
  /** By the start of an import statement and its module, the names. */
  private readonly imports = new Map<string, Set<string>>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly body: ts.FunctionDeclaration,
    private readonly bare: Listing,
    private readonly form?: Form,
  ) {
    this.listing = form ? new Listing(checker, body, form) : this.bare;
    const texts = new Map<ts.Node, string>();
    for (const node of this.needed.add(body)) texts.set(node, this.definition(node));
    // A constant follows those that it is made from: in its own file, or in one that was found later.
    const found = [...this.needed];
    const files = found.map((node) => node.getSourceFile());
    const depth = (node: ts.Node): number => files.indexOf(node.getSourceFile());
    const constants = found
      .filter(ts.isVariableStatement)
      .sort((a, b) => depth(b) - depth(a) || a.pos - b.pos);
    const rest = found.filter((node) => !ts.isVariableStatement(node));
    const parts = [...rest, ...constants].map((node) => texts.get(node));
    const byName = (a: string, b: string): number => a.localeCompare(b, "en");
    const imports = [...this.imports]
      .sort(
        ([a], [b]) => Number(b.includes("/algol/")) - Number(a.includes("/algol/")) || byName(a, b),
      )
      .map(([line, names]) => line.replace("*", `{ ${[...names].sort(byName).join(", ")} }`));
    this.text = [imports.join("\n"), ...parts].join("\n\n");
  }

  /** The statement at the top of a module that declares a name, if one does. */
  private definitionOf(name: ts.Node): ts.Node | undefined {
    const declaration = symbolOf(this.checker, name)?.declarations?.[0];
    const node =
      declaration && ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
    const isOurs = node?.parent && ts.isSourceFile(node.parent) && !node.parent.isDeclarationFile;
    return isOurs ? node : undefined;
  }

  private isProcedure(node: ts.Node | undefined): node is ts.FunctionDeclaration {
    return !!node && bodyIn(this.checker, node.getSourceFile()) === node;
  }

  /** Sees to it that a name is imported or defined. */
  private need(name: ts.Identifier): void {
    const node = this.definitionOf(name);
    if (!node || node === this.body) return;
    const { fileName } = node.getSourceFile();
    const isAlgol = /\/(algol|machines)\//.test(fileName);
    if (!isAlgol && !this.isProcedure(node)) return void this.needed.add(node);
    const file = isAlgol ? "procedures/algol/index.ts" : fileName;
    const from = path
      .relative(path.dirname(this.body.getSourceFile().fileName), file)
      .replaceAll(path.sep, "/")
      .replace(/^(?!\.)/, "./")
      .replace(/\.ts$/, ".js");
    const line = `import ${ts.isPartOfTypeNode(name) ? "type " : ""}* from "${from}";`;
    this.imports.set(line, (this.imports.get(line) ?? new Set<string>()).add(name.text));
    // `real` is a type and a function, and one import gives both.
    if (this.imports.get(line.replace("type ", ""))?.has("real"))
      this.imports.get(`import type * from "${from}";`)?.delete("real");
  }

  private definition(node: ts.Node): string {
    const comments = this.commentsBefore(node).slice(-1);
    const isKept = (comment: string): boolean =>
      !speaksOfOptions(comment) || (ts.isFunctionDeclaration(node) && !this.bare.has(node));
    // The rest of a procedure's comment is its contract, which goes with the heading.
    const opening = (comment: string): string =>
      node === this.body
        ? comment
            .replace(/\n \*\n[^]*/, "\n */")
            .replace(/^\/\*\*\n \*(.{0,93})\n \*\//, "/**$1 */")
        : comment;
    const text = this.parts(node);
    return [
      ...comments.map(opening).filter(isKept),
      node === this.body ? text : text.replace(/^export /, ""),
    ].join("\n");
  }

  /** A run of `//` lines is one comment, but each that names an erratum stands alone. */
  private commentsBefore(node: ts.Node): string[] {
    const { text } = node.getSourceFile();
    const comments: string[] = [];
    for (const { pos, end } of ts.getLeadingCommentRanges(text, node.pos) ?? []) {
      const [comment, last] = [text.slice(pos, end), comments.at(-1) ?? ""];
      const goesOn = [comment, last].every((c) => c.startsWith("//") && !isErratum(c));
      comments.push(goesOn ? `${comments.pop()}\n${comment}` : comment);
    }
    return comments;
  }

  /** A list of statements, with the comments and blank lines of those that are kept. */
  private list(statements: readonly ts.Statement[]): string {
    let text = "";
    for (const statement of statements) {
      const source = statement.getSourceFile().text;
      if (/\n\s*\n/.test(source.slice(statement.pos, statement.getStart()))) text += "\n";
      const left = this.listing.remainder(statement);
      const code = this.opens(statement, left) ? this.list(left.statements) : this.any(statement);
      const isKept = (comment: string): boolean => {
        if (isErratum(comment)) return this.form === "amended";
        const isNew = !!left && !this.bare.has(left) && !ts.isVariableStatement(left);
        return code !== "" && (isNew || !speaksOfOptions(comment));
      };
      const before = this.commentsBefore(statement).filter(isKept);
      const [after = ""] = (ts.getTrailingCommentRanges(source, statement.end) ?? [])
        .map(({ pos, end }) => source.slice(pos, end))
        .filter(isKept);
      for (const line of [...before, `${code} ${after}`.trim()]) if (line) text += `${line}\n`;
    }
    return text.trim();
  }

  /** Whether all that is left of an `if` is a block, whose statements can do without it. */
  private opens(statement: ts.Statement, left: ts.Node | undefined): left is ts.Block {
    if (!left || left === statement || !ts.isBlock(left)) return false;
    const names = left.statements
      .filter(ts.isVariableStatement)
      .flatMap(({ declarationList }) => [...declarationList.declarations])
      .flatMap(({ name }) => all(name, ts.isIdentifier));
    const clashes = ({ text }: ts.Identifier): boolean =>
      usesOf(statement.parent, text).length > usesOf(statement, text).length;
    return !names.some(clashes);
  }

  /** What is left of a statement or an expression. It may be nothing. */
  private any(given: ts.Node): string {
    if (!this.written.has(given)) this.written.set(given, this.remainder(given));
    return this.written.get(given) as string;
  }

  private remainder(given: ts.Node): string {
    const node = this.listing.remainder(given);
    if (!node) return ts.isExpression(given) ? String(this.listing.decided(given)) : "";
    // The default of an option that gives a precision is a numeral.
    if (ts.isStringLiteral(node) && ts.isCallExpression(given)) return node.text;
    return ts.isStatement(node) || ts.isBlock(node) ? this.statement(node) : this.parts(node);
  }

  private statement(node: ts.Node): string {
    if (!this.listing.has(node)) return "";
    if (ts.isBlock(node)) {
      const inner = this.list(node.statements);
      const isIdle = inner === "" && node.statements.length > 0 && !ts.isFunctionLike(node.parent);
      return isIdle ? "" : `{\n${inner}\n}`;
    }
    if (ts.isIfStatement(node)) {
      let then = this.any(node.thenStatement);
      const otherwise = node.elseStatement && this.any(node.elseStatement);
      if (!then && !otherwise) return "";
      // An `else` must not pass to an `if` within.
      if (otherwise && (!then || /^[^{]*\bif \(/.test(then))) then = `{ ${then} }`;
      const between = node
        .getSourceFile()
        .text.slice(node.thenStatement.end, node.elseStatement?.pos);
      return `if (${this.any(node.expression)}) ${then}${otherwise ? `${between} ${otherwise}` : ""}`;
    }
    if (ts.isLabeledStatement(node) || ts.isIterationStatement(node, false))
      return this.any(node.statement) && this.parts(node);
    if (ts.isVariableStatement(node)) return this.any(node.declarationList) && this.parts(node);
    return this.parts(node);
  }

  /** A procedure is handed the option if it has that form, and otherwise nothing. */
  private argumentsOf(call: ts.CallExpression): string[] {
    return call.arguments.flatMap((argument) => {
      if (!isOptions(argument)) return this.any(argument);
      const callee = this.definitionOf(call.expression);
      if (!this.form || !this.isProcedure(callee)) return [];
      return new Listing(this.checker, callee).options.has(this.form)
        ? `{ ${this.form}: true }`
        : [];
    });
  }

  /** A node's own text around what is left of its parts. */
  private parts(node: ts.Node): string {
    if (ts.isIdentifier(node)) this.need(node);
    if (ts.isCallExpression(node) && node.arguments.some(isOptions))
      return `${this.any(node.expression)}(${this.argumentsOf(node).join(", ")})`;
    if (ts.isVariableDeclarationList(node) && !ts.isSourceFile(node.parent.parent)) {
      const isLoop = ts.isForOfStatement(node.parent);
      const kept = node.declarations.filter((one) => isLoop || this.listing.has(one));
      const keyword = node.getFirstToken()?.getText();
      return kept.length > 0 ? `${keyword} ${kept.map((one) => this.parts(one)).join(", ")}` : "";
    }
    // Only a checked procedure may be called without its labels.
    if (ts.isParameter(node) && node.type?.getText() === "Label")
      return `${node.name.getText()}: ${this.parts(node.type)}`;

    const source = node.getSourceFile().text;
    let text = "";
    let position = node.getStart();
    node.forEachChild((part) => {
      text += source.slice(position, part.getStart());
      position = part.end;
      const isIdleStep =
        ts.isForStatement(node) && node.incrementor === part && !this.listing.has(part);
      if (ts.isParameter(part) && isOptions(part)) text = text.replace(/,\s*$/, "");
      else if (!isIdleStep) text += this.any(part);
    });
    return text + source.slice(position, node.end);
  }
}
