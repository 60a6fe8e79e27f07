import type { Machine } from "../../../procedures/machines/machine.js";
import { callProcedure } from "../../protocol/call.js";
import { fromUpper, hessenbergPart, list, table, type Dense } from "../oracles/dense.js";

/** What a case's elements look like. */
export const families = ["uniform", "integers", "sparse", "graded", "large", "small"] as const;
export type Family = (typeof families)[number];

/** A reply's results as a judge wants them: all doubles, with NaN for what is not set. */
export function asDoubles<T>(results: unknown): T {
  return JSON.parse(JSON.stringify(results), (_, x: unknown) => x ?? NaN) as T;
}

/**
 * Seeded material for a case. Elements have 20 bits, so every machine and every single-precision
 * port holds them exactly. The generator is our own because baselines name cases by their seeds.
 */
export class Source {
  /** The book's `macheps` and `tol`, for the machine that the case is meant for. */
  readonly macheps: number;
  readonly tol: number;

  constructor(
    private state: number,
    readonly family: Family,
    readonly machine: Machine,
  ) {
    this.macheps = machine.toNumber(machine.macheps);
    this.tol = Math.max(machine.toNumber(machine.tol), 2 ** -970);
  }

  /** Uniform in [0, 1): a Weyl sequence through the finaliser of MurmurHash3. */
  random(): number {
    let z = (this.state = (this.state + 0x9e3779b9) | 0);
    z = Math.imul(z ^ (z >>> 16), 0x85ebca6b);
    z = Math.imul(z ^ (z >>> 13), 0xc2b2ae35);
    return ((z ^ (z >>> 16)) >>> 0) / 2 ** 32;
  }

  integer(least: number, most: number): number {
    return least + Math.floor(this.random() * (most - least + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  shuffled<T>(given: readonly T[]): T[] {
    const items = [...given];
    for (let i = items.length - 1; i > 0; i--) {
      const j = this.integer(0, i);
      [items[i], items[j]] = [items[j], items[i]];
    }
    return items;
  }

  /** The size of the family's elements. */
  get scale(): number {
    return { uniform: 1, integers: 4, sparse: 1, graded: 1, large: 2 ** 16, small: 2 ** -16 }[
      this.family
    ];
  }

  element(): number {
    if (this.family === "integers") return this.integer(-4, 4);
    if (this.family === "sparse" && this.random() < 0.6) return 0;
    return (this.integer(1 - 2 ** 20, 2 ** 20 - 1) / 2 ** 20) * this.scale;
  }

  /** In the graded family, row and column i are scaled by this, from 1 down to 2^-6. */
  private grade(i: number, n: number): number {
    return this.family === "graded" ? 2 ** -Math.round((6 * i) / Math.max(1, n - 1)) : 1;
  }

  private graded(a: Dense): Dense {
    return a.map((row, i) =>
      row.map((x, j) => x * this.grade(i, a.length) * this.grade(j, row.length)),
    );
  }

  vector(n: number): number[] {
    return list(n, (i) => this.element() * this.grade(i, n) ** 2);
  }

  /** Any matrix: in the integer and sparse families, often a singular one. */
  matrix(rows: number, columns: number = rows): Dense {
    return this.graded(table(rows, columns, () => this.element()));
  }

  symmetric(n: number): Dense {
    return fromUpper(this.matrix(n));
  }

  hessenberg(n: number): Dense {
    return hessenbergPart(this.matrix(n));
  }

  /** Positive definite by a dominant diagonal, and so still when cut to a band. */
  positiveDefinite(n: number): Dense {
    const element = (i: number, j: number): number =>
      i === j ? (n + this.integer(0, 7) / 4) * this.scale : this.element();
    return this.graded(fromUpper(table(n, n, element)));
  }

  /** Of full rank, with its large elements scattered so that pivoting has work to do. */
  fullRank(rows: number, columns: number = rows): Dense {
    const large = (): number =>
      this.pick([-1, 1]) * (columns + this.integer(0, 7) / 4) * this.scale;
    const a = table(rows, columns, (i, j) => (i === j ? large() : this.element()));
    return this.graded(this.shuffled(a));
  }

  /** The results of one of the book's procedures, for a case that needs them as its input. */
  call<Results>(procedure: string, args: Record<string, unknown>): Results {
    const { exit, results } = callProcedure(
      { procedure, args, options: { amended: true } },
      this.machine,
    );
    if (exit !== null)
      throw new Error(`${procedure} took the exit ${exit} while a case was being made`);
    return JSON.parse(JSON.stringify(results)) as Results;
  }
}
