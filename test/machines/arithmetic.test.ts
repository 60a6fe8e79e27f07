import { describe, expect, test } from "vitest";
import { defineMachine, findMachine } from "../../procedures/machines/index.js";
import { operands, realOf, valueOf } from "./operands.js";
import * as R from "./ratio.js";
import { oldMachines, Overflow, plainRules } from "./rules.js";

/** MACHINE_CASES=100 makes a soak run of these tests. */
const effort = Number(process.env.MACHINE_CASES ?? 1);

function agree(machine, label, computed, expected) {
  let value;
  try {
    value = expected();
  } catch (error) {
    if (!(error instanceof Overflow)) throw error;
    return expect(computed, label()).toThrow("overflow");
  }
  const result = computed();
  if (R.order(valueOf(machine, result), value) !== 0 || Object.is(result, -0)) {
    expect.fail(`${label()} gave ${result}, not ${Number(R.toNumeral(value))}`);
  }
}

function checkOperations(machine, rules, count) {
  const source = operands(rules, 1971);
  for (let i = 0; i < count * effort; i++) {
    const [x, y] = source.pair();
    const [a, b] = [realOf(machine, x), realOf(machine, y)];
    const check = (op, computed, expected) =>
      agree(machine, () => `${op}(${a}, ${b})`, computed, expected);
    check(
      "parse",
      () => a,
      () => x,
    );
    for (const op of ["add", "sub", "mul", "neg", "abs", ...(y.n === 0n ? [] : ["div"])]) {
      check(
        op,
        () => machine[op](a, b),
        () => rules[op](x, y),
      );
    }
    if (x.n >= 0n)
      check(
        "sqrt",
        () => machine.sqrt(a),
        () => rules.sqrt(x),
      );
    check(
      "compare",
      () => machine.fromNumber(Math.sign(machine.compare(a, b))),
      () => R.ratio(rules.compare(x, y)),
    );
    const k = source.below(9) - 4;
    check(
      "scale",
      () => machine.scale(a, k),
      () => rules.limit(R.times(x, R.power(rules.radix, k))),
    );
    if (i % 8 !== 0) continue;
    check(
      "format",
      () => machine.parse(machine.format(a)),
      () => x,
    );
    expect(machine.holds(a)).toBe(true);
    expect(machine.exponent(a)).toBe(x.n === 0n ? 0 : R.exponent(x, rules.radix));
    if (R.order(R.abs(x), R.power(2, 38)) > 0) continue;
    expect(machine.entier(a)).toBe(Number(R.floor(x)));
    expect(machine.round(a)).toBe(Number(R.floor(R.plus(x, R.HALF))));
  }
}

function checkSums(machine, rules, count) {
  const source = operands(rules, 1965);
  for (let i = 0; i < count * effort; i++) {
    const spread = Math.ceil([1, 4, 20, 50][i % 4] / Math.log2(rules.radix));
    const [c1, c2] = [source.moderate(spread), source.moderate(spread)];
    const sum = machine.accumulator(realOf(machine, c1), realOf(machine, c2));
    let s = rules.keep(R.plus(c1, c2));
    for (let k = 0; k < 6; k++) {
      let [x, y] = [source.moderate(spread), source.moderate(spread)];
      // Now and then a term takes away the leading half of the sum, as in a residual.
      if (source.below(5) === 0) [x, y] = [rules.limit(rules.round(s)), R.ratio(-1)];
      sum.add(realOf(machine, x), realOf(machine, y));
      s = rules.keep(R.plus(s, R.times(x, y)));
      const high = rules.limit(rules.round(s));
      const label = () => `sum ${i}, term ${k}`;
      agree(
        machine,
        label,
        () => sum.high(),
        () => high,
      );
      agree(
        machine,
        label,
        () => sum.low(),
        () => rules.limit(rules.round(R.minus(s, high))),
      );
    }
  }
}

describe.each(Object.entries(oldMachines))("%s", (name, rules) => {
  const machine = findMachine(name);
  test("operations follow the rules", () =>
    checkOperations(machine, rules, name === "kdf9" ? 8000 : 1000));
  test("double-length sums follow the rules", () =>
    checkSums(machine, rules, name === "kdf9" ? 1000 : 30));
});

const lengths = [
  { radix: 2, bits: 4, minExponent: -9, maxExponent: 9 },
  { radix: 4, bits: 13, minExponent: -30, maxExponent: 30 },
  { radix: 2, bits: 51, minExponent: -900, maxExponent: 900 },
  { radix: 2, bits: 53, minExponent: -1021, maxExponent: 1024 },
  { radix: 16, bits: 112, minExponent: -300, maxExponent: 300 },
];
const roundings = ["ties-even", "ties-away", "ties-up", "chop", "floor", "ceiling", "odd"];

describe.each(lengths)("a defined machine of $bits bits in radix $radix", (length) => {
  test.each(roundings)("rounds once, %s", (rounding) => {
    const definition = { ...length, rounding };
    checkOperations(defineMachine(definition), plainRules(definition), 100);
  });
});
