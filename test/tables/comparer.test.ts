import { expect, test } from "vitest";
import { examples, findExamples } from "../../harness/book/contributions.js";
import { judgeAcross } from "../../harness/tables/across.js";
import { cellsOf, resultAt } from "../../harness/tables/cells.js";
import { judgeDigits } from "../../harness/tables/digits.js";
import { printLike } from "../../harness/tables/figures.js";
import { judgeListing } from "../../harness/tables/listing.js";
import { membrane } from "../../harness/tables/membrane.js";
import { runExample } from "../../harness/tables/run.js";
import { expectedError } from "../../harness/tables/truth.js";
import { verifyExample } from "../../harness/tables/verify.js";
import { firstWrongDigit } from "../../harness/text/digits.js";
import { defineMachine, ieee, kdf9, tr4 } from "../../procedures/machines/index.js";

const example = (id) => findExamples(id)[0];
const failures = (results) => results.filter(({ status }) => status === "failed");

function failuresOfI1(rounding) {
  const machine = defineMachine({ radix: 2, digits: 39, rounding });
  return ["I/1:determinants", "I/1:inverse-by-columns"].map(example).flatMap((one) => {
    const outputs = runExample(one, machine);
    const cells = one.series.filter(({ origin }) => !origin).flatMap(cellsOf);
    return failures(cells.map((cell) => judgeDigits(cell, resultAt(outputs, cell), machine)));
  }).length;
}

test("I/1 comes back with 39 bits and ties upward, and fails with ties to even", () => {
  expect(failuresOfI1("ties-up")).toBe(0);
  expect(failuresOfI1("ties-even")).toBeGreaterThan(0);
});

test("one unit in the last place fails, unless a bound is recorded", () => {
  const status = (printed, x) => judgeDigits(cellsOf({ name: "x", printed })[0], x, ieee).status;
  expect(status("1.250e0", 1.25)).toBe("exact");
  expect(status({ printed: "1.250e0", scanned: "4.250e0" }, 1.25)).toBe("repaired");
  expect(status("1.251e0", 1.25)).toBe("failed");
  expect(status({ printed: "1.251e0", bound: "1e-3" }, 1.25)).toBe("close");
  expect(status({ printed: "1.252e0", bound: "1e-3" }, 1.25)).toBe("failed");
  expect(status({ printed: "1.500e0", bound: "0.3" }, 1.25)).toBe("missed");
  for (const x of [undefined, NaN, Infinity]) expect(status("1.250e0", x)).toBe("failed");
});

test("a listing fails beyond its recorded bound, and on another machine beyond a value's own", () => {
  const one = example("II/3:table-1-a");
  const status = (machine, change) => {
    const outputs = runExample(one, machine, true);
    outputs.d[0] = machine.fromNumber(outputs.d[0] + change);
    return judgeListing(one, { machine, outputs })[0].status;
  };
  expect([status(kdf9, 0), status(kdf9, 1e-10)]).toEqual(["close", "failed"]);
  expect([status(ieee, 0), status(ieee, 1e-10)]).toEqual(["close", "failed"]);
});

test.each([
  ["II/12:example-2", ["a", "t"]],
  ["II/13:table-4", ["arRest", "aiRest", "intRest"]],
])("a bound as large as the values is no check of the listing: %s", (id, names) => {
  const unchecked = verifyExample(example(id)).listing.filter(({ checked }) => checked === 0);
  expect(unchecked).toMatchObject(names.map((series) => ({ series, status: "omitted" })));
});

test("across machines, order and sign are free only where the data says so", () => {
  const one = example("II/4:table-2");
  const { z } = runExample(one, ieee);
  const fails = (free, x) => {
    const series = [{ ...one.series[0], free }];
    const run = { machine: ieee, outputs: { z: x } };
    return failures(judgeAcross({ ...one, series }, run)).length > 0;
  };
  const [negated, reversed] = [z.map((x) => -x), z.toReversed()];
  expect([fails([], z), fails(["order"], reversed), fails(["sign"], negated)]).not.toContain(true);
  expect([fails([], reversed), fails([], negated)]).not.toContain(false);
  expect(fails(["sign"], z.with(0, -z[0]))).toBe(true);
  expect(fails(["order"], z.with(1, z[0]))).toBe(true);
});

test("a small value has a small bound, though its neighbours reach 1e12", () => {
  const { values } = verifyExample(example("II/4:table-1"), { machine: ieee });
  expect(values.find(({ printed }) => printed === "9.99899020189e-1").bound).toBeLessThan(1e-11);
});

test.each([
  ["II/16:matrix", "8.26740340990e0", "8.31740340990e0"],
  ["II/16:matrix", "8.26740340990e0", "8.26740440990e0"],
  ["I/4:beam", "1.3170731707e1", "1.3170731709e1"],
])("a changed figure of %s does not widen its own bound: %s to %s", (id, from, to) => {
  const changed = JSON.parse(JSON.stringify(example(id)).replace(from, to));
  const { values } = verifyExample(changed, { machine: ieee });
  expect(failures(values).map(({ printed }) => printed)).toEqual([to]);
});

test("a value is close only if its bound leaves a digit", () => {
  const single = defineMachine({ radix: 2, digits: 24, rounding: "ties-even" });
  const chosen = examples.filter(({ id }) => /^II\/(3|11|12|13):/.test(id));
  const close = [undefined, ieee, single]
    .flatMap((machine) => chosen.flatMap((one) => verifyExample(one, { machine }).values))
    .filter(({ status }) => status === "close");
  expect(close.length).toBeGreaterThan(500);
  for (const { printed, difference, bound } of close) {
    expect(difference).toBeLessThanOrEqual(bound);
    expect(bound).toBeLessThan(Math.abs(Number(printed)) / 10);
  }
});

test("a true zero is held to the size of rounding errors, though it cannot be close", () => {
  const one = example("I/10:tables-1-2");
  const status = (x) => {
    const outputs = { values: [x, 384 ** 0.5, 20, 0, 1248 ** 0.5] };
    const values = judgeAcross(one, { machine: ieee, outputs });
    return values.filter(({ printed }) => /^(0.96|1.97)e-7/.test(printed)).map((v) => v.status);
  };
  expect(status(1e-15)).toEqual(["omitted", "omitted"]);
  expect(status(1e-6)).toContain("failed");
});

test("the expected error follows the measured rate, and stops falling at doubles", () => {
  const error = (measured, epsilon) => expectedError(["1", ...measured], epsilon, 1);
  const simple = [2 ** -20, 2 ** -33, 2 ** -46];
  expect(Math.log2(error(simple, 2 ** -30))).toBeCloseTo(-27);
  expect(Math.log2(error(simple, 2 ** -10))).toBeCloseTo(-7);
  expect(Math.log2(error(simple, 1e-50))).toBeCloseTo(-49);
  expect(Math.log2(error([2 ** -11.5, 2 ** -18, 2 ** -24.5], 2 ** -52))).toBeCloseTo(-26);
  expect(error([null, 1e-8, 1e-8], 2 ** -52)).toBeCloseTo(1e-8, 12);
  expect(error([null, 1e-8, 1e-8], 2 ** -23)).toBe(Infinity);
});

test("the closed form of I/5's membrane solves its equations", () => {
  const x = membrane(63, 17, 37);
  const at = (i, j) => (Math.min(i, j) < 1 || Math.max(i, j) > 63 ? 0 : x[(i - 1) * 63 + j - 1]);
  const residuals = x.map((centre, k) => {
    const [i, j] = [Math.floor(k / 63) + 1, (k % 63) + 1];
    const around = at(i - 1, j) + at(i + 1, j) + at(i, j - 1) + at(i, j + 1);
    return Math.abs(4 * centre - around - Number(i === 17 && j === 37));
  });
  expect(Math.max(...residuals)).toBeLessThan(2e-14);
});

test("a figure may have been rounded to more decimals before it was cut", () => {
  const shown = (x, decimals) => printLike("1.000", x, ieee, { rounding: "cut", decimals });
  expect([shown(1.23496), shown(1.23496, 4), shown(1.2349, 4)]).toEqual([
    "1.234",
    "1.235",
    "1.234",
  ]);
});

test.each([
  ["-7.07106781190e-1", -Math.SQRT1_2, kdf9, "-7.07106781187e-1"],
  ["1.00e0", 0.9999, ieee, "1.00e0"],
  ["1.00e0", 0.998, ieee, "9.98e-1"],
  ["46.4e-8", 4.71e-7, ieee, "47.1e-8"],
  ["0.000", -1e-9, ieee, "0.000"],
  ["1.0000000000e-1", 0.1, tr4, "9.9999999998e-2"],
])("a value is laid out like %s", (printed, x, machine, shown) => {
  expect(printLike(printed, machine.fromNumber(x), machine)).toBe(shown);
});

test("the first wrong digit goes by the size of the error", () => {
  expect(firstWrongDigit("8.47418829503e-2", "8.47353913863e-2")).toBe(4);
  expect(firstWrongDigit("9.99999e1", "1.00000e2")).toBe(6);
  expect(firstWrongDigit("-1.25", "-1.25")).toBeUndefined();
});
