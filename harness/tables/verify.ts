import { HandbookError } from "../../procedures/algol/errors.js";
import { findMachine } from "../../procedures/machines/index.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { BookExample } from "../book/contributions.js";
import { runExample } from "./run.js";
import { isFiner, judgeAcross, type Run } from "./across.js";
import { align } from "./align.js";
import { cellsOf, groupsOf, resultAt, toDouble } from "./cells.js";
import { face, judgeDigits, judgeListing } from "./digits.js";
import { lastPlace, printLike } from "./figures.js";
import type { ExampleResult, Status, ValueResult } from "./results.js";

export interface VerifyOptions {
  /** The example's own, unless given. */
  machine?: Machine;
  /** Adds the true values. */
  withTruth?: boolean;
}

const truths = new WeakMap<BookExample, Run>();

function truthOf(example: BookExample): Run {
  const machine = findMachine(example.long ? "ieee" : "decimal");
  if (!truths.has(example)) truths.set(example, { machine, outputs: runExample(example, machine) });
  return truths.get(example) as Run;
}

function addTruth(example: BookExample, values: ValueResult[]): void {
  const { machine, outputs } = truthOf(example);
  const byName = new Map(values.map((value) => [value.name, value]));
  for (const group of groupsOf(example.series.filter((series) => !series.machineOnly))) {
    // Where the true value is zero, the longer run leaves its own rounding error.
    const scale = Math.max(...group.map(({ printed }) => Math.abs(Number(printed))));
    const noise = 1000 * machine.epsilon * scale;
    for (const [{ name, printed }, x] of align(group, outputs, machine)) {
      const value = byName.get(name);
      if (!value || x === undefined) continue;
      const isZero = Math.abs(toDouble(machine, x)) < Math.min(noise, lastPlace(printed));
      value.true = printLike(printed, isZero ? machine.zero : x, machine, { rounding: "nearest" });
    }
  }
}

function compare(
  example: BookExample,
  machine: Machine,
  home: Machine,
): Pick<ExampleResult, "values" | "listing"> {
  const outputs = runExample(example, machine);
  if (machine !== home) {
    const judge = (group: Parameters<typeof judgeAcross>[0]): ValueResult[] =>
      judgeAcross(group, { machine, outputs }, truthOf(example), home);
    return { values: groupsOf(example.series).flatMap(judge) };
  }
  return {
    values: example.series
      .flatMap(cellsOf)
      .map((cell) => judgeDigits(cell, resultAt(outputs, cell), machine)),
    listing: example.asRun
      ? judgeListing(example.series, runExample(example, machine, true), machine)
      : undefined,
  };
}

/** Runs an example and sets its results against the printed ones. */
export function verifyExample(example: BookExample, options: VerifyOptions = {}): ExampleResult {
  const { id, contribution, title, asRun, omitted = [] } = example;
  const home = findMachine(example.machine);
  const { machine = home } = options;
  const known = { id, contribution, title, machine: machine.name, asRun };
  const uncompared = (status: Status, reason: string): ExampleResult => {
    const cells = example.series.flatMap(cellsOf);
    const values = cells.map((cell) => ({ ...face(cell, undefined, machine), status, reason }));
    return { ...known, values, omitted };
  };
  if (machine !== home && (example.condition ?? 1) * machine.epsilon > 0.1) {
    return uncompared("omitted", `${machine.name} is too short for so ill-conditioned a matrix`);
  }
  try {
    const compared = compare(example, machine, home);
    if (options.withTruth) addTruth(example, compared.values);
    return { ...known, ...compared, omitted };
  } catch (error) {
    if (!(error instanceof HandbookError)) throw error;
    // An example may well be beyond the length or the range of another old machine.
    const modern = ["ieee", "decimal"].includes(machine.name) && isFiner(machine, home);
    const status = machine === home || modern ? "failed" : "omitted";
    return uncompared(status, `the run stops on ${machine.name}: ${error.message}`);
  }
}
