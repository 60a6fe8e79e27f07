import type { Vector } from "./arrays.js";
import type { integer, real } from "./types.js";

/** A variable that a procedure may assign to: ALGOL's scalar parameter called by name. */
export interface Ref<T> {
  value: T;
}

/** A new variable. One that only receives a result needs no value. */
export function ref<T = real>(value?: T): Ref<T> {
  return { value: (value ?? 0) as T };
}

class Element<T> implements Ref<T> {
  constructor(
    private readonly v: Vector<T>,
    private readonly i: integer,
  ) {}

  get value(): T {
    return this.v[this.i];
  }

  set value(x: T) {
    this.v[this.i] = x;
  }
}

/** An array element as a result parameter: `element(z, j)` for z[j], `element(a[i], j)` for a[i,j]. */
export function element<T>(v: Vector<T>, i: integer): Ref<T> {
  return new Element(v, i);
}
