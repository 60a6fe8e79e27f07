/**
 * The real arithmetic of one computer. `T` is how a real is held: a double wherever the machine's
 * numbers fit one, an immutable object otherwise.
 *
 * The functions do not use `this`, so they may be taken off the object. Overflow (except with
 * `infinities`), division by zero and the root of a negative number throw a `Halt`.
 */
export interface Machine<T = unknown> {
  /** As written after `--machine`. */
  readonly name: string;
  readonly title: string;
  /** Word length and rounding, in one line. */
  readonly description: string;
  /** The base of the exponent: scaling by its powers is exact. */
  readonly radix: number;
  /** Whether `T` is `number`, so that arrays can be `Float64Array`s. */
  readonly fitsDouble: boolean;
  /** Whether overflow gives an infinity and the run goes on, as in IEEE arithmetic. */
  readonly infinities?: boolean;
  /** The largest relative spacing of neighbouring reals: the ε of error bounds. */
  readonly epsilon: number;
  /** The book's `macheps`: the smallest power of the number base for which 1 + macheps > 1. */
  readonly macheps: T;
  /** The book's `tol`: the smallest positive normalised real, divided by `macheps`. */
  readonly tol: T;
  readonly zero: T;

  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  abs(a: T): T;
  /** Negative, zero or positive as a is below, equal to or above b. */
  compare(a: T, b: T): number;
  sqrt(a: T): T;
  exp(a: T): T;
  ln(a: T): T;
  /** The greatest integer not above a. */
  entier(a: T): number;
  /** ALGOL's conversion of a real to an integer: entier(a + 1/2), the sum formed exactly. */
  round(a: T): number;
  /** a × radix^k, by a change of the exponent alone; the machine's range applies. */
  scale(a: T, k: number): T;
  /** The e with radix^(e-1) ≤ |a| < radix^e; 0 for zero. */
  exponent(a: T): number;
  /** A fresh double-length sum, starting from c1 + c2. */
  accumulator(c1: T, c2: T): Accumulator<T>;

  /** Whether x is a finite number of this machine, as it stands. */
  holds(x: unknown): x is T;
  /** A finite double, rounded as the machine rounds a constant. `decimal` reads 0.1 as 1/10. */
  fromNumber(x: number): T;
  /** A decimal numeral such as "-1.25e-3", rounded once. Anything else is an `InputError`. */
  parse(text: string): T;
  /** The nearest double. */
  toNumber(a: T): number;
  /** A numeral, valid in JSON, that `parse` reads as a again: the double's own, if that will do. */
  format(a: T): string;
  /** The exact value, as a decimal numeral of however many digits that takes. */
  exact(a: T): string;
  /**
   * The value that the machine's output routine shows for a when the last digit printed stands
   * for 10^place, as a decimal numeral in any layout.
   */
  print(a: T, place: number): string;
}

/** A sum of products, kept to double length. */
export interface Accumulator<T> {
  /** Adds a × b. */
  add(a: T, b: T): void;
  /** The sum, rounded to a real. */
  high(): T;
  /** What `high` leaves over, rounded to a real. */
  low(): T;
}
