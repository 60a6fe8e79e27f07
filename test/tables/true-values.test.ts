/** Confirms every stored true value, and the size of its stored error. No procedure is called. */
import load from "#built/true-values";
import { describe, expect, test } from "vitest";
import { contributions, examples } from "../../harness/book/contributions.js";
import { trueValuesSchema } from "../../harness/tables/truth-schema.js";
import { expectedError, truths } from "../../harness/tables/truth.js";
import { cellsOf, groupsOf } from "../../harness/tables/cells.js";
import { lastPlace } from "../../harness/tables/figures.js";
import { findMachine } from "../../procedures/machines/index.js";
import { confirmations, iterates, printedInFull } from "./confirmations.js";
import { minus, num, size } from "./long-numbers.js";

const sources = new Map(
  contributions.flatMap(({ reruns = [] }) => reruns.map(({ id, of }) => [id, of])),
);
const confirmationOf = (id) =>
  Object.entries(confirmations).find(([ids]) =>
    ids.split(" ").includes(sources.get(id) ?? id),
  )?.[1];

const comparable = ({ series }) => series.filter(({ machineOnly }) => !machineOnly);

/** The stored values in the shapes of their series, and the lists that the runs are given. */
function shaped(example, { values, references = {} }) {
  const stored = Object.fromEntries(
    Object.entries(references).map(([name, list]) => [name, list.map((x) => num(x))]),
  );
  for (const series of comparable(example)) {
    const cells = cellsOf(series);
    const fill = (part) =>
      Array.isArray(part) ? part.map(fill) : part ? num(values[cells.shift().name][0]) : undefined;
    stored[series.name] = fill(series.printed);
  }
  // A value that the scan has lost has no root to be refined.
  if (stored.medium) stored.medium = stored.medium.map((x, k) => x ?? stored.coarse[k]);
  return stored;
}

/** The names of the values that are not confirmed. */
function unconfirmed(example, entry) {
  const right = confirmationOf(example.id)?.(example.inputs, shaped(example, entry)) ?? {};
  const agrees = (x, y) => y !== undefined && size(minus(x, y)) <= 1e-18 * size(y) + 1e-21;
  const { epsilon } = findMachine(example.machine);

  const wrong = comparable(example).flatMap((series) => {
    const label = `${example.id} ${series.name}`;
    const all = right[series.result ?? series.name];
    const cells = cellsOf(series);
    const scale = Math.max(...cells.map(({ printed }) => size(printed)));
    return cells.filter(({ name, index, printed }) => {
      const [value] = entry.values[name];
      if (printedInFull.test(label)) return !agrees(value, Number(printed).toFixed(7));
      if (iterates.includes(label)) {
        const allowed = 2 * lastPlace(printed) + 100 * epsilon * Math.max(1, scale);
        return size(minus(value, printed)) > allowed;
      }
      if (series.result && series.free) return !all.some((y) => agrees(value, y));
      return !agrees(
        value,
        index.reduce((part, k) => part?.[k], all),
      );
    });
  });
  const references = Object.entries(entry.references ?? {}).flatMap(([name, list]) =>
    list.flatMap((x, k) => (agrees(x, right[name]?.[k]) ? [] : `${name}[${k + 1}]`)),
  );
  return [...wrong.map(({ name }) => name), ...references];
}

test("the files follow their schema, and hold just the examples and values that can be compared", () => {
  for (const file of load()) trueValuesSchema.parse(file);
  expect([...truths.keys()].sort()).toEqual(examples.map(({ id }) => id).sort());
  for (const example of examples) {
    const names = comparable(example)
      .flatMap(cellsOf)
      .map(({ name }) => name);
    expect(Object.keys(truths.get(example.id).values).sort(), example.id).toEqual(names.sort());
  }
});

describe.each(contributions.map(({ id }) => id))("%s", (id) => {
  const own = examples.filter(({ contribution }) => contribution === id);

  test("has true values that the mathematics confirms to 18 digits", () => {
    for (const example of own)
      expect(unconfirmed(example, truths.get(example.id)), example.id).toEqual([]);
  });

  // The errors were measured with the procedures. The book's own errors are the witness that those were sound.
  test("has no stored error far above the errors of the print", () => {
    for (const example of own) {
      const { epsilon } = findMachine(example.machine);
      const { values } = truths.get(example.id);
      for (const group of groupsOf(comparable(example).filter(({ origin }) => !origin))) {
        const scale = Math.max(...group.map(({ name }) => size(values[name][0])));
        const printed = group.map(({ name, printed }) => size(minus(printed, values[name][0])));
        const stored = group.map(({ name }) => expectedError(values[name], epsilon, scale));
        const listing = Number(group[0].series.listingBound ?? 0);
        const seen = Math.max(epsilon * scale, listing, ...printed);
        expect(Math.max(...stored), `${example.id} ${group[0].name}`).toBeLessThan(
          100 * seen + 1e-300,
        );
      }
    }
  });
});

test.each([
  ["I/1:inverse", "inverse[4,2]"],
  ["II/4:table-1", "d[3]"],
  ["II/8:table-3", "diagonal[40]"],
  ["II/14:table-4", "wr[8]"],
  ["II/15:table-3", "wr[1]"],
  ["II/18:table-3", "z[12,1]"],
])("an error of 1e-15 in a stored value of %s is found", (id, name) => {
  const entry = structuredClone(truths.get(id));
  entry.values[name][0] = (Number(entry.values[name][0]) * (1 + 1e-15)).toPrecision(20);
  expect(
    unconfirmed(
      examples.find((one) => one.id === id),
      entry,
    ),
  ).toContain(name);
});
