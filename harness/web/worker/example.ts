/** One of the book's examples on another machine. */
import { edition } from "../../../procedures/editions/edition.js";
import type { Library } from "../../../procedures/editions/link.js";
import { findMachine } from "../../../procedures/machines/index.js";
import { findExamples } from "../../book/contributions.js";
import { proceduresIn, type AnyProcedure } from "../../book/procedures.js";
import type { ExampleResult } from "../../tables/results.js";
import { verifyExample } from "../../tables/verify.js";
import type { Tell } from "./tell.js";

/** The same procedure, which says when it starts, and counts its steps if they can be observed. */
function telling(name: string, procedure: AnyProcedure, tell: Tell<never>): AnyProcedure {
  const { parameters, options } = procedure.heading;
  const last = Object.keys(parameters).length;
  function call(...args: unknown[]): unknown {
    tell.progress(name);
    if (options?.observe) {
      const given = args[last] as { observe?: (step: unknown) => void } | undefined;
      let steps = 0;
      const observe = (step: unknown): void => {
        tell.progress(name, `step ${++steps}`);
        given?.observe?.(step);
      };
      args[last] = { ...given, observe };
    }
    return procedure(...args);
  }
  return Object.assign(call, procedure);
}

export function example(input: { id: string; machine: string }, tell: Tell<never>): ExampleResult {
  const machine = findMachine(input.machine);
  const plain = edition(machine);
  const told = proceduresIn(plain).map(([name, one]) => [name, telling(name, one, tell)]);
  const library: Library = { ...plain, ...Object.fromEntries(told) };
  return verifyExample(findExamples(input.id)[0], { machine, library, withTruth: true });
}
