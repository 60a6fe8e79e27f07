import { expect, test } from "vitest";
import { headings, findHeading } from "../../harness/book/procedures.js";
import { call, readLines } from "../support/calls.js";

/** The results where the line records one: null there means that the element is not set. */
function recorded(actual, expected) {
  if (expected === null) return null;
  if (!Array.isArray(expected) || !Array.isArray(actual)) return actual;
  return actual.map((x, k) => recorded(x, expected[k]));
}

const withoutNegativeZero = (value) => JSON.parse(JSON.stringify(value));

for (const [k, line] of readLines("calls.jsonl").entries()) {
  const heading = findHeading(line.procedure);
  test(`${heading.id} on ${line.machine} holds bit for bit (line ${k + 1})`, () => {
    const reply = call(line.procedure, line.args, { machine: line.machine, ...line.options });
    expect(reply.error).toBeUndefined();
    expect(reply.exit).toBe(line.expect.exit);
    for (const [name, value] of Object.entries(line.expect.results)) {
      expect(recorded(reply.results[name], value), name).toEqual(withoutNegativeZero(value));
    }
  });
}

test("no two procedures share an id", () => {
  expect(new Set(headings.map(({ id }) => id)).size).toBe(headings.length);
});
