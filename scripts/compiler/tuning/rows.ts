/**
 * Takes the finding of rows out of the innermost loops. A loop along a row holds that row in a
 * variable; any other element is found by flat indexing.
 */
import ts from "typescript";
import { asElement, isInnermost, isInvariant, isSteady, rewrite, type Rule } from "./syntax.js";

function hoisted(statement: ts.Node, loop: ts.Node, matrices: ReadonlySet<string>): string {
  const names = new Map<string, string>();
  const held = (value: string): string => {
    if (!names.has(value)) names.set(value, `$held${names.size}`);
    return names.get(value) as string;
  };
  const rule: Rule = (node) => {
    const element = asElement(node);
    if (!element || !matrices.has(element.array) || !isSteady(element.array, loop)) return;
    const [row, column] = [rewrite(element.row, rule), rewrite(element.column, rule)];
    // An optional matrix may be absent, and the loop then never reaches its elements.
    const a = `${element.array}?.`;
    if (isInvariant(element.row, loop)) return `${held(`${a}[${row}]`)}[${column}]`;
    return `${held(`${a}data`)}[$imul(${row}, ${held(`${a}stride`)}) + (${column}) | 0]`;
  };
  const text = rewrite(statement, rule);
  const declarations = [...names].map(([value, name]) => `${name} = ${value}`);
  return names.size === 0 ? text : `{ const ${declarations.join(", ")};\n${text} }`;
}

/** `matrices` are the names that, wherever the file gives them two subscripts, are real matrices. */
export function holdRows(file: ts.SourceFile, matrices: ReadonlySet<string>): string {
  return rewrite(file, (node) => {
    let loop = node;
    while (ts.isLabeledStatement(loop)) loop = loop.statement;
    return isInnermost(loop) ? hoisted(node, loop, matrices) : undefined;
  });
}
