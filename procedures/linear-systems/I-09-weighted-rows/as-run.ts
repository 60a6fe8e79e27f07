/** How the programs that made the tables of I/9 differed from the listings. */
import { machine } from "../../algol/index.js";
import type { integer, Matrix, real, Vector } from "../../algol/index.js";

/** `scalarproduct` in double length, rounded once, which the listings' comment asks for. */
export function accumulatedProduct(s: real, a: Matrix, i: integer, p: Vector, n: integer): real {
  const sum = machine.accumulator(s, 0);
  for (let j: integer = 1; j <= n; j++) sum.add(a[i][j], p[j]);
  return sum.high();
}
