/** Writes `innerprod` out where it is called, with its by-name parameters in place. */
import ts from "typescript";
import { markOf } from "./marks.js";
import { declarationOf, has, isCallOf, isVariable, rewrite, usesOf } from "./syntax.js";

const isOperation = (node: ts.Node): boolean =>
  ts.isCallExpression(node) || ts.isFunctionLike(node);

/** The factor for the term `$k`, if it is a plain expression that does not read the bound variable. */
function factor(node: ts.Expression, bound: string): string | undefined {
  if (!ts.isArrowFunction(node) || ts.isBlock(node.body)) return;
  const { body, parameters } = node;
  const k = parameters[0]?.name.getText();
  if (has(body, isOperation) || (k !== bound && usesOf(body, bound).length > 0)) return;
  return rewrite(body, (part) => (isVariable(part) && part.text === k ? "$k" : undefined));
}

/** The bound variable is set only at the end, so it must not be one that the caller can see. */
function isLocal(node: ts.Expression): boolean {
  const name = ts.isIdentifier(node) && declarationOf(node);
  return !!name && !ts.isParameter(name.parent);
}

export function inlineInnerprod(file: ts.SourceFile): string {
  if (!/^import \{ innerprod \} from ".*\/innerprod\.js";$/m.test(file.text)) return file.text;
  return rewrite(file, (node) => {
    if (!ts.isExpressionStatement(node) || !isCallOf(node.expression, "innerprod")) return;
    const { arguments: given } = node.expression;
    const [l, s, u, c1, c2, , , k, d1, d2] = given.map((argument) => argument.getText());
    const [ak, bk] = [factor(given[5], k), factor(given[6], k)];
    if (s !== "1" || !ak || !bk || !isLocal(given[7])) return;
    return `{
      let $k = ${l}${markOf(node)};
      const $u = ${u}, $high = ${c1}, $low = ${c2}, $d1 = ${d1}, $d2 = ${d2};
      const $sum = $accumulator($high, $low);
      for (; $k <= $u; $k++) $sum.add(${ak}, ${bk});
      ${k}.value = $k;
      $d1.value = $sum.high();
      $d2.value = $sum.low();
    }`;
  });
}
