import { expect, test } from "vitest";
import { examples } from "../../harness/book/contributions.js";
import { columnOf, norm } from "../../harness/conformance/oracles/dense.js";
import { call } from "../support/calls.js";
import { provoke } from "../support/defects.js";

const eps = 2 ** -52;
const amended = { amended: true };

test("I/9: a singular matrix gets a huge inverse", () => {
  expect(norm(provoke("I/9:singular-accepted").results.inv)).toBeGreaterThan(1e13);
  expect(norm(provoke("I/9:no-exit").results.a)).toBeGreaterThan(1e13);
});

test("I/9: ortholin2 gives each column of the printed example, bit for bit", () => {
  const { a, b } = examples.find(({ id }) => id === "I/9:least-squares").inputs;
  const [args, options] = [
    { a, n: 6, m: 5, eps: 1e-12 },
    { machine: "tr4", asRun: true },
  ];
  const { x } = call("ortholin1", { ...args, b, k: 3 }, options).results;
  for (const k of [0, 1, 2])
    expect(call("ortholin2", { ...args, b: columnOf(b, k) }, options).results.x).toEqual(
      columnOf(x, k),
    );
});

test("I/9: one zero column stops ortholin1, unless amended", () => {
  const args = { a: [[2]], n: 1, m: 1, b: [[0, 6]], k: 2, eps };
  expect(call("ortholin1", args).exit).toBe("stop");
  expect(call("ortholin1", args, amended)).toEqual({ exit: null, results: { x: [[0, 3]] } });
});

test.each([
  ["ortholin1", { m: 1, b: [[1]], k: 1 }],
  ["ortholin2", { m: 1, b: [1] }],
  ["ortho1", {}],
])("I/9: %s names what would hang or spoil it", (name, rest) => {
  const run = (x, eps, options) => call(name, { a: [[x]], n: 1, eps, ...rest }, options);
  expect(run(1, 0).error).toContain("would never end");
  expect(run(1, 0, amended).exit).toBeNull();
  expect(run(0, eps).error).toContain("division by zero");
  expect(run(0, eps, amended).exit).toBe("stop");
  expect(run(1e200, eps).error).toContain("overflow");
});

test("I/9: ortho2 does not return zero for a column that overflows", () => {
  expect(call("ortho2", { n: 1, a: [[1e200]] }).error).toContain("overflow");
});
