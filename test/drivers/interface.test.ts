import { expect, test } from "vitest";
import { answer, answerLine } from "../../harness/protocol/answer.js";
import { Halt } from "../../procedures/algol/errors.js";
import * as drivers from "../../procedures/drivers/index.js";
import { defineMachine } from "../../procedures/machines/index.js";
import { expectNear } from "../support/problems.js";
import { thrownBy } from "../support/thrown.js";

const { cholesky, det, eig, InputError, inverse, lp, lstsq, solve, svd, symmetricEig } = drivers;
const a = Object.freeze([Object.freeze([4, 2]), Object.freeze([2, 10])]);

test("frozen and typed arrays will do, and a flat side gives a flat solution", () => {
  expect(solve(a, new Float64Array([6, 12])).x).toEqual([1, 1]);
  expect(
    solve(
      a.map((row) => Float32Array.from(row)),
      [[6], [12]],
    ).x,
  ).toEqual([[1], [1]]);
  expect(solve([[2]], [0], { bi: [4] })).toMatchObject({ x: [0], xi: [2] });
  expectNear(lstsq([[1, 1]], [2]).x, [1, 1]);
  expect(cholesky(a).l).toEqual([[2, 0], [1, 3]]); // prettier-ignore
});

test("values are in order, and vectors have length 1 and a positive largest element", () => {
  const { re, im, vectors } = eig([[0, -4], [1, 0]]); // prettier-ignore
  expect([re, im]).toEqual([[0, 0], [-2, 2]]); // prettier-ignore
  expectNear(vectors.re[0], [2 / Math.sqrt(5), 2 / Math.sqrt(5)]);
  expect(svd([[0, 1, 0], [0, 0, -3]]).s).toEqual([3, 1]); // prettier-ignore
  expect(symmetricEig([[8]], { b: [[4]] })).toMatchObject({ values: [2], vectors: [[0.5]] });
  expect(symmetricEig([[-1e38, 0], [0, 1e38]], { machine: "kdf9" }).values[0]).toBeLessThan(0); // prettier-ignore
});

test("numerals carry all of a long machine's digits, in and out", () => {
  const options = { machine: "decimal", digits: 40, numerals: true };
  expect(solve([["0.3"]], ["1/10"], options).x).toEqual([`0.${"3".repeat(40)}`]);
  expect(inverse([["1e-400"]], options).x).toEqual([["1e+400"]]);
  expect(det([[3, 0], [0, "0.25"]], options)).toMatchObject({ mantissa: "0.75", exponent: 0, value: "0.75" }); // prettier-ignore
  expect(det(a, { machine: "ibm360" })).toMatchObject({ mantissa: 0.5625, exponent: 6 });
});

test("a machine of one's own", () => {
  const machine = defineMachine({ radix: 2, digits: 24, rounding: "ties-even" });
  expect(inverse([[3]], { machine }).x).toEqual([[Math.fround(1 / 3)]]);
});

test("progress names each procedure, and what it throws ends the run", () => {
  const steps = [];
  const { route } = symmetricEig(a, { progress: (step) => steps.push(step) });
  expect([...new Set(steps.map(({ procedure }) => procedure))]).toEqual(route);
  expect(steps).toContainEqual({ procedure: "tql2", done: 0, total: 2 });
  const progress = () => expect.fail("enough");
  expect(() => solve(a, [1, 1], { progress })).toThrow("enough");
});

test("even if it is one of the package's own errors, and wherever it is thrown", () => {
  const fibonacci = [[63245986, 39088169], [39088169, 24157817]]; // prettier-ignore
  const errors = [
    new InputError("stop"),
    new drivers.NoAnswer("singular", "stop"),
    new Halt("stop"),
    "stop",
  ];
  for (const driver of [eig, symmetricEig, svd, inverse, det, cholesky]) {
    const given = driver === inverse ? a : fibonacci;
    let steps = 0;
    driver(given, { progress: () => steps++ });
    for (let at = 1; at <= steps; at++) {
      let step = 0;
      const error = errors[at % errors.length];
      const progress = () => {
        if (++step === at) throw error;
      };
      expect(thrownBy(() => driver(given, { progress }))).toBe(error);
      expect(step).toBe(at);
    }
  }
});

test("asymmetry in the last digit is accepted", () => {
  expectNear(symmetricEig([[1, 0.1 + 0.2], [0.3, 1]]).values, [0.7, 1.3]); // prettier-ignore
});

// prettier-ignore
test.each([
  [() => eig([1, 2]), "a must be an array of rows, but is a flat list"],
  [() => svd([]), "a is empty"],
  [() => svd([[1, 2], [3]]), "a: row 2 has 1 element, but row 1 has 2"],
  [() => det([[1, 2]]), "a must be square, but is 1 × 2"],
  [() => det([[1, NaN], [0, 1]]), "a, row 1, column 2: NaN is not a finite number"],
  [() => det([[null]]), "a, row 1, column 1: null is not a finite number"],
  [() => det([["1/0"]]), "a, row 1, column 1: division by zero"],
  [() => det([["0x10"]]), 'a, row 1, column 1: "0x10" is not a decimal number'],
  [() => det([[1e200]], { machine: "kdf9" }), "is beyond the range of kdf9"],
  [() => det([[1e-200]], { machine: "kdf9" }), "1e-200 is too small for the range of kdf9"],
  [() => eig(a, { ai: [[1]] }), "ai must be 2 × 2, but is 1 × 1"],
  [() => solve(a, [1, 2, 3]), "b has 3 elements, but the matrix has 2 rows"],
  [() => solve(a), "b must be an array of rows, but is undefined"],
  [() => cholesky([[1e200, 0, 0], [0, 1, 5], [0, 0, 1]]), "a is not symmetric: row 2, column 3 holds 5, but row 3, column 2 holds 0"],
  [() => symmetricEig(a, a), "the options must be an object, such as { b }"],
  [() => eig(a, { b: a }), "there is no option b"],
  [() => eig(a, { machine: "vax" }), 'unknown machine "vax"'],
  [() => eig(a, { digits: 9 }), "digits can be set only for the decimal machine"],
  [() => svd(a, { vectors: 0 }), "vectors must be true or false, but is 0"],
  [() => symmetricEig(a, { index: 1 }), "index must be two whole numbers"],
  [() => symmetricEig(a, { index: [0, 1] }), "index must ascend within 1 to 2, but is 0 to 1"],
  [() => symmetricEig(a, { interval: [2, 1] }), "interval must ascend, but is 2 to 1"],
  [() => symmetricEig(a, { interval: [NaN, 1] }), "interval, lower end: NaN is not a finite number"],
  [() => symmetricEig(a, { index: [1, 1], interval: [0, 1] }), "index or interval, but not both"],
  [() => drivers.hermitianEig(a, { ai: a }), "a is not Hermitian: in its imaginary part, row 1, column 1 holds 4"],
  [() => lp([1, 2], [[1]], [1]), "a has 1 column, but the costs number 2"],
  [() => lp([1], [], [], { aeq: [[1]] }), "beq has 0 elements, but its matrix has 1 row"],
  [() => lp([1], [], [], { free: [1] }), "free must hold true or false"],
])("bad input is named (%#)", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

test("the protocol's problems", () => {
  expect(answer({ problem: "qz", a })).toEqual({ unsupported: true });
  expect(answer({ problem: "constructor" })).toEqual({ unsupported: true });
  expect(answer({ problem: "inverse", a: [[0]] }).error).toMatch(/singular/);
  expect(answer({ problem: "svd", a, ai: a })).toEqual({ error: "svd takes a, but not ai" });
  expect(answer({ problem: "eig", a: [[2]], ai: null }).re).toEqual([2]);
  expect(answerLine('{"problem":"inverse","a":[[3]],"machine":"decimal","digits":30}')).toContain(
    `{"x":[[0.${"3".repeat(30)}]],"route":["unsymdet",`,
  );
});
