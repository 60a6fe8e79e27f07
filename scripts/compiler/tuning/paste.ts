/**
 * Pastes the short cuts of a machine's add, sub and mul into the kernels. The engine would inline
 * only the first few, and box the operands of the rest. Their text is read from the machine's file.
 */
import ts from "typescript";
import { BuildError } from "../marked-types.js";
import { isKernel } from "./kernels.js";
import { all, isCallOf, isVariable, rewrite, type Rule } from "./syntax.js";

const operations = ["add", "sub", "mul"];

/** Statements that end in a return, as one expression. */
function asExpression([first, ...rest]: readonly ts.Statement[], rule: Rule): string {
  if (ts.isReturnStatement(first) && first.expression) return rewrite(first.expression, rule);
  if (ts.isBlock(first)) return asExpression([...first.statements, ...rest], rule);
  if (ts.isVariableStatement(first)) {
    const values = first.declarationList.declarations.map((one) => rewrite(one, rule));
    return `(${values.join(", ")}, ${asExpression(rest, rule)})`;
  }
  if (ts.isIfStatement(first) && !first.elseStatement) {
    const [then, otherwise] = [[first.thenStatement, ...rest], rest].map((statements) =>
      asExpression(statements, rule),
    );
    return `((${rewrite(first.expression, rule)}) ? ${then} : ${otherwise})`;
  }
  throw BuildError.at(first, "cannot be pasted into a loop");
}

/** An operation on `$a` and `$b`. Where it would call its full rule, it calls the machine. */
function shortCut(machine: ts.SourceFile, name: string): { text: string; variables: string[] } {
  const [{ body }] = all(machine, ts.isFunctionDeclaration).filter((f) => f.name?.text === name);
  const { statements } = body as ts.Block;
  const variables = all(body as ts.Block, ts.isVariableDeclaration).map((v) => v.name.getText());
  const rule: Rule = (node) => {
    if (ts.isCallExpression(node) && node.arguments.map((x) => x.getText()).join() === "a,b")
      return `$${name}($a, $b)`;
    if (!isVariable(node)) return;
    if (node.text === "a" || node.text === "b") return `$${node.text}`;
    if (variables.includes(node.text)) return `$_${node.text}`;
    if (node.text === "abs") return "Math.abs";
    throw BuildError.at(node, "is not known where this is pasted");
  };
  return { text: asExpression(statements, rule), variables: variables.map((v) => `$_${v}`) };
}

export function pasteArithmetic(machine: ts.SourceFile): (file: ts.SourceFile) => string {
  const shortCuts = new Map(operations.map((name) => [`$${name}`, shortCut(machine, name)]));

  function pasted(loop: ts.ForStatement): string {
    const variables = new Set<string>();
    // A left operand waits in a variable of its own depth while the right one is worked out.
    const at =
      (depth: number): Rule =>
      (node) => {
        for (const [name, { text, variables: own }] of shortCuts) {
          if (!isCallOf(node, name)) continue;
          const [a, b] = node.arguments.map((x, k) => rewrite(x, at(depth + k)));
          for (const variable of [...own, `$a${depth}`, "$b"]) variables.add(variable);
          return `($a${depth} = ${a}, $b = ${b}, ${text.replace(/\$a\b/g, () => `$a${depth}`)})`;
        }
      };
    const body = rewrite(loop.statement, at(0));
    return variables.size === 0 ? body : `{ let ${[...variables].join(", ")};\n${body} }`;
  }

  return (file) =>
    rewrite(file, (node) =>
      node.parent && isKernel(node.parent) && node.parent.statement === node
        ? pasted(node.parent)
        : undefined,
    );
}
