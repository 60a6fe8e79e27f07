/** A reply's values beside those expected, at the place where it is most wrong. */
import { columns } from "../../text/columns.js";
import { columnOf, difference, list, norm, transpose, type Dense } from "../oracles/dense.js";
import { worstPlace } from "../oracles/residuals.js";
import type { Evidence, Verdict } from "../types.js";

const MOST_ROWS = 8;

/** Names an element, from subscripts that start at 0. */
export type Label = (...index: number[]) => string;

/** `label("wr", "wi")(2)` is "wr[3], wi[3]". */
export const label =
  (...names: string[]): Label =>
  (...index) =>
    names.map((name) => `${name}[${index.map((i) => i + 1)}]`).join(", ");

/** A value that a port sent, which may be anything. */
export function shown(x: unknown): string {
  if (x === undefined) return "missing";
  if (x === null || Number.isNaN(x)) return "NaN or not set";
  return typeof x === "number" ? String(x) : JSON.stringify(x).slice(0, 40);
}

export function shownComplex(re: number, im: number): string {
  if (Number.isNaN(re + im)) return shown(NaN);
  return im === 0 ? shown(re) : `${re} ${im < 0 ? "-" : "+"} ${Math.abs(im)}i`;
}

/** What was sent for an array: its shape, if it has one. */
export function shownShape(x: unknown): string {
  if (!Array.isArray(x)) return shown(x);
  if (!x.some(Array.isArray)) return `a list of ${x.length}`;
  const widths = new Set(x.map((row) => (Array.isArray(row) ? row.length : NaN)));
  return widths.size === 1 ? `${x.length} × ${[...widths]}` : `${x.length} rows of unequal length`;
}

/** One value, or one thing that should have held of it. */
export function single(name: string, reply: string, expected: string, where = name): Evidence {
  return { where, values: [{ name, reply, expected }] };
}

/** The rows of a list of n that lie around the k-th. */
export function around<T>(k: number, n: number, row: (i: number) => T): T[] {
  const first = Math.max(0, Math.min(k - MOST_ROWS / 2, n - MOST_ROWS));
  return list(Math.min(n, MOST_ROWS), (i) => row(first + i));
}

/** Element by element. Unless k says otherwise, the place is that of the largest difference. */
export function besideList(
  name: Label,
  sent: readonly unknown[],
  expected: readonly unknown[],
  k: number = worstPlace(expected.map((x, i) => Math.abs(Number(sent[i] ?? NaN) - Number(x)))),
): Evidence {
  return {
    where: name(k),
    values: around(k, expected.length, (i) => ({
      name: name(i),
      reply: shown(sent[i]),
      expected: shown(expected[i]),
    })),
  };
}

/** Column j; or, unless that is given, the column with the largest difference. */
export function besideMatrix(name: Label, sent: Dense, expected: Dense, j?: number): Evidence {
  const column = j ?? worstPlace(transpose(difference(expected, sent)).map((x) => norm(x)));
  return besideList((i) => name(i, column), columnOf(sent, column), columnOf(expected, column));
}

/** The place, then the table, as the reports print them. */
export function evidenceLines({ where, values = [] }: Verdict): string[] {
  const rows = values.map(({ name, reply, expected }) => [name, reply, expected]);
  return [
    ...(where === undefined ? [] : [`at ${where}`]),
    ...(rows.length > 0
      ? columns([["", "reply", "expected"], ...rows]).map((line) => `  ${line}`)
      : []),
  ];
}
