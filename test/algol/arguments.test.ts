import { expect, test } from "vitest";
import { headings } from "../../harness/book/procedures.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { answer } from "../../harness/protocol/answer.js";
import { servedProcedure } from "../../harness/protocol/call.js";
import { Exit, Halt, InputError } from "../../procedures/algol/errors.js";
import { edition } from "../../procedures/editions/index.js";
import { ieee } from "../../procedures/machines/ieee.js";
import { trials } from "../support/calls.js";

const { choldet1, matrix, ref, toArray, vector } = edition("ieee");
const good = () => [
  2,
  matrix([
    [4, 2],
    [2, 10],
  ]),
  vector(2),
  ref(7),
  ref(7),
];

test.each([
  [0, -1, "n must satisfy n >= 0, but n = -1"],
  [0, 1.5, "n must be a whole number, but is 1.5"],
  [0, 3, "a is too small: real[n, n] with n = 3 needs [1:3, 1:3], but a has [1:2, 1:2]"],
  [
    1,
    matrix([
      [4, NaN],
      [2, 10],
    ]),
    "a[1,2] must be a finite number, but is NaN",
  ],
  [
    1,
    matrix([
      [4, 2],
      [2, Infinity],
    ]),
    "a[2,2] must be a finite number, but is Infinity",
  ],
  [
    1,
    [
      [4, 2],
      [2, 10],
    ],
    "a must be made by ieee's matrix()",
  ],
  [1, undefined, "a must be made by ieee's matrix()"],
  [2, vector(1), "p is too small"],
  [3, 0, "d1 must be made by ref(), but is 0"],
  [5, { amended: true }, "fail must be a function or undefined (options come after the labels)"],
  [6, { ammended: true }, "there is no option ammended"],
])("a bad argument %i is named before anything is overwritten: %#", (position, value, message) => {
  const args = good();
  const [, a, p, d1] = args;
  args[position] = value;
  expect(() => choldet1(...args)).toThrow(InputError);
  expect(() => choldet1(...args)).toThrow(`choldet1: ${message}`);
  expect([toArray(a), toArray(p), d1.value]).toEqual([
    [
      [4, 2],
      [2, 10],
    ],
    [0, 0],
    7,
  ]);
});

test("an element that is not read may be NaN", () => {
  const args = good();
  args[1][2][1] = NaN;
  choldet1(...args);
  expect(args[1][2][1]).toBe(1);
});

test("a double that is no number of the machine is refused", () => {
  expect(() => edition("kdf9").choldet1(1, matrix([[0.1]]), vector(1), ref(), ref())).toThrow(
    "choldet1: a[1,1] = 0.1 is not a number of kdf9",
  );
});

test("an exit goes to its label, or else throws with its meaning", () => {
  const indefinite = (label) => choldet1(1, matrix([[-1]]), vector(1), ref(), ref(), label);
  expect(() => indefinite()).toThrow("choldet1: fail: a is not positive definite");
  expect(() =>
    indefinite(() => {
      throw new RangeError("mine");
    }),
  ).toThrow("mine");
  expect(() => indefinite(() => {})).toThrow(Exit);
});

test.each([
  ["kdf9", 1e30],
  ["ieee", 1e200],
])("overflow on %s names the procedure", (name, large) => {
  const { cholsol1, matrix, vector } = edition(name);
  const run = () => cholsol1(1, 1, matrix([[1]]), vector([large]), matrix([[large]]), matrix(1, 1));
  expect(run).toThrow(Halt);
  expect(run).toThrow(/^cholsol1: .*overflow/);
});

for (const { id } of headings) {
  const trial = trials.find(({ procedure }) => procedure === id);
  const name = id.split(":")[1];
  const sound = () => trial.generate(new Source(3, "uniform", ieee), Math.max(5, trial.from ?? 1));

  test(`${id} names an array that is too small or not set`, () => {
    const args = sound();
    const { parameters } = servedProcedure(id).heading;
    for (const [key, value] of Object.entries(args)) {
      const { role, type, bounds, reads, used } = parameters[key];
      if (used && !used.evaluate(args)) continue;
      const spoiled = (change) => answer({ procedure: id, args: { ...args, [key]: change } }).error;
      const named = new RegExp(`^${name}: ${key}\\b`);
      if (bounds.length === 0 && role !== "output") expect(spoiled(NaN)).toMatch(named);
      if (bounds.length === 0 || role === "output" || value.flat().length === 0) continue;
      if (bounds.every(({ upper }) => upper)) expect(spoiled([])).toMatch(named);
      const unset = value.map((x) => (Array.isArray(x) ? x.map(() => null) : null));
      if (type === "real" && !reads) expect(spoiled(unset)).toMatch(named);
    }
  });
}
