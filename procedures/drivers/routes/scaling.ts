/**
 * Scaling by powers of the radix, which is exact. All is worked out on the exponents first, and
 * each element is then scaled once, so that nothing overflows or underflows on the way.
 */
import { abs, div, exponent, integerVector, machine, matrix } from "../../algol/index.js";
import { scale, sqrt } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";
import { larger, table, type Parts } from "./arrays.js";

/** Below every exponent. */
export const NONE: integer = -1_000_000_000;

/** The exponents of the largest element and of the smallest that is not zero. */
export function extent(parts: Parts): { top: integer; bottom: integer } {
  let max: real = 0;
  let min: real = 0;
  for (const a of parts) {
    for (let i: integer = 1; i <= a.rows; i++) {
      const row = a[i];
      for (let j: integer = 1; j <= a.columns; j++) {
        const x: real = abs(row[j]);
        if (x > max) max = x;
        if ((x < min || min === 0) && x !== 0) min = x;
      }
    }
  }
  return { top: exponent(max), bottom: exponent(min) };
}

/** A × radix↑k. */
export function scaled(a: Matrix, k: integer): Matrix {
  const b = matrix(a.rows, a.columns);
  for (let i: integer = 1; i <= a.rows; i++) {
    const [from, to] = [a[i], b[i]];
    for (let j: integer = 1; j <= a.columns; j++) to[j] = scale(from[j], k);
  }
  return b;
}

/** A as `parts` × radix↑top, with the largest element of `parts` just below 1. */
export function levelled(a: Parts): { parts: Parts; top: integer } {
  const { top } = extent(a);
  return { parts: a.map((part) => scaled(part, -top)), top };
}

/** A real matrix whose elements are about as large as those of A, whatever their signs. */
export function sizes([re, im]: Parts): Matrix {
  return im ? table(re.rows, re.columns, (i, j) => larger(abs(re[i][j]), abs(im[i][j]))) : re;
}

/** Element (i, j) is to be divided by radix↑(rows[i] + columns[j]). */
export interface Scaling {
  rows: Vector<integer>;
  columns: Vector<integer>;
}

export const unscaled = (a: Matrix): Scaling => ({
  rows: integerVector(a.rows),
  columns: integerVector(a.columns),
});

export const applied = (a: Matrix, { rows, columns }: Scaling): Matrix =>
  table(a.rows, a.columns, (i, j) => scale(a[i][j], -(rows[i] + columns[j])));

/** Changes the exponents of one side, so that each of its lines has a largest or mean size of 1. */
export function fit(a: Matrix, scaling: Scaling, side: keyof Scaling, by: "max" | "mean"): Scaling {
  const byRows = side === "rows";
  const [own, other] = [scaling[side], byRows ? scaling.columns : scaling.rows];
  for (let i: integer = 1; i < own.length; i++) {
    let top: integer = NONE;
    let total: integer = 0;
    let count: integer = 0;
    for (let j: integer = 1; j < other.length; j++) {
      const x: real = byRows ? a[i][j] : a[j][i];
      if (x === 0) continue;
      const e: integer = exponent(x) - other[j];
      if (e > top) top = e;
      total += e;
      count++;
    }
    if (count > 0) own[i] = by === "max" ? top : div(total, count);
  }
  return scaling;
}

/** Brings the largest element of each row, and then of each column, to just below 1. */
export function equilibration(a: Matrix, start: Scaling = unscaled(a)): Scaling {
  return fit(a, fit(a, start, "rows", "max"), "columns", "max");
}

/** Starts from geometric means, and so hardly depends on the units of the rows and columns. */
export function meanEquilibration(a: Matrix): Scaling {
  const scaling = unscaled(a);
  for (let sweep: integer = 1; sweep <= 8; sweep++) {
    fit(a, fit(a, scaling, "columns", "mean"), "rows", "mean");
  }
  return equilibration(a, scaling);
}

/** Scales each column so that its largest element is just below 1. Row i counts radix↑shift[i] times. */
export function levelColumns(v: Parts, shift: Vector<integer> = integerVector(v[0].rows)): void {
  const { rows, columns } = v[0];
  for (let j: integer = 1; j <= columns; j++) {
    let top: integer = NONE;
    for (const part of v) {
      for (let i: integer = 1; i <= rows; i++) {
        if (part[i][j] !== 0 && exponent(part[i][j]) + shift[i] > top) {
          top = exponent(part[i][j]) + shift[i];
        }
      }
    }
    if (top === NONE) continue;
    for (const part of v) {
      for (let i: integer = 1; i <= rows; i++) part[i][j] = scale(part[i][j], shift[i] - top);
    }
  }
}

/** Gives each column, whose squares must be in range, the length 1. */
export function normalise(v: Parts): void {
  const { rows, columns } = v[0];
  for (let j: integer = 1; j <= columns; j++) {
    const squares = machine.accumulator(0, 0);
    for (const part of v) for (let i: integer = 1; i <= rows; i++) squares.add(part[i][j], part[i][j]); // prettier-ignore
    const length: real = sqrt(squares.high());
    for (const part of v) for (let i: integer = 1; i <= rows; i++) part[i][j] = part[i][j] / length;
  }
}

/** Turns each column so that its largest element is real and positive, and a real `partner` alike. */
export function orient([re, im]: Parts, partner?: Matrix): void {
  const { rows, columns } = re;
  for (let j: integer = 1; j <= columns; j++) {
    let k: integer = 1;
    let max: real = 0;
    for (let i: integer = 1; i <= rows; i++) {
      const size: real = im ? re[i][j] ** 2 + im[i][j] ** 2 : abs(re[i][j]);
      if (size > max) {
        max = size;
        k = i;
      }
    }
    if (im && im[k][j] !== 0) {
      const [c, s]: real[] = [re[k][j] / sqrt(max), im[k][j] / sqrt(max)];
      for (let i: integer = 1; i <= rows; i++) {
        const x: real = re[i][j];
        re[i][j] = c * x + s * im[i][j];
        im[i][j] = i === k ? 0 : c * im[i][j] - s * x;
      }
    } else if (re[k][j] < 0) {
      for (let i: integer = 1; i <= rows; i++) {
        re[i][j] = -re[i][j];
        if (im) im[i][j] = -im[i][j];
      }
      for (let i: integer = 1; partner && i <= partner.rows; i++) partner[i][j] = -partner[i][j];
    }
  }
}
