/** A port's prints against the listing's assignments. */
import { describe, expect, test } from "vitest";
import { casesOf } from "../../harness/conformance/cases/subjects.js";
import { compare } from "../../harness/conformance/tracing/compare.js";
import { readPrints, shownValue } from "../../harness/conformance/tracing/prints.js";
import { trace } from "../../harness/conformance/tracing/trace.js";

const caseOf = (id, precision = "double") =>
  casesOf(id, { precision }).find((one) => one.id === `${id}/uniform/n=5/seed=1`);

function stepsOf(one, narrowing = {}) {
  const steps = [];
  trace(one, narrowing, (step) => steps.push(step));
  return steps;
}

const against = (one, lines, narrowing = {}, tolerance = 0) =>
  compare(one, readPrints(lines.join("\n"), "prints"), narrowing, tolerance);

test.each([
  ["h[2,1] = -1.5e-03", "h[2,1]", -0.0015],
  ["  H(  2 ,  1 ) =  -0.15D-02  ! a comment", "h[2,1]", -0.0015],
  ["h[2][-1]=.5\r", "h[2,-1]", 0.5],
  [" H           2           1   1.0000000000000000-100", "h[2,1]", 1e-100],
  ["NOTLAST = T", "notlast", 1],
  ["notlast := .FALSE.", "notlast", 0],
  ["cdiv.h = -Infinity", "cdiv.h", -Infinity],
  ["x = -nan", "x", NaN],
])("the print %j is read", (text, label, value) => {
  expect(readPrints(text, "prints")).toMatchObject([{ label, value }]);
});

test.each(["x =", "x = 1 2", "x = *****", "= 1", "h[i,j] = 1", "x = y = 1", "h 1 2 3 4"])(
  "the print %j is refused",
  (text) => {
    expect(() => readPrints(`\nt = 0\n${text}`, "prints")).toThrow(/^prints, line 3: /);
  },
);

test("a called procedure's variables have its name, and what it is handed keeps the caller's", () => {
  const steps = stepsOf(caseOf("II/15:hqr2"));
  const within = steps.filter(({ statement }) => statement.procedure === "II/13:cdiv");
  const variables = new Set(within.map(({ variable }) => variable));
  expect(variables).toContain("cdiv.h");
  expect([...variables].filter((name) => !name.startsWith("cdiv."))).toEqual(["h"]);
  expect(within.findLast(({ variable }) => variable === "h").label).toMatch(/^h\[\d,\d\]$/);
});

describe.each(["double", "single"])("in %s precision", (precision) => {
  const one = caseOf("II/14:hqr", precision);
  const steps = stepsOf(one);
  const printed = (step) => `${step.label} = ${shownValue(step, precision)}`;
  const lines = steps.map(printed);
  const k = steps.findIndex(({ label }, k) => k > 100 && label === "h[3,2]");
  const changed = (factor) =>
    lines.with(k, printed({ ...steps[k], value: steps[k].value * factor }));

  test("the trace agrees with itself", () => {
    const { agreed, difference, digits } = against(one, lines);
    expect([agreed, difference, digits]).toEqual([steps.length, undefined, undefined]);
  });

  test("a change in the last bit is found, unless it is tolerated", () => {
    const slipped = changed(1 + 2 ** (precision === "double" ? -52 : -23));
    expect(against(one, slipped)).toMatchObject({
      agreed: k,
      difference: { step: steps[k], print: { number: k + 1 }, after: steps[k - 1] },
    });
    expect(against(one, slipped, {}, 1e-6).difference).toBeUndefined();
    expect(against(one, changed(2), {}, 1e-6).difference.step).toEqual(steps[k]);
  });

  test("a port may print some variables, some of its own, and no initial zeros", () => {
    const some = changed(2).filter((line, k) => /^[hp]\b/.test(line) && !steps[k].isInitialZero);
    const { difference, strangers } = against(one, ["tst1 = 3", ...some]);
    expect([difference.step, strangers]).toEqual([steps[k], ["tst1"]]);
  });

  test("it may print some lines", () => {
    const narrowing = { lines: [[steps[k].statement.line, steps[k].statement.line]] };
    const some = stepsOf(one, narrowing).map(printed);
    expect(against(one, some, narrowing)).toMatchObject({ agreed: some.length });
    expect(against(one, some).difference).toBeDefined();
  });

  test("prints of seven digits are compared to seven", () => {
    const short = (steps) =>
      steps.map((step) =>
        step.type === "real" ? `${step.label} ${step.value.toExponential(6)}` : printed(step),
      );
    expect(against(one, short(steps))).toMatchObject({ agreed: steps.length, digits: 7 });
    const slipped = steps.with(k, { ...steps[k], value: steps[k].value * 1.000002 });
    expect(against(one, short(slipped)).difference.step).toEqual(steps[k]);
  });

  test("a statement left out, prints that stop, and prints that go on are differences", () => {
    const { step, next } = against(one, lines.toSpliced(k, 1)).difference;
    expect([step, next.label]).toEqual([steps[k], "h[3,2]"]);
    expect(against(one, lines.slice(0, k)).difference).toEqual({ step, after: steps[k - 1] });
    expect(against(one, [...lines, "x = 1"]).difference).toMatchObject({
      print: { text: "x = 1" },
    });
  });
});
