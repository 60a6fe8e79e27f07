/** ieee, decimal, and machines of one's own. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../procedures/algol/errors.js";
import { decimal, defineMachine, ieee } from "../../procedures/machines/index.js";
import * as R from "./ratio.js";

const seeded = { seed: 1971, numRuns: 300 };
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const moderate = fc
  .tuple(
    fc.noBias(fc.integer({ min: -(2 ** 53) + 1, max: 2 ** 53 - 1 })),
    fc.integer({ min: -80, max: -30 }),
  )
  .map(([m, e]) => m * 2 ** e);

describe("ieee", () => {
  test("writes exact values, and scales with one rounding", () => {
    const property = fc.property(finite, fc.integer({ min: -2200, max: 2200 }), (x, k) => {
      expect(R.order(R.fromNumeral(ieee.exact(x)), R.fromDouble(x))).toBe(0);
      const scaled = R.times(R.fromDouble(x), R.power(2, k));
      expect(ieee.scale(x, k) + 0).toBe(Number(R.toNumeral(scaled)) + 0);
      expect(ieee.exponent(x)).toBe(x === 0 ? 0 : R.exponent(R.fromDouble(x)));
    });
    fc.assert(property, seeded);
  });

  test("sums products to twice the precision", () => {
    const property = fc.property(fc.array(fc.tuple(moderate, moderate)), (terms) => {
      const plain = terms.reduce((s, [a, b]) => s + a * b, 0);
      const sum = ieee.accumulator(-plain, 0);
      let exact = R.fromDouble(-plain);
      let size = Math.abs(plain);
      for (const [a, b] of terms) {
        sum.add(a, b);
        exact = R.plus(exact, R.times(R.fromDouble(a), R.fromDouble(b)));
        size += Math.abs(a * b);
      }
      const error = R.minus(exact, R.plus(R.fromDouble(sum.high()), R.fromDouble(sum.low())));
      const bound = (terms.length + 1) ** 2 * 2 ** -106 * size;
      expect(R.order(R.abs(error), R.fromDouble(bound))).toBeLessThanOrEqual(0);
    });
    fc.assert(property, seeded);
  });

  test.each([
    [1020, -1000],
    [-1000, 1020],
    [512, 511],
  ])("keeps the low half of a product near 2^%d × 2^%d", (e, f) => {
    const sum = ieee.accumulator(0, 0);
    sum.add((1 + 2 ** -52) * 2 ** e, (1 + 2 ** -52) * 2 ** f);
    expect([sum.high(), sum.low()]).toEqual([(1 + 2 ** -51) * 2 ** (e + f), 2 ** (e + f - 104)]);
  });

  test("overflows to infinity, in a sum too", () => {
    expect(ieee.mul(1e200, -1e200)).toBe(-Infinity);
    expect(ieee.compare(Infinity, Infinity)).toBe(0);
    const sum = ieee.accumulator(1, 0);
    sum.add(1e200, 1e200);
    expect([sum.high(), sum.low()]).toEqual([Infinity, 0]);
  });

  test("prints the exact value, ties away from zero", () => {
    expect([0.125, -0.125, 1.005].map((x) => ieee.print(x, -2))).toEqual(["0.13", "-0.13", "1"]);
  });
});

describe("decimal", () => {
  test("has 50 digits unless told otherwise", () => {
    const { sqrt, format, fromNumber } = decimal();
    expect(decimal(50)).toBe(decimal());
    expect(format(sqrt(fromNumber(2)))).toBe("1.4142135623730950488016887242096980785696718753769");
    expect(format(fromNumber(0.1))).toBe("0.1");
  });

  test("computes at its own length on the reals of another", () => {
    const [a, b] = [2, 3].map(decimal(5).fromNumber);
    expect(String(decimal(8).div(a, b))).toBe("0.66666667");
  });

  test("sums products to twice its length", () => {
    const { accumulator, parse } = decimal(4);
    const sum = accumulator(parse("1"), parse("1e-7"));
    sum.add(parse("1.111"), parse("1.111"));
    expect([sum.high(), sum.low()].map(String)).toEqual(["2.234", "0.0003211"]);
  });

  test.each([0, 2.5, 301, NaN, "50"])("refuses %s digits", (digits) => {
    expect(() => decimal(digits)).toThrow(/digits must be a whole number from 1 to 300/);
  });
});

describe("defineMachine", () => {
  test.each([
    [24, Math.fround],
    [53, (x) => x],
  ])("with %d bits and ties to even is the host's arithmetic", (digits, host) => {
    const m = defineMachine({ radix: 2, digits, rounding: "ties-even" });
    const property = fc.property(fc.noBias(moderate), fc.noBias(moderate), (x, y) => {
      const [a, b] = [m.fromNumber(x), m.parse(ieee.exact(y))];
      expect([a, b]).toEqual([x, y].map(host));
      expect([m.add(a, b), m.sub(a, b), m.mul(a, b), m.div(a, b), m.sqrt(m.abs(a))]).toEqual(
        [a + b, a - b, a * b, a / b, Math.sqrt(Math.abs(a))].map(host),
      );
    });
    fc.assert(property, seeded);
  });

  test.each([
    ["ties-even", "1.2 -1.2 1.4 0.67"],
    ["ties-away", "1.3 -1.3 1.4 0.67"],
    ["ties-up", "1.3 -1.2 1.4 0.67"],
    ["chop", "1.2 -1.2 1.3 0.66"],
    ["floor", "1.2 -1.3 1.3 0.66"],
    ["ceiling", "1.3 -1.2 1.4 0.67"],
  ])("rounds in radix 10, %s", (rounding, results) => {
    const { div, fromNumber } = defineMachine({ radix: 10, digits: 2, rounding });
    const quotients = [
      [5, 4],
      [-5, 4],
      [27, 20],
      [2, 3],
    ].map(([a, b]) => div(fromNumber(a), fromNumber(b)));
    expect(quotients.join(" ")).toBe(results);
  });

  const good = { radix: 2, digits: 24, rounding: "chop" };

  test.each([
    [undefined, /give a definition/],
    [{ ...good, base: 2 }, /unknown field base/],
    [{ ...good, name: "" }, /name must be/],
    [{ ...good, radix: 3 }, /radix must be/],
    [{ ...good, rounding: "nearest" }, /rounding must be one of ties-even/],
    [{ ...good, bits: 24 }, /either digits or bits/],
    [{ ...good, digits: undefined }, /either digits or bits/],
    [{ ...good, digits: 1e6 }, /digits must be a whole number from 2 to 1000/],
    [{ ...good, minExponent: -3 }, /minExponent must be/],
    [{ ...good, maxExponent: 1e9 }, /maxExponent must be/],
    [{ ...good, radix: 10, rounding: "odd" }, /power of 2/],
    [{ radix: 10, bits: 24, rounding: "chop" }, /takes digits/],
  ])("refuses %j", (definition, message) => {
    expect(() => defineMachine(definition)).toThrow(InputError);
    expect(() => defineMachine(definition)).toThrow(message);
  });
});
