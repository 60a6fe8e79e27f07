import ts from "typescript";
import type { Span } from "../../harness/book/listing-types.js";

const spanKinds: Partial<Record<ts.ClassificationType, Span[2]>> = {
  [ts.ClassificationType.keyword]: "keyword",
  [ts.ClassificationType.comment]: "comment",
  [ts.ClassificationType.stringLiteral]: "string",
};

/** The stretches of a text that the web edition colours. */
export function spansOf(text: string): Span[] {
  const { spans: triples } = ts
    .createClassifier()
    .getEncodedLexicalClassifications(text, ts.EndOfLineState.None, false);
  const spans: Span[] = [];
  for (let k = 0; k < triples.length; k += 3) {
    const [start, length, type] = triples.slice(k, k + 3);
    const isAlgolType = ["real", "integer"].includes(text.slice(start, start + length));
    const kind = isAlgolType ? "keyword" : spanKinds[type as ts.ClassificationType];
    if (kind) spans.push([start, length, kind]);
  }
  return spans;
}
