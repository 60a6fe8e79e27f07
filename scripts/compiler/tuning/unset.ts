/**
 * Starts each real that is declared without a value as NaN. A variable that may be `undefined` is
 * kept boxed by the engine, and every assignment to it in a loop would allocate.
 */
import ts from "typescript";
import { rewrite } from "./syntax.js";

export function startAsNaN(file: ts.SourceFile): string {
  return rewrite(file, (node) =>
    ts.isVariableDeclaration(node) && !node.initializer && node.type?.getText() === "real"
      ? `${node.getText()} = NaN`
      : undefined,
  );
}
