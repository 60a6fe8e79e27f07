/**
 * Makes each hot loop a function of its own, a kernel. The engine compiles one in a few
 * milliseconds, once; a whole listing takes it a hundred times as long, and again at each new branch.
 * Reals go in and out through the array `$reals`, since an argument would be boxed.
 */
import ts from "typescript";
import { MOST_REALS } from "../prelude.js";
import { markOf } from "./marks.js";
import { all, declarationOf, functionOf, has, isAssigned, isHot } from "./syntax.js";
import { isInnermost, isLoop, isVariable, rewrite, usesOf } from "./syntax.js";

/** The machine's operations and the standard functions cannot reach a procedure's variables. */
function leaves(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return !/^(\$|abs$|sqrt$)/.test(node.expression.getText());
  const isThis = node.kind === ts.SyntaxKind.ThisKeyword;
  return isThis || ts.isBreakOrContinueStatement(node) || ts.isReturnStatement(node);
}

function isReal({ parent }: ts.Identifier): boolean {
  const { type, questionToken } = parent as ts.ParameterDeclaration;
  return type?.getText() === "real" && !questionToken;
}

/** Whether a kernel may keep a variable to itself until it ends: nothing can look if it stops. */
function isPrivate(name: ts.Identifier, loop: ts.Node): boolean {
  const owner = functionOf(name) as ts.Node;
  const catches = (node: ts.Node): boolean =>
    ts.isTryStatement(node) && !node.catchClause?.getText().includes("$transposed.abandon");
  return (
    isReal(name) &&
    !ts.findAncestor(loop, catches) &&
    usesOf(owner, name.text).every((use) => functionOf(use) === owner)
  );
}

/** The call that takes a loop's place. `named` keeps a function, and gives its name. */
function outlined(loop: ts.ForStatement, named: (code: string) => string): string | undefined {
  if (ts.isLabeledStatement(loop.parent) || has(loop, leaves)) return;
  const free = new Set<ts.Identifier>();
  const assigned = new Set<ts.Identifier>();
  for (const use of all(loop, isVariable)) {
    const name = declarationOf(use);
    if (!name || (name.pos >= loop.pos && name.end <= loop.end)) continue;
    free.add(name);
    if (isAssigned(use)) assigned.add(name);
  }
  const reals = [...free].filter(isReal);
  if (reals.length > MOST_REALS || ![...assigned].every((name) => isPrivate(name, loop))) return;

  const others = [...free].filter((name) => !isReal(name)).map(({ text }) => text);
  const each = (names: Iterable<ts.Identifier>, line: (x: string, at: string) => string): string =>
    [...names].map((name) => line(name.text, `$reals[${reals.indexOf(name)}]`)).join(" ");
  const store = (x: string, at: string): string => `${at} = ${x};`;
  const load = (x: string, at: string): string => `${x} = ${at};`;
  const kernel = named(`(${others}) {
    ${each(reals, (x, at) => `let ${load(x, at)}`)}
    ${loop.getText()}
    ${each(assigned, store)}
  }`);
  return `{ ${each(reals, store)} ${kernel}(${others})${markOf(loop)}; ${each(assigned, load)} }`;
}

/** A hot loop; or, to save calls, a loop that holds hot loops and no others. */
function isCandidate(node: ts.Node): node is ts.ForStatement {
  if (!ts.isForStatement(node)) return false;
  const inner = all(node.statement, (part) => isLoop(part) || ts.isFunctionLike(part));
  if (inner.length === 0) return isHot(node);
  // An accumulator's loop is faster by itself.
  return inner.every(isHot) && usesOf(node, "$accumulator").length === 0;
}

/** An innermost loop of a kernel. */
export function isKernel(node: ts.Node): node is ts.ForStatement {
  if (!isInnermost(node)) return false;
  const owner = functionOf(node);
  return !!owner && ts.isFunctionDeclaration(owner) && /^\$kernel/.test(owner.name?.text ?? "");
}

export function makeKernels(file: ts.SourceFile): string {
  // A procedure and its twin share the loops in which nothing is transposed.
  const kernels = new Map<string, string>();
  const named = (code: string): string => {
    if (!kernels.has(code)) kernels.set(code, `$kernel${kernels.size}_`);
    return kernels.get(code) as string;
  };
  const text = rewrite(file, (node) => (isCandidate(node) ? outlined(node, named) : undefined));
  return [text, ...[...kernels].map(([code, name]) => `function ${name}${code}`)].join("\n");
}
