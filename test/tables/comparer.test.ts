import { expect, test } from "vitest";
import { findExamples } from "../../harness/book/contributions.js";
import { judgeAcross } from "../../harness/tables/across.js";
import { cellsOf, resultAt } from "../../harness/tables/cells.js";
import { judgeDigits, judgeListing } from "../../harness/tables/digits.js";
import { printLike } from "../../harness/tables/figures.js";
import { firstWrongDigit } from "../../harness/text/digits.js";
import { runExample } from "../../harness/tables/run.js";
import { defineMachine, ieee, kdf9, tr4 } from "../../procedures/machines/index.js";

function failuresOfI1(rounding) {
  const machine = defineMachine({ radix: 2, digits: 39, rounding });
  return findExamples("I/1").flatMap((example) => {
    const outputs = runExample(example, machine);
    const values = example.series
      .flatMap(cellsOf)
      .map((cell) => judgeDigits(cell, resultAt(outputs, cell), machine));
    return values.filter(({ status }) => status === "failed");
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
  expect(status("1.250e0", undefined)).toBe("failed");
});

test("a listing beyond its bound fails", () => {
  const series = [{ name: "x", printed: ["1.00", "2.00"], listingBound: "0.02" }];
  expect(judgeListing(series, { x: [1.01, 2] }, ieee)[0].status).toBe("close");
  expect(judgeListing(series, { x: [1.03, 2] }, ieee)[0].status).toBe("failed");
});

test("across machines, order and sign are free only where the data says so", () => {
  const fails = (free, x, truth = [1, 2]) => {
    const cells = cellsOf({ name: "x", printed: ["1.00000000001", "2.00000000000"], free });
    const results = judgeAcross(
      cells,
      { machine: ieee, outputs: { x } },
      { machine: ieee, outputs: { x: truth } },
      kdf9,
    );
    return results.some(({ status }) => status === "failed");
  };
  expect([fails([], [1, 2]), fails(["order"], [2, 1]), fails(["sign"], [-1, -2])]).toEqual([
    false,
    false,
    false,
  ]);
  expect([fails([], [2, 1]), fails(["sign"], [-1, 2]), fails(["order"], [1, 1])]).toEqual([
    true,
    true,
    true,
  ]);
  expect(fails([], [1 + 1e-9, 2])).toBe(true);
  expect(fails([], [1.5, 2], [1.5, 2]), "wrong true values excuse nothing").toBe(true);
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
