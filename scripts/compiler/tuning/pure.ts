/** Tells bundlers that a module's constants, its heading among them, may be dropped if unused. */
import ts from "typescript";
import { rewrite } from "./syntax.js";

function isTopValue(node: ts.Node): boolean {
  const { parent } = node;
  if (!parent || ts.isFunctionLike(node) || ts.isLiteralExpression(node)) return false;
  if (ts.isExportAssignment(parent)) return true;
  const isValue = ts.isVariableDeclaration(parent) && parent.initializer === node;
  return isValue && ts.isSourceFile(parent.parent.parent.parent);
}

export function markPure(file: ts.SourceFile): string {
  return rewrite(file, (node) =>
    isTopValue(node) ? `/* @__PURE__ */ (() => (${node.getText()}))()` : undefined,
  );
}
