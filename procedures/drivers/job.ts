/** One call of a driver: its machine, its routes, and the way back to plain arrays. */
import emulated from "#built/routes.emulated";
import native from "#built/routes.native";
import type { Matrix, Vector } from "../algol/arrays.js";
import { InputError, NoAnswer } from "../algol/errors.js";
import { edition, layer } from "../editions/edition.js";
import { findMachine } from "../machines/index.js";
import type { Machine } from "../machines/machine.js";
import { isList, readFlag } from "./input.js";
import { longerThan } from "./longer.js";
import type * as routes from "./routes/index.js";
import { ordering } from "./selection.js";
import type { Doubt, DriverOptions, Progress, Report } from "./types.js";

const routesOn = layer<typeof routes>(native, emulated);

const common = ["machine", "digits", "numerals", "progress", "accurate"];

/** Marks the options of one of `accurate`'s runs, which keeps to its machine and gives its reals. */
export const UNROUNDED = Symbol("unrounded");

function checkOptions(options: DriverOptions, own: readonly string[]): void {
  if (typeof options !== "object" || options === null || isList(options)) {
    const example = own.length > 0 ? own[0] : "machine";
    throw new InputError(`the options must be an object, such as { ${example} }`);
  }
  const known = [...own, ...common];
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new InputError(`there is no option ${unknown}: the options are ${known.join(", ")}`);
  }
  const { numerals = false, progress = Boolean } = options;
  if (typeof numerals !== "boolean") throw new InputError("numerals must be true or false");
  readFlag("accurate", options.accurate, false);
  if (typeof progress !== "function") throw new InputError("progress must be a function");
}

function machineOf({ machine = "ieee", digits }: DriverOptions): Machine {
  if (typeof machine === "string") return findMachine(machine, digits);
  if (digits !== undefined) throw new InputError('digits goes with machine: "decimal"');
  return edition(machine).machine;
}

/** `rows`, where the reals are doubles already. A copy of `blank` has its size and kind from the start. */
function rowsOfDoubles(a: Matrix, order?: readonly number[]): number[][] {
  const blank: number[] = [];
  for (let j = 1; j < a.stride; j++) blank.push(0.5);
  const rows: number[][] = [];
  for (let i = 1; i <= a.rows; i++) {
    const from = a[i];
    const to = blank.slice();
    for (let j = 0; j < to.length; j++) to[j] = from[order ? order[j] : j + 1] + 0;
    rows.push(to);
  }
  return rows;
}

/** Carries what `progress` throws past the routes, which take the package's errors for their own. */
class Interruption extends Error {}

const interrupting =
  (listener: (step: Progress) => void) =>
  (step: Progress): void => {
    try {
      listener(step);
    } catch (cause) {
      throw new Interruption("progress has stopped the run", { cause });
    }
  };

export type Routes = typeof routes;

/** `T` is what the caller gets for a real: a number, or a numeral. */
export class Job<T> {
  readonly machine: Machine;
  private readonly routes: Routes;
  private readonly trail: routes.Trail;
  private readonly numerals: boolean;

  /** `own` names the driver's options beyond the common ones. */
  constructor(
    private readonly options: DriverOptions,
    ...own: string[]
  ) {
    checkOptions(options, own);
    this.machine = machineOf(options);
    this.numerals = options.numerals ?? false;
    this.routes = routesOn(this.machine);
    this.trail = new this.routes.Trail(options.progress && interrupting(options.progress));
  }

  run<Found>(step: (on: Routes, trail: routes.Trail) => Found): Found {
    try {
      return step(this.routes, this.trail);
    } catch (error) {
      throw error instanceof Interruption ? error.cause : error;
    }
  }

  /** As `run`, but a refusal of the routes is returned. One that `progress` throws is not. */
  attempt<Found>(step: (on: Routes, trail: routes.Trail) => Found): Found | NoAnswer {
    return this.run((on, trail) => {
      try {
        return step(on, trail);
      } catch (error) {
        if (error instanceof NoAnswer) return error;
        throw error;
      }
    });
  }

  /** The same job on each longer machine, from the shortest. */
  longer(): Job<T>[] {
    if (UNROUNDED in this.options) return [];
    const { progress } = this.options;
    return longerThan(this.machine).map((machine) => new Job({ machine, progress }));
  }

  /** What is to be reported of an answer that a longer job found, since this one's was given up. */
  adopting(
    { machine }: Job<T>,
    { route, residual }: { route: string[]; residual: unknown },
    reason: string,
  ): { route: string[]; residual: number; longer: string } {
    this.trail.abandoned.clear();
    this.trail.abandoned.add(`the arithmetic of ${this.machine.name} (${reason})`);
    const digits =
      machine.radix === 10 ? `, ${Math.round(1 - Math.log10(machine.epsilon))} digits` : "";
    return { route, residual: machine.toNumber(residual), longer: machine.name + digits };
  }

  /** Whether x can be given to the caller. A long machine's range may exceed a double's. */
  canGive(x: unknown): boolean {
    if (this.numerals || this.machine.fitsDouble) return true;
    const size = Math.abs(this.machine.toNumber(x));
    return size < Infinity && (size > 0 || this.machine.compare(x, this.machine.zero) === 0);
  }

  /** The sign of a zero means nothing here, and is dropped. */
  real(x: unknown): T {
    if (UNROUNDED in this.options) return x as T;
    if (this.numerals) return this.machine.format(x === 0 ? 0 : x) as T;
    return ((typeof x === "number" ? x : this.machine.toNumber(x)) + 0) as T;
  }

  /** Elements may be too small for a double, as long as the largest is not. */
  private requireDoubles(lines: readonly Vector[]): void {
    if (this.numerals || this.machine.fitsDouble) return;
    const { abs, compare, zero } = this.machine;
    const sizes = lines.flatMap((line) => Array.from(line as ArrayLike<unknown>, (x) => abs(x)));
    if (this.canGive(sizes.reduce((x, y) => (compare(x, y) > 0 ? x : y), zero))) return;
    throw new NoAnswer(
      "out-of-range",
      "the answer is beyond the range of doubles: ask for it with numerals: true",
    );
  }

  private line(v: Vector, order?: readonly number[]): T[] {
    const elements: T[] = [];
    for (let j = 1; j < v.length; j++) elements.push(this.real(v[order ? order[j - 1] : j]));
    return elements;
  }

  scalar(x: unknown): T {
    this.requireDoubles([[x] as Vector]);
    return this.real(x);
  }

  /** The parts of one vector, with the elements in the given order. */
  lists(parts: readonly Vector[], order?: readonly number[]): T[][] {
    this.requireDoubles(parts);
    return parts.map((part) => this.line(part, order));
  }

  /** With the columns in the given order. */
  rows(a: Matrix, order?: readonly number[]): T[][] {
    if (a.data && !this.numerals) return rowsOfDoubles(a, order) as T[][];
    return this.lists(
      Array.from({ length: a.rows }, (_, i) => a[i + 1]),
      order,
    );
  }

  /** The subscripts that sort by the first vector, and where that ties by the next. */
  ascending(keys: readonly Vector[]): number[] {
    const { machine } = this;
    const order = (x: number, y: number): number =>
      machine.fitsDouble ? x - y : ordering(machine, x, y);
    return Array.from({ length: keys[0].length - 1 }, (_, j) => j + 1).sort((i, j) =>
      keys.reduce((result, key) => result || order(key[i], key[j]), 0),
    );
  }

  report(found: { route: string[]; residual: unknown } & Doubt): Report & Doubt {
    const { route, residual, longer, nearlySingular } = found;
    return {
      route,
      abandoned: [...this.trail.abandoned],
      residual: typeof residual === "number" ? residual : this.machine.toNumber(residual),
      ...(longer && { longer }),
      ...(nearlySingular && { nearlySingular }),
    };
  }
}
