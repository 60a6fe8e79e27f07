/** How the program that made the tables of I/8 differed from the listing. */
import { machine } from "../../algol/index.js";
import type { integer, real } from "../../algol/index.js";

/** `inner product` in double length, rounded once, which the listing's comment asks for. */
export function accumulatedProduct(
  m: integer,
  n: integer,
  a: (i: integer) => real,
  b: (i: integer) => real,
  c: real,
): real {
  const sum = machine.accumulator(c, 0);
  for (let i: integer = m; i <= n; i++) sum.add(a(i), b(i));
  return sum.high();
}
