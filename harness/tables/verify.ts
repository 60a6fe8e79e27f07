import { HandbookError } from "../../procedures/algol/errors.js";
import type { Library } from "../../procedures/editions/link.js";
import { findMachine, ieee } from "../../procedures/machines/index.js";
import { Big } from "../../procedures/machines/libraries.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { BookExample } from "../book/contributions.js";
import type { Series } from "../book/schema.js";
import { judgeAcross } from "./across.js";
import { cellsOf, resultAt } from "./cells.js";
import { face, faceAligned, judgeDigits } from "./digits.js";
import { printLike } from "./figures.js";
import type { Run } from "./given.js";
import { judgeListing } from "./listing.js";
import { isSame, type ExampleResult, type Status, type ValueResult } from "./results.js";
import { runExample } from "./run.js";
import { truthOf, truths } from "./truth.js";

export interface VerifyOptions {
  /** The example's own, unless given. */
  machine?: Machine;
  /** Adds the true values. */
  withTruth?: boolean;
  /** Stands in for the machine's procedures. */
  library?: Library;
}

/** Whether the example's own machine must give every digit of the series. */
const needsDigits = ({ origin, sameDigits, machineOnly }: Series): boolean =>
  Boolean(!origin || sameDigits || machineOnly);

function judgeAtHome(example: BookExample, run: Run): ValueResult[] {
  const bounded = { ...example, series: example.series.filter((one) => !needsDigits(one)) };
  const judged = judgeAcross(bounded, run);
  return example.series.flatMap((series) =>
    needsDigits(series)
      ? cellsOf(series).map((cell) => judgeDigits(cell, resultAt(run.outputs, cell), run.machine))
      : judged.filter((value) => value.series === series.name),
  );
}

/** The names of the example's results that a run gives digit for digit. */
export function resultsGivenBy({ series }: BookExample, run: Run): string[] {
  const results = series.filter(({ origin }) => !origin);
  return faceAligned(results, run)
    .filter(isSame)
    .map(({ name }) => name);
}

/** Marks the results that need the as-run form, and those that doubles would give too. */
function addBasis(example: BookExample, values: ValueResult[], listed?: Run): void {
  const asListed = listed && new Set(resultsGivenBy(example, listed));
  const inDoubles = new Set(truths.get(example.id)?.inDoubles);
  for (const value of values.filter((one) => !one.origin && isSame(one))) {
    if (asListed && !asListed.has(value.name)) value.needsAsRun = true;
    if (inDoubles.has(value.name)) value.inDoubles = true;
  }
}

function addTruth(example: BookExample, values: ValueResult[]): void {
  for (const value of values) {
    const [truth] = truthOf(example.id, value.name) ?? [];
    if (truth) value.true = printLike(value.printed, Big(truth), ieee, { rounding: "nearest" });
  }
}

function compare(
  example: BookExample,
  machine: Machine,
  library?: Library,
): Pick<ExampleResult, "values" | "listing"> {
  const [run, listed] = (example.asRun ? [false, true] : [false]).map((listing): Run => ({
    machine,
    outputs: runExample(example, machine, listing, library),
  }));
  const atHome = machine === findMachine(example.machine);
  const values = atHome ? judgeAtHome(example, run) : judgeAcross(example, run);
  if (atHome) addBasis(example, values, listed);
  return { values, listing: listed && judgeListing(example, listed) };
}

/** These have the length and the range for every example. Another may well stop on one. */
const isAmple = ({ name, epsilon }: Machine): boolean =>
  ["ieee", "decimal", "double-double"].includes(name) && epsilon <= ieee.epsilon;

/** Runs an example and sets its results against the printed ones. */
export function verifyExample(example: BookExample, options: VerifyOptions = {}): ExampleResult {
  const { id, contribution, title, asRun, omitted = [] } = example;
  const home = findMachine(example.machine);
  const { machine = home } = options;
  const finish = (compared: Pick<ExampleResult, "values" | "listing">): ExampleResult => {
    if (options.withTruth) addTruth(example, compared.values);
    return { id, contribution, title, machine: machine.name, asRun, ...compared, omitted };
  };
  const uncompared = (status: Status, reason: string): ExampleResult => {
    const cells = example.series.flatMap(cellsOf);
    const values = cells.map((cell) => ({ ...face(cell, undefined, machine), status, reason }));
    return finish({ values });
  };
  if (machine !== home && (example.condition ?? 1) * machine.epsilon > 0.1) {
    return uncompared("omitted", `${machine.name} is too short for so ill-conditioned a matrix`);
  }
  try {
    return finish(compare(example, machine, options.library));
  } catch (error) {
    if (!(error instanceof HandbookError)) throw error;
    const status = machine === home || isAmple(machine) ? "failed" : "omitted";
    return uncompared(status, `the run stops on ${machine.name}: ${error.message}`);
  }
}
