import { expect, test } from "vitest";
import { edition } from "../../procedures/editions/index.js";
import { machineNames } from "../../procedures/machines/index.js";

const { copy, element, entier, matrix, power, real, sign, toArray, vector } = edition("ieee");

test.each(machineNames)("arrays go to and from plain ones on %s", (name) => {
  const { machine, matrix, vector, toArray } = edition(name);
  const rows = [
    [1, -2, 0.5],
    [0, 4, 8],
  ];
  expect(toArray(matrix(rows)).map((row) => row.map(machine.toNumber))).toEqual(rows);
  expect(toArray(vector(rows[0])).map(machine.toNumber)).toEqual(rows[0]);
  expect(machine.toNumber(matrix(rows)[2][3])).toBe(8);
});

test("subscripts start at 1, or where the caller says", () => {
  expect(vector([7, 8])[1]).toBe(7);
  expect(vector([7, 8], { first: 3 })[4]).toBe(8);
  const band = matrix([[7, 8]], { first: 0 });
  expect([band[1][0], toArray(copy(band))]).toEqual([7, [[7, 8]]]);
});

test("rows are views of one flat array", () => {
  const a = matrix(2, 3);
  element(a[2], 3).value = 5;
  expect(a.data[2 * a.stride + 3]).toBe(5);
});

test("elements are rounded to the machine", () => {
  expect(edition("kdf9").vector([0.1])[1]).toBe(439804651110 * 2 ** -42);
  expect(String(edition("decimal").real("0.12345678901234567890123"))).toBe(
    "0.12345678901234567890123",
  );
});

test.each([
  [() => matrix([[1, 2], [3]]), "row 2 has 1 elements, but row 1 has 2"],
  [() => matrix([1, 2]), "give an array of rows"],
  [() => matrix(2), "the number of columns must be a whole number"],
  [() => matrix([[1, "x"]]), "element [1,2]"],
  [() => vector(-1), "the length must be a whole number"],
  [() => real(NaN), "NaN is not a finite number"],
  [() => edition("kdf9").matrix([[1e300]]), "element [1,1]"],
])("bad input is named: %#", (make, message) => {
  expect(make).toThrow(message);
});

test("the standard functions are ALGOL's", () => {
  expect([entier(-1.5), sign(-3), sign(0), power(3, 5), power(2, -2)]).toEqual([
    -2, -1, 0, 243, 0.25,
  ]);
});
