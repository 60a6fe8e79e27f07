/**
 * Finds subscripts outside an array's bounds. Here row 0 exists and a write beyond the end is lost,
 * so a loop that runs one too far often does no harm. In ALGOL, Java or Rust it would stop the run.
 */
import ts from "typescript";
import { isMatrix, type Matrix, type Vector } from "../../procedures/algol/arrays.js";

/** Whether i is a subscript of the array. A row takes its first from its `matrix`. */
export function isWithin(i: number, array: Matrix | Vector, matrix?: Matrix | Vector): boolean {
  if (isMatrix(array)) return i >= 1 && i <= array.rows;
  return i >= ((matrix ?? array).first ?? 1) && i < array.length;
}

/** Turns a[i][j] into a[…][$subscript("a", j, a[i], a)], which must give j back. */
export function watched(source: string): string {
  const watch: ts.TransformerFactory<ts.SourceFile> = (context) => {
    const { factory } = context;
    const visit = (node: ts.Node): ts.Node => {
      const visited = ts.visitEachChild(node, visit, context);
      if (!ts.isElementAccessExpression(node) || !ts.isElementAccessExpression(visited))
        return visited;
      const array = node.expression;
      const outer = ts.isElementAccessExpression(array) ? [array, array.expression] : [array];
      const name = factory.createStringLiteral(outer[outer.length - 1].getText());
      const call = factory.createCallExpression(factory.createIdentifier("$subscript"), undefined, [
        name,
        visited.argumentExpression,
        ...outer,
      ]);
      return factory.updateElementAccessExpression(visited, visited.expression, call);
    };
    return (file) => ts.visitEachChild(file, visit, context);
  };
  const file = ts.createSourceFile("watched.ts", source, ts.ScriptTarget.ES2023, true);
  return ts.createPrinter().printFile(ts.transform(file, [watch]).transformed[0]);
}
