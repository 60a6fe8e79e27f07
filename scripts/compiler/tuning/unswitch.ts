/** Makes a kernel test its flag once, and not in every round of its loop. */
import ts from "typescript";
import { isKernel } from "./kernels.js";
import { all, isSteady, rewrite } from "./syntax.js";

export function unswitch(file: ts.SourceFile): string {
  return rewrite(file, (loop) => {
    if (!isKernel(loop) || ts.isLabeledStatement(loop.parent)) return;
    const test = all(loop, ts.isIfStatement).find(
      ({ expression }) => ts.isIdentifier(expression) && isSteady(expression.text, loop),
    );
    if (!test) return;
    const taking = (branch?: ts.Statement): string =>
      rewrite(loop, (node) => (node === test ? `{ ${branch?.getText() ?? ""} }` : undefined));
    const [then, otherwise] = [test.thenStatement, test.elseStatement].map(taking);
    return `{ if (${test.expression.getText()}) { ${then} } else { ${otherwise} } }`;
  });
}
