import type { Machine } from "../../procedures/machines/machine.js";
import type { Series } from "../book/schema.js";
import type { Outputs } from "./given.js";
import { exactValue } from "./run.js";
import { resultAt, toDouble, type Cell } from "./cells.js";

const isFree = (cell: Cell, what: NonNullable<Series["free"]>[number]): boolean =>
  cell.series.free?.includes(what) ?? false;

/** What moves or changes sign as one: a table's column, an element of a list in free order, or a whole list. */
const itemOf = (cell: Cell): number =>
  cell.index.length === 2 || isFree(cell, "order") ? (cell.index.at(-1) ?? 0) : 0;

/** The results that would face the cells if their item were taken from `source` with this sign. */
interface Candidate {
  cells: Cell[];
  source: number;
  results: unknown[];
  distance: number;
}

function candidate(
  cells: Cell[],
  source: number,
  sign: number,
  outputs: Outputs,
  machine: Machine,
  target: (cell: Cell) => number,
): Candidate {
  let distance = 0;
  const results = cells.map((cell) => {
    const index = isFree(cell, "order") ? cell.index.with(-1, source) : cell.index;
    const x = resultAt(outputs, { series: cell.series, index });
    const [value, wanted] = [toDouble(machine, x), target(cell)];
    const flip = isFree(cell, "each-sign") ? value * wanted < 0 : isFree(cell, "sign") && sign < 0;
    distance += Number.isNaN(value) ? Infinity : Math.abs((flip ? -value : value) - wanted);
    if (!flip || Number.isNaN(value)) return x;
    return machine.holds(x) ? machine.neg(x) : exactValue(machine, x).neg();
  });
  return { cells, source, results, distance };
}

/** How many items the run has to choose from. */
function itemCount({ series, index }: Cell, outputs: Outputs): number {
  const list = (outputs[series.result ?? series.name] ?? []) as unknown[];
  return index.length === 2
    ? Math.max(0, ...list.map((row) => (row as unknown[]).length))
    : list.length;
}

/**
 * Pairs each cell of a group with a result, using the freedom of order and sign that its series
 * has. The pairs nearest to their `target` are made first, and no result is used twice.
 */
export function align(
  group: readonly Cell[],
  outputs: Outputs,
  machine: Machine,
  target = (cell: Cell): number => Number(cell.printed),
): Map<Cell, unknown> {
  if (!group.some(({ series }) => series.free)) {
    return new Map(group.map((cell) => [cell, resultAt(outputs, cell)]));
  }
  const items = new Map<number, Cell[]>();
  for (const cell of group) items.set(itemOf(cell), [...(items.get(itemOf(cell)) ?? []), cell]);
  const unordered = group.find((cell) => isFree(cell, "order"));
  const all = unordered && Array.from({ length: itemCount(unordered, outputs) }, (_, k) => k);
  const signs = group.some((cell) => isFree(cell, "sign")) ? [1, -1] : [1];

  const candidates = [...items].flatMap(([item, cells]) =>
    (all ?? [item]).flatMap((source) =>
      signs.map((sign) => candidate(cells, source, sign, outputs, machine, target)),
    ),
  );
  const paired = new Map<Cell, unknown>();
  const used = new Set<number>();
  for (const { cells, source, results } of candidates.sort((a, b) => a.distance - b.distance)) {
    if (paired.has(cells[0]) || used.has(source)) continue;
    used.add(source);
    cells.forEach((cell, k) => paired.set(cell, results[k]));
  }
  return paired;
}
