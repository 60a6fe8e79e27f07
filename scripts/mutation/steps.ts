/** A mutant that never ends is stopped by a count of steps, so that a busy computer fails no more. */
import MagicString from "magic-string";
import ts from "typescript";
import { all, parse } from "../compiler/tuning/syntax.js";
import type { Mutant } from "./mutants.js";

export class OutOfSteps extends Error {}

const bodies = new Map<string, number[]>();

/** Where the body of each loop starts. */
function loopsIn(source: string): number[] {
  if (!bodies.has(source)) {
    const file = parse("loops.ts", source);
    const loops = all(file, (node) => ts.isIterationStatement(node, false));
    bodies.set(
      source,
      loops.map((loop) => (loop as ts.IterationStatement).statement.getStart()),
    );
  }
  return bodies.get(source) as number[];
}

/** The source with the mutant in it, if any, and a call of `$step` in each turn of each loop. */
export function counted(source: string, mutant?: Mutant): string {
  const text = new MagicString(source);
  if (mutant) text.overwrite(mutant.start, mutant.end, mutant.probed);
  for (const start of loopsIn(source))
    if (!mutant || start <= mutant.start || start >= mutant.end)
      text.appendLeft(start, "if ($step()); else ");
  return text.toString();
}
