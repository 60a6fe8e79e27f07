import path from "node:path";
import ts from "typescript";
import { parse, rewrite } from "./tuning/syntax.js";

/** What other files can know of a file. */
export interface Outline {
  /** The files of this package that it imports, for values or for types. */
  imports: string[];
  /** Its text, without the body of any function whose type is declared. */
  signature: string;
}

export function outlineOf(name: string, text: string): Outline {
  const isHidden = (node: ts.Node): boolean =>
    ts.isBlock(node) && ts.isFunctionLike(node.parent) && node.parent.type !== undefined;
  return {
    imports: ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => /^\..*\.js$/.test(fileName))
      .map(({ fileName }) => path.posix.join(name, "..", fileName.replace(/\.js$/, ".ts"))),
    signature: rewrite(parse(name, text), (node) => (isHidden(node) ? "{}" : undefined)),
  };
}
