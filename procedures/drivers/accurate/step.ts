/** One step from a shorter arithmetic to a longer, and what their agreement shows. */
import type { Machine } from "../../machines/machine.js";
import { toReal } from "../input.js";
import { rounded } from "../longer.js";
import type { Rows } from "../types.js";

/** A real of one of the two machines. */
export type Value = unknown;

/** The length of a binary machine, or its equal in bits. */
export const bitsOf = ({ epsilon }: Machine): number => 1 - Math.log2(epsilon);

/** Rounding errors may add up to so many bits in the last place. */
const NOISE = 12;

/** Fewer leading bits than this may agree by chance. */
const LEAST_AGREEMENT = 16;

/** Sizes are logarithms to base 2, so that no range matters. That of zero is −∞. */
export class Step {
  private readonly bits: number;
  private readonly shortBits: number;

  /** `wanted` is the number of bits that must be right. */
  constructor(
    private readonly short: Machine,
    readonly long: Machine,
    readonly wanted: number,
    /** Whether there is no longer arithmetic to go on to. */
    readonly last: boolean,
  ) {
    this.bits = bitsOf(long);
    this.shortBits = bitsOf(short);
  }

  /** Whether the other run had disturbed data: the one in doubles, or a repetition of this one. */
  get disturbed(): boolean {
    return this.short.fitsDouble || this.short === this.long;
  }

  /** Whether the longer arithmetic has the wanted bits at all. */
  get suffices(): boolean {
    return this.resolves(0, 0);
  }

  /** A real of the shorter machine, on the longer. */
  lifted(x: Value): Value {
    return rounded(x, this.short, this.long);
  }

  size(x: Value): number {
    const { exponent, scale, toNumber } = this.long;
    const e = exponent(x);
    return e + Math.log2(Math.abs(toNumber(scale(x, -e))));
  }

  largest(values: readonly Value[]): number {
    return values.reduce((most: number, x) => Math.max(most, this.size(x)), -Infinity);
  }

  largestEntry(rows: Rows): number {
    return this.largest(
      Array.from(rows).flatMap((row) => Array.from(row, (x) => toReal(this.long, x))),
    );
  }

  /** The size of the difference of two numbers, each given by its parts. */
  distance(x: readonly Value[], y: readonly Value[]): number {
    return this.largest(x.map((part, k) => this.long.sub(part, y[k])));
  }

  /**
   * Whether a difference between the runs is small enough, for a value of the given size. It is the
   * shorter run's error, and the longer's is less by the bits gained. That fails near a defective
   * root, whose error goes as a root of ε, and for a value that the step does not resolve. Those
   * are compared `strictly`: the shorter run must itself be right.
   */
  agrees(difference: number, size: number, strictly = false): boolean {
    const needed = Math.max(
      LEAST_AGREEMENT,
      this.wanted + NOISE - (this.bits - this.shortBits),
      strictly ? Math.min(this.wanted + 2, this.shortBits - NOISE) : 0,
    );
    return this.suffices && difference <= size - needed;
  }

  /**
   * Whether rounding errors in numbers of size `scale` leave the wanted bits of a value untouched.
   * Below that, both runs may have neglected the same small term, and agree in being wrong.
   */
  resolves(size: number, scale: number): boolean {
    return size - this.wanted >= this.noise(scale);
  }

  /** The size of the longer run's rounding errors in numbers of size `scale`. */
  noise(scale: number): number {
    return scale - this.bits + NOISE;
  }

  /** Whether a value is of no account beside one of size `scale`. */
  isNegligible(x: Value, scale: number): boolean {
    return this.size(x) <= Math.max(this.noise(scale), scale - 2 * this.wanted);
  }
}
