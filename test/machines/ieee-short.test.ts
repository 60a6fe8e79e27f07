/** float32, float16 and bfloat16, against IEEE 754's definition in exact fractions. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bfloat16, float16, float32 } from "../../procedures/machines/index.js";
import * as R from "./ratio.js";

describe.each([
  ["float32", float32, 24, -126, 127],
  ["float16", float16, 11, -14, 15],
  ["bfloat16", bfloat16, 8, -126, 127],
])("%s", (_, m, bits, emin, emax) => {
  function nearest(x) {
    if (x.n === 0n) return 0;
    const unit = R.power(2, Math.max(R.exponent(x) - 1, emin) + 1 - bits);
    const r = Number(R.toNumeral(R.toMultiple(x, unit, "ties-even")));
    return Math.abs(r) < 2 ** (emax + 1) ? r : r * Infinity;
  }
  const least = emin + 1 - bits;
  const largest = (2 ** bits - 1) * 2 ** (emax + 1 - bits);
  const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
  const exponent = fc.oneof(whole(least, emax + 1 - bits), whole(least, least + 4), whole(-9, 0));
  const real = fc.tuple(whole(1 - 2 ** bits, 2 ** bits - 1), exponent).map(([f, e]) => f * 2 ** e);

  test("rounds each result once", () => {
    const property = fc.property(real, real, (a, b) => {
      const [x, y] = [a, b].map(R.fromDouble);
      expect(m.holds(a)).toBe(true);
      expect(m.add(a, b) + 0).toBe(nearest(R.plus(x, y)));
      expect(m.sub(a, b) + 0).toBe(nearest(R.minus(x, y)));
      expect(m.mul(a, b) + 0).toBe(nearest(R.times(x, y)));
      if (b !== 0) expect(m.div(a, b) + 0).toBe(nearest(R.over(x, y)));
      expect(m.sqrt(Math.abs(a))).toBe(nearest(R.nearRoot(R.abs(x), bits)));
      const sum = m.accumulator(b, 0);
      sum.add(a, b);
      expect(sum.high() + 0).toBe(nearest(R.plus(y, R.times(x, y))));
    });
    fc.assert(property, { seed: 754, numRuns: 1500 });
  });

  test("keeps the signs of zero, and overflows at half a unit beyond the largest number", () => {
    expect(m.mul(-(2 ** least), 0.5)).toBe(-0);
    expect(m.mul(3 * 2 ** least, 0.5)).toBe(2 ** (least + 1));
    expect([m.add(-0, -0), m.sub(1, 1), m.parse("-0")]).toEqual([-0, 0, -0]);
    expect(m.add(largest, 2 ** (emax - bits - 1))).toBe(largest);
    expect(m.add(largest, 2 ** (emax - bits))).toBe(Infinity);
    expect(m.sub(Infinity, Infinity)).toBeNaN();
    expect(() => m.fromNumber(2 ** (emax + 1))).toThrow(`beyond the range of ${m.name}`);
  });

  test("reads a numeral just beyond a tie, whose nearest double is the tie", () => {
    const tie = (1 + 2 ** -bits).toFixed(30);
    expect([m.parse(tie), m.parse(`${tie}1`)]).toEqual([1, 1 + m.epsilon]);
  });
});
