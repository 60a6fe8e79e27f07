/**
 * Writes reference-data/true-values/, for the contributions named or for all. It is needed only
 * when an example changes. test/tables/true-values.test.ts confirms the values without a procedure.
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { contributions, examples, findExamples } from "../harness/book/contributions.js";
import type { BookExample } from "../harness/book/contributions.js";
import { align } from "../harness/tables/align.js";
import { groupsOf, toDouble, type Cell } from "../harness/tables/cells.js";
import type { Outputs } from "../harness/tables/given.js";
import { exactValue, hasRun, runExample } from "../harness/tables/run.js";
import type { TrueValue, TrueValues } from "../harness/tables/truth-schema.js";
import { LENGTHS, truths } from "../harness/tables/truth.js";
import { resultsGivenBy } from "../harness/tables/verify.js";
import { HandbookError } from "../procedures/algol/errors.js";
import { decimal, defineMachine, ieee, type Machine } from "../procedures/machines/index.js";
import { Big } from "../procedures/machines/libraries.js";

const DIGITS = 20;
const long = decimal(50) as Machine;

/** Six arithmetics of about each length. The error of one that is a bit longer counts double. */
const probes = LENGTHS.map((length) =>
  [0, 1].flatMap((more) =>
    (["ties-even", "chop", "odd"] as const).map((rounding) => ({
      machine: defineMachine({ radix: 2, bits: length + more, rounding }),
      weight: 2 ** more,
    })),
  ),
);

const method = `Each value is computed at 50 digits and kept to ${DIGITS}. After it stands its largest error in six arithmetics of about ${LENGTHS.join(", then ")} bits.`;

const keyOf = ({ series }: Cell): string => series.result ?? series.name;

/** The results at 50 digits. What the run "ID/true" gives beyond the series is stored for the runs. */
function longRun(example: BookExample, cells: Cell[]): Outputs {
  const id = `${example.id}/true`;
  const outputs = hasRun(id) ? runExample({ ...example, id }, long) : {};
  const references = Object.entries(outputs)
    .filter(([name]) => !cells.some((cell) => keyOf(cell) === name))
    .map(([name, list]) => [name, [list].flat().map((x) => long.exact(x))] as const)
    .map(([name, list]) => [name, list.map((x) => Big(x).prec(DIGITS).toString())]);
  truths.set(example.id, {
    values: {},
    references: references.length > 0 ? Object.fromEntries(references) : undefined,
  });
  if (cells.every((cell) => keyOf(cell) in outputs)) return outputs;
  return { ...runExample(example, long), ...outputs };
}

function trueValuesOf(example: BookExample, groups: Cell[][]): Map<Cell, string> {
  const outputs = longRun(example, groups.flat());
  return new Map(
    groups.flatMap((group) => {
      // A true zero comes out as rounding error, of half the length at a defective root.
      const noise = 1e-22 * Math.max(...group.map(({ printed }) => Math.abs(Number(printed))));
      return [...align(group, outputs, long)].map(([cell, x]): [Cell, string] => {
        const value = exactValue(long, x);
        return [cell, value.abs().lte(noise) ? "0" : value.prec(DIGITS).toString()];
      });
    }),
  );
}

/** Each value's largest error on these machines, in both wordings. A run that stops has none. */
function errorsOn(
  machines: (typeof probes)[number],
  example: BookExample,
  groups: Cell[][],
  right: Map<Cell, string>,
): Map<Cell, number> {
  const errors = new Map<Cell, number>();
  const target = (cell: Cell): number => Number(right.get(cell));
  for (const { machine, weight } of machines) {
    for (const listing of example.asRun ? [false, true] : [false]) {
      try {
        const outputs = runExample(example, machine, listing);
        for (const [cell, x] of groups.flatMap((one) => [
          ...align(one, outputs, machine, target),
        ])) {
          const error = weight * Math.abs(toDouble(machine, x) - target(cell));
          if (error >= (errors.get(cell) ?? 0)) errors.set(cell, Number(error.toPrecision(2)));
        }
      } catch (error) {
        if (!(error instanceof HandbookError)) throw error;
      }
    }
  }
  return errors;
}

function entryOf(example: BookExample): TrueValues["examples"][string] {
  const groups = groupsOf(example.series.filter(({ machineOnly }) => !machineOnly));
  const right = trueValuesOf(example, groups);
  const errors = probes.map((machines) =>
    errorsOn(groups.length > 0 ? machines : [], example, groups, right),
  );
  const inDoubles = resultsGivenBy(example, { machine: ieee, outputs: runExample(example, ieee) });
  const values = groups
    .flat()
    .map((cell) => [cell.name, [right.get(cell), ...errors.map((at) => at.get(cell) ?? null)]]);
  return {
    values: Object.fromEntries(values) as Record<string, TrueValue>,
    inDoubles: inDoubles.length > 0 ? inDoubles : undefined,
    references: truths.get(example.id)?.references,
  };
}

const named = process.argv.slice(2).flatMap(findExamples);
const chosen = named.length > 0 ? named : examples;
mkdirSync("reference-data/true-values", { recursive: true });
for (const { id } of contributions) {
  const own = examples.filter(({ contribution }) => contribution === id);
  if (!own.some((example) => chosen.includes(example))) continue;
  const entries = own.map((example) => {
    if (!chosen.includes(example)) return [example.id, truths.get(example.id)];
    console.error(example.id);
    return [example.id, entryOf(example)];
  });
  const file: TrueValues = {
    version: 1,
    contribution: id,
    origin: "computed",
    method,
    examples: Object.fromEntries(entries),
  };
  const key = id.replace(/\/(\d+)/, (_, n: string) => `-${n.padStart(2, "0")}`);
  const filepath = `reference-data/true-values/${key}.json`;
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(file), options));
}
