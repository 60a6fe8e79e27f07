/** Traces the statements of a bare listing, which a report names, back to those of the source. */
import path from "node:path";
import { diffArrays } from "diff";
import ts from "typescript";
import { listingOf } from "../../harness/book/listings.js";
import { grouped } from "../../harness/conformance/reports/report.js";
import type { Statement } from "../../harness/conformance/types.js";
import { Listing } from "../compiler/listing.js";
import { bodyIn } from "../compiler/printer.js";
import { described, isCounted, statementsIn } from "../compiler/statements.js";
import { parse } from "../compiler/tuning/syntax.js";

const keyOf = ({ line, source }: Omit<Statement, "procedure">): string => `${line} ${source}`;

/** The name of the function or constant at the top of the module. */
function ownerOf(node: ts.Node): string {
  const top = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent)) as ts.Node;
  const named = ts.isVariableStatement(top) ? top.declarationList.declarations[0] : top;
  return (named as ts.NamedDeclaration).name?.getText() ?? "";
}

/** Equal texts are matched first. Between them, an option has changed the text but not the order. */
function aligned(bare: ts.Statement[], source: ts.Statement[]): [ts.Statement, ts.Statement][] {
  const texts = (nodes: ts.Statement[]): string[] => nodes.map((node) => described(node).source);
  const pairs: [ts.Statement, ts.Statement][] = [];
  let changed: ts.Statement[] = [];
  const [left, right] = [[...bare], [...source]];
  for (const { removed, added, count } of diffArrays(texts(bare), texts(source))) {
    if (!added) changed = left.splice(0, count);
    if (removed) continue;
    for (const node of right.splice(0, count)) {
      const k = changed.findIndex(({ kind }) => kind === node.kind);
      if (k >= 0) pairs.push([changed.splice(0, k + 1)[k], node]);
    }
  }
  return pairs;
}

export class Origins {
  private readonly known = new Map<string, Map<string, ts.Statement>>();

  constructor(private readonly program: ts.Program) {}

  private of(procedure: string): Map<string, ts.Statement> {
    const { file, text } = listingOf(procedure);
    const checker = this.program.getTypeChecker();
    const body = bodyIn(checker, this.program.getSourceFile(path.resolve(file))!)!;
    const kept = [...new Listing(checker, body).nodes].filter(isCounted);
    const source = grouped(
      kept.sort((a, b) => a.pos - b.pos),
      ownerOf,
    );
    const bare = statementsIn(parse(file, text));
    return new Map(
      [...grouped(bare, ownerOf)]
        .flatMap(([owner, own]) => aligned(own, source.get(owner) ?? []))
        .map(([named, node]) => [keyOf(described(named)), node]),
    );
  }

  find(statement: Statement): ts.Statement | undefined {
    const { procedure } = statement;
    if (!this.known.has(procedure)) this.known.set(procedure, this.of(procedure));
    return this.known.get(procedure)?.get(keyOf(statement));
  }
}
