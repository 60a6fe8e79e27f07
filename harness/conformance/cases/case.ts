import { defineMachine, float32, ieee, type Machine } from "../../../procedures/machines/index.js";
import { Source, type Family } from "../generators/random.js";
import type { Level, Precision, Request } from "../types.js";

/** A request, with all that its judge needs to know. It is plain data, so that it can be saved. */
export interface Case {
  /** The same in every run that makes this request: baselines are lists of these. */
  id: string;
  subject: string;
  precision: Precision;
  request: Request;
  /** The exit that is the right answer, if one is. */
  exit?: string;
  /** The defect that this input is known to show. */
  erratum?: string;
  /** The example that it comes from, and which of that example's calls of the subject it is. */
  example?: string;
  call?: number;
}

export interface Settings {
  seed: number;
  level: Level;
  precision: Precision;
  valuesOnly?: boolean;
}

/** What a port of each precision is compared with. */
export const machines: Record<Precision, Machine> = { double: ieee, single: float32 };

/** What the inputs are made on. A case may never change, so single precision here has no subnormal numbers. */
export const makers: Record<Precision, Machine> = {
  double: ieee,
  single: defineMachine({
    name: "single",
    radix: 2,
    digits: 24,
    rounding: "ties-even",
    minExponent: -125,
    maxExponent: 128,
  }),
};

/** The orders of the seeded cases, and how many are drawn from each family at each order. */
export const levels: Record<Level, { orders: number[]; draws: number }> = {
  quick: { orders: [1, 2, 3, 5, 8], draws: 1 },
  thorough: { orders: [1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 20], draws: 4 },
  // Just past the usual block sizes of 32 and 64, and past 75, where LAPACK changes its QR algorithm.
  large: { orders: [1, 2, 3, 5, 8, 33, 65, 100], draws: 1 },
};

/** The order and the id's ending of each seeded case of a family. Quick ones are in every level. */
export function draws({ seed, level }: Settings, upTo = Infinity): { n: number; name: string }[] {
  const { orders, draws } = levels[level];
  return orders
    .filter((n) => n <= upTo)
    .flatMap((n) =>
      Array.from({ length: draws }, (_, k) => ({
        n,
        name: `n=${n}/seed=${seed}${k ? `.${k}` : ""}`,
      })),
    );
}

/** Seeded by the FNV-1a hash of the id, so that a case does not depend on which others are run. */
export function sourceFor(id: string, family: Family, precision: Precision): Source {
  const hash = [...id].reduce((h, c) => Math.imul(h ^ c.charCodeAt(0), 0x01000193), 0x811c9dc5);
  return new Source(hash, family, makers[precision]);
}

/** A copy of JSON data with each number changed. */
export function mapNumbers<T>(data: T, change: (x: number) => number): T {
  if (typeof data === "number") return change(data) as T;
  if (Array.isArray(data)) return data.map((x: unknown) => mapNumbers(x, change)) as T;
  if (typeof data !== "object" || data === null) return data;
  return Object.fromEntries(
    Object.entries(data).map(([key, x]) => [key, mapNumbers(x, change)]),
  ) as T;
}

/** The data as a port of that precision holds it. Whole numbers may be counts, and are kept. */
export const rounded = <T>(data: T, precision: Precision): T =>
  precision === "single"
    ? mapNumbers(data, (x) => (Number.isSafeInteger(x) ? x : Math.fround(x)))
    : data;
