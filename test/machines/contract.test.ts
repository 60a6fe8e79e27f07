/** What the interface promises of every machine. */
import Big from "big.js";
import { describe, expect, test } from "vitest";
import { Halt, InputError } from "../../procedures/algol/errors.js";
import {
  decimal,
  defineMachine,
  findMachine,
  machineNames,
} from "../../procedures/machines/index.js";

const machines = [
  ...machineNames.map((name) => findMachine(name)),
  defineMachine({ name: "single", radix: 2, digits: 24, rounding: "ties-even" }),
  defineMachine({ name: "long", radix: 2, digits: 53, rounding: "chop" }),
  defineMachine({ name: "quadruple", radix: 2, digits: 113, rounding: "ties-even" }),
  defineMachine({ name: "desk", radix: 10, digits: 10, rounding: "ties-away" }),
];

describe.each(machines)("$name", (m) => {
  const [one, two, three] = [1, 2, 3].map(m.fromNumber);
  const isOne = (x) => m.compare(x, one) === 0;

  test("macheps is the smallest power that shows beside 1", () => {
    expect(isOne(m.add(one, m.macheps))).toBe(false);
    // Rounding to odd shows any addend at all.
    const smaller = m.div(m.macheps, m.fromNumber(m.radix === 10 ? 10 : 2));
    expect(isOne(m.add(one, smaller))).toBe(m.name !== "elliott503");
  });

  test("epsilon is the spacing above 1", () => {
    expect(m.toNumber(m.sub(m.add(one, m.macheps), one))).toBe(m.epsilon);
  });

  test("tol × macheps is the smallest normalised real", () => {
    const smallest = m.mul(m.tol, m.macheps);
    expect(m.compare(smallest, m.zero)).toBeGreaterThan(0);
    const least = { ieee: -1022, float32: -126, float16: -14, bfloat16: -126 };
    if (m.infinities) expect(smallest).toBe(2 ** least[m.name]);
    else expect(m.exact(m.div(smallest, two))).toBe("0");
  });

  test("halts on an operation that has no value", () => {
    expect(() => m.div(one, m.zero)).toThrow(new Halt("division by zero"));
    expect(() => m.div(m.zero, m.zero)).toThrow(new Halt("division by zero"));
    expect(() => m.sqrt(m.neg(one))).toThrow(new Halt("square root of a negative number"));
    expect(() => m.ln(m.zero)).toThrow(/logarithm/);
  });

  test("has exp and ln", () => {
    const tolerance = 4 * Math.max(m.epsilon, 2 ** -52);
    expect(Math.abs(m.toNumber(m.exp(one)) / Math.E - 1)).toBeLessThan(tolerance);
    expect(Math.abs(m.toNumber(m.ln(two)) / Math.LN2 - 1)).toBeLessThan(tolerance);
    expect(m.exact(m.exp(m.parse(m.name === "float16" ? "-6e4" : "-1e30")))).toBe("0");
  });

  test("converts to integers as ALGOL does", () => {
    const reals = [2.5, -2.5, -0.25, 0.75].map(m.fromNumber);
    expect(reals.map(m.round)).toEqual([3, -2, 0, 1]);
    expect(reals.map(m.entier)).toEqual([2, -3, -1, 0]);
  });

  test("reads numerals, and nothing else", () => {
    const texts = ["+1.25", "-.5", "5.", "625E-4", "-0e999999999", "1e-999999999"];
    expect(texts.map((text) => m.exact(m.parse(text)))).toEqual([
      "1.25",
      "-0.5",
      "5",
      "0.0625",
      "0",
      "0",
    ]);
    for (const text of ["", ".", "1e", "0x10", "NaN", "Infinity", " 1", "1,5", undefined]) {
      expect(() => m.parse(text)).toThrow(InputError);
    }
    expect(() => m.parse("1e999999999")).toThrow(`1e999999999 is beyond the range of ${m.name}`);
    for (const x of [NaN, Infinity, undefined, "1"])
      expect(() => m.fromNumber(x)).toThrow(InputError);
  });

  test("writes JSON that it reads back", () => {
    for (const a of [m.div(one, three), m.neg(m.sqrt(two)), m.tol, m.zero]) {
      expect(JSON.parse(m.format(a))).toBe(m.toNumber(a));
      expect(m.exact(m.parse(m.format(a)))).toBe(m.exact(a));
    }
  });

  test("reads a constant to within a unit", () => {
    const error = Big(m.exact(m.parse("0.1")))
      .minus("0.1")
      .abs();
    expect(error.lte(m.epsilon / 10)).toBe(true);
  });

  test("prints to a place", () => {
    if (m.epsilon < 1e-5) expect(m.print(m.fromNumber(-1234.3125), -1)).toBe("-1234.3");
    expect(m.print(m.fromNumber(-12.3125), -1)).toBe("-12.3");
    expect(m.print(m.fromNumber(1234), 2)).toBe("1200");
  });

  test("knows its own numbers", () => {
    expect([m.zero, one, m.tol, m.macheps].every(m.holds)).toBe(true);
    expect(
      [NaN, Infinity, undefined, null, "1", {}, decimal(60).parse(`1.${"3".repeat(59)}`)].some(
        m.holds,
      ),
    ).toBe(false);
    expect(m.holds(0.1)).toBe(m.name === "ieee" || m.name === "long");
    expect(typeof one === "number").toBe(m.fitsDouble);
  });

  if (m.infinities) return;

  test("halts on overflow", () => {
    expect(() => {
      for (let i = 0, x = two; i < 20; i++) x = m.mul(x, x);
    }).toThrow(new Halt("overflow"));
    expect(() => m.scale(one, 1e9)).toThrow(new Halt("overflow"));
    expect(() => m.exp(m.parse("1e30"))).toThrow(new Halt("overflow"));
    expect(() => m.round(m.parse("1e30"))).toThrow(/too large for an integer/);
  });

  test.each([NaN, undefined])("halts on the operand %s", (bad) => {
    for (const other of [one, m.zero, bad]) {
      for (const op of ["add", "sub", "mul", "div", "compare"]) {
        expect(() => m[op](bad, other), op).toThrow(Halt);
        expect(() => m[op](other, bad), op).toThrow(Halt);
      }
      expect(() => m.accumulator(other, bad)).toThrow(Halt);
      expect(() => m.accumulator(bad, other)).toThrow(Halt);
      expect(() => m.accumulator(one, one).add(other, bad)).toThrow(Halt);
    }
    for (const op of ["neg", "abs", "sqrt", "exp", "ln", "entier", "round", "exponent", "scale"]) {
      expect(() => m[op](bad, 1), op).toThrow(Halt);
    }
  });
});

describe("findMachine", () => {
  test("finds each machine by its name", () => {
    expect(machineNames.map((name) => findMachine(name).name)).toEqual(machineNames);
    expect(findMachine("decimal", 20)).toBe(decimal(20));
  });

  test("says what is wrong", () => {
    expect(() => findMachine("ace")).toThrow(/unknown machine "ace".*kdf9, tr4/);
    expect(() => findMachine("kdf9", 20)).toThrow(/only for the decimal machine/);
  });
});
