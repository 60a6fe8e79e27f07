/**
 * What is exactly zero, for entries exactly as given. No length of floating point can tell, but
 * elimination modulo a prime makes no rounding errors. What is not zero for one prime is not zero;
 * what is zero for three is taken to be, and the odds against that are about 10²³ to one.
 */
import { exponentOf, ldexp } from "../machines/doubles.js";
import { readNumeral } from "../machines/numerals.js";
import type { Entry, Rows } from "./types.js";

type Residues = Float64Array[];

/** Arithmetic modulo a prime below 2²⁶, so that a product is exact in a double. */
class Field {
  private readonly twos = new Map<number, number>();

  constructor(private readonly p: number) {}

  private reduced(x: number): number {
    const r = x - Math.floor(x / this.p) * this.p;
    return r < 0 ? r + this.p : r;
  }

  private power(x: number, k: number): number {
    let y = 1;
    for (k = ((k % (this.p - 1)) + this.p - 1) % (this.p - 1); k > 0; k >>= 1) {
      if (k & 1) y = this.reduced(y * x);
      x = this.reduced(x * x);
    }
    return y;
  }

  private residue(x: Entry): number {
    if (typeof x === "number") {
      const e = exponentOf(x) - 53;
      if (!this.twos.has(e)) this.twos.set(e, this.power(2, e));
      return this.reduced((ldexp(x, -e) % this.p) * this.twos.get(e)!);
    }
    const [above, below = 1] = x.split("/").map((numeral) => {
      const { digits, power } = readNumeral(numeral.trim());
      return this.reduced(Number(digits % BigInt(this.p)) * this.power(10, power));
    });
    return below === 1 ? above : this.reduced(above * this.power(below, -1));
  }

  /** With `ai`, the real form of a + i ai, of twice the order. */
  matrix(a: Rows, ai?: Rows): Residues {
    const re = Array.from(a, (row) => Float64Array.from(row, (x) => this.residue(x)));
    if (!ai) return re;
    const im = this.matrix(ai);
    const negated = im.map((row) => row.map((x) => this.reduced(-x)));
    return [...beside(re, negated), ...beside(im, re)];
  }

  /** row := row + factor × other, from column `first` on. */
  private addTo(row: Float64Array, factor: number, other: Float64Array, first = 0): void {
    if (factor === 0) return;
    for (let j = first; j < row.length; j++) row[j] = this.reduced(row[j] + factor * other[j]);
  }

  product(a: Residues, b: Residues): Residues {
    return a.map((factors) => {
      const row = new Float64Array(b[0].length);
      factors.forEach((factor, k) => this.addTo(row, factor, b[k]));
      return row;
    });
  }

  /** The rows of the echelon form that are not zero, each under the column of its leading 1. */
  echelon(a: Residues, columns: number = a[0].length): Map<number, Float64Array> {
    const found = new Map<number, Float64Array>();
    for (const given of a) {
      const row = given.slice();
      let j = 0;
      for (; j < columns && (row[j] === 0 || found.has(j)); j++)
        this.addTo(row, -row[j], found.get(j)!, j);
      if (j === columns) continue;
      const inverse = this.power(row[j], -1);
      found.set(j, row.map((x) => this.reduced(x * inverse))); // prettier-ignore
    }
    return found;
  }

  /** A solution of the consistent system AX = B. */
  solution(a: Residues, b: Residues): Residues {
    const n = a[0].length;
    const rows = this.echelon(beside(a, b), n);
    const x = Array.from({ length: n }, (_, i) => rows.get(i)?.slice(n) ?? b[0].map(() => 0));
    for (let i = n - 1; i >= 0; i--)
      for (let k = i + 1; k < n && rows.has(i); k++) this.addTo(x[i], -rows.get(i)![k], x[k]);
    return x;
  }
}

const beside = (a: Residues, b: Residues): Residues =>
  a.map((row, i) => Float64Array.from([...row, ...b[i]]));

const transposed = (a: Residues): Residues =>
  Array.from(a[0], (_, j) => Float64Array.from(a, (row) => row[j]));

const fields = [67108859, 67108837, 67108819].map((p) => new Field(p));

/** The greatest of a rank over the primes. The first that gives `full` is enough. */
function greatest(full: number, rankIn: (field: Field) => number): number {
  return fields.reduce((rank, field) => (rank < full ? Math.max(rank, rankIn(field)) : rank), 0);
}

/** The rank of a matrix, or with `ai` of a complex one. */
export function exactRank(a: Rows, ai?: Rows): number {
  const parts = ai ? 2 : 1;
  const full = parts * Math.min(a.length, a[0].length);
  return greatest(full, (field) => field.echelon(field.matrix(a, ai)).size) / parts;
}

/** How often 0 is an eigenvalue: the nullity of a power of A, high enough for it to grow no more. */
export function zeroRoots(a: Rows, ai?: Rows): number {
  const parts = ai ? 2 : 1;
  const rank = greatest(parts * a.length, (field) => {
    let power = field.matrix(a, ai);
    for (let before = power.length; ; power = field.product(power, power)) {
      const { size } = field.echelon(power);
      if (size === before) return size;
      before = size;
    }
  });
  return a.length - rank / parts;
}

/** Whether an element of a matrix, counted from 0, is zero. */
export type ZeroTest = (i: number, j: number) => boolean;

function zerosOf(matrixIn: (field: Field) => Residues): ZeroTest {
  const images: Residues[] = [];
  return (i, j) => fields.every((field, k) => (images[k] ??= matrixIn(field))[i][j] === 0);
}

/** Of A⁻¹B, for a regular A. If it is complex, the imaginary parts are the rows from n on. */
export function zerosOfSolution(a: Rows, b: Rows, ai?: Rows, bi?: Rows): ZeroTest {
  const orZero = (part: Rows | undefined, like: Rows): Rows =>
    part ?? Array.from(like, (row) => new Float64Array(row.length));
  return zerosOf((field) =>
    ai || bi
      ? field.solution(field.matrix(a, orZero(ai, a)), [b, orZero(bi, b)].flatMap((part) => field.matrix(part))) // prettier-ignore
      : field.solution(field.matrix(a), field.matrix(b)),
  );
}

/** Of A⁺B. With G = AᵀA, that is GY for any solution of G²Y = AᵀB. */
export function zerosOfFit(a: Rows, b: Rows): ZeroTest {
  return zerosOf((field) => {
    const left = field.matrix(a);
    const [g, sides] = [left, field.matrix(b)].map((x) => field.product(transposed(left), x));
    return field.product(g, field.solution(field.product(g, g), sides));
  });
}

/** Of the Cholesky factor of a positive definite A, whose columns are multiples of echelon rows. */
export function zerosOfFactor(a: Rows): ZeroTest {
  return zerosOf((field) => transposed([...field.echelon(field.matrix(a)).values()]));
}
