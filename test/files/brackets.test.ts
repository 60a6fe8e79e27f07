import { expect, test } from "vitest";
import { parseMatrix } from "../../harness/files/parse.js";
import { BRACKETS, CLEAN } from "./samples.js";

test.each(Object.entries(BRACKETS))("%s gives the clean file's matrix", (_, text) => {
  expect(parseMatrix(text).re).toEqual(CLEAN);
});

test.each(["[1 2 3]", "[1,2,3]", "[\n 1,\n 2,\n 3\n]", "array([1., 2.,\n   3.])"])(
  "%j is a row",
  (text) => {
    expect(parseMatrix(text).re).toEqual([[1, 2, 3]]);
  },
);

const FULL_LINE = " 0.12345678".repeat(6);

test("a vector that NumPy wrapped is one row", () => {
  expect(parseMatrix(`[${FULL_LINE.trim()}\n 0.5]`)).toMatchObject({ rows: 1, columns: 7 });
});

test.each([
  ["[]", /no numbers/],
  ["[[]]", /no numbers/],
  ["[1 2; 3]", /line 1: row 2 has 1 entry/],
  ["[[1,2],\n[],\n[3,4]]", /line 2: row 2 has 0/],
  ["[[1,2],\n[3,4]", /line 2.*cut short/],
  ["[1 2;\n3 4", /line 2.*cut short/],
  ["array([[1,2]]", /closing \)/],
  ["[1 2; 3 4]'", /"'" follows the matrix/],
  ["[1 2; 3 4]/2", /"\/2" follows the matrix/],
  ["[[1]]\n[[2]]", /line 2.*follows the matrix/],
  ["diag([1 2 3])", /"diag\(" /],
  ["[1 - 2]", /"-"/],
  ["[[1,,2]]", /empty/],
  ["[[1,null]]", /missing value/],
  ["[[[1]]]", /list of rows/],
  ["[[1,2],3]", /"3" stands where a row/],
  ['[{"a":1}]', /array of rows/],
  ["[[1 2 ... 8 9]]", /not printed.*savetxt/],
  ["[[1 2]\n ...\n [8 9]]", /line 2.*not printed/],
  ["[1. 2. ...\n 8. 9.]", /not printed/],
  [`[${FULL_LINE.trim()}\n${FULL_LINE}]`, /rows, or one vector/],
  ['{"a":[[1]],"b":[[2]]}', /several matrices \("a", "b"\)/],
  ['{"a":[[1]],"a":[[2]]}', /twice/],
  ['{"data":[1,2,3,4]}', /array of rows/],
  ['{"a":[[1]]', /cut short/],
  ['{"re":[[1]],\n"im":[[1,2]]}', /line 2.*one shape/],
])("refuses %j", (text, message) => {
  expect(() => parseMatrix(text)).toThrow(message);
});
