/**
 * The passes copy and move statements as text. So each statement carries its place with it, in a
 * comment outside its expressions: before its semicolon, or else after its keyword.
 */
import MagicString, { SourceMap, type SourceMapSegment } from "magic-string";
import ts from "typescript";
import { all } from "./syntax.js";

const mark = /\/\*@(\d+):(\d+)\*\//;
const atKeyword = new RegExp(`\\b(?:if|for|while|switch|function)${mark.source}`, "g");
const atEnd = new RegExp(`${mark.source};$`);

const isSimple = (node: ts.Node): boolean =>
  ts.isExpressionStatement(node) ||
  ts.isVariableStatement(node) ||
  ts.isReturnStatement(node) ||
  ts.isThrowStatement(node) ||
  ts.isBreakOrContinueStatement(node) ||
  ts.isExportAssignment(node);

const K = ts.SyntaxKind;
const keywords = [K.IfKeyword, K.ForKeyword, K.WhileKeyword, K.SwitchKeyword, K.FunctionKeyword];

export function marked(file: ts.SourceFile): string {
  const text = new MagicString(file.text);
  const put = (offset: number, node: ts.Node): void => {
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    text.appendLeft(offset, `/*@${line}:${character}*/`);
  };
  for (const node of all(file, ts.isStatement)) {
    if (isSimple(node) && file.text[node.end - 1] === ";") put(node.end - 1, node);
    const keyword = !isSimple(node) && node.getChildren().find((n) => keywords.includes(n.kind));
    if (keyword) put(keyword.end, keyword);
  }
  return text.toString();
}

/** A statement's mark, for the code that takes its place. */
export const markOf = (node: ts.Node): string => mark.exec(node.getText())?.[0] ?? "";

export const unmarked = (text: string): string => text.replace(new RegExp(mark, "g"), "");

/** The source map that the marks spell. Code with no mark goes with what precedes it. */
export function mapOfMarks(file: ts.SourceFile): string {
  const marks = new Map([...file.text.matchAll(atKeyword)].map((found) => [found.index, found]));
  for (const node of all(file, isSimple)) {
    const found = atEnd.exec(node.getText());
    if (found) marks.set(node.getStart(), found);
  }
  const mappings = file.getLineStarts().map((): SourceMapSegment[] => []);
  let last: RegExpExecArray | undefined;
  for (const offset of new Set([...marks.keys(), ...file.getLineStarts()].sort((a, b) => a - b))) {
    last = marks.get(offset) ?? last;
    const { line, character } = file.getLineAndCharacterOfPosition(offset);
    if (last) mappings[line].push([character, 0, Number(last[1]), Number(last[2])]);
  }
  const fields = { file: file.fileName, sources: [file.fileName], names: [], mappings };
  return new SourceMap(fields).toString();
}
