import { expect, test } from "vitest";
import { parseMatrix } from "../../harness/files/parse.js";

test.each([
  "1+2i,3\n-1i,0.5-4i\n",
  "1 + 2i, 3\n-i, 1/2 - 4i\n",
  "1 + 2i   3 + 0i\n0 - 1i   0.5- 4i\n",
  "1+2i;3\n-i;0,5-4i\n",
  " (1.0e+00+2.0e+00j)  (3+0j)\n (0+-1j)  (5e-1-4j)\n",
  "[1 + 2i 3; -1i .5-4*i]",
  "[[1. +2.j 3. +0.j]\n [0. -1.j 0.5-4.j]]",
  "array([[1. +2.j, 3. +0.j],\n       [0. -1.j, 0.5-4.j]])",
  "[[(1+2j), 3], [-1j, (0.5-4j)]]",
  '{"re": [[1, 3], [0, 0.5]], "im": [[2, 0], [-1, -4]]}',
])("complex entries in %j", (text) => {
  // prettier-ignore
  expect(parseMatrix(text)).toMatchObject({ re: [[1, 3], [0, 0.5]], im: [[2, 0], [-1, -4]] });
});

test("to MATLAB, a sign that touches its number begins an entry", () => {
  expect(parseMatrix("[1 +2i]")).toMatchObject({ re: [[1, 0]], im: [[0, 2]] });
});

test("a fraction is rounded once", () => {
  expect(0.1 / 0.3).not.toBe(1 / 3);
  // 2^53 + 1 is a tie, which the least excess breaks.
  const justOver = `${(2n ** 53n + 1n) * 10n ** 900n + 1n}/1e900`;
  expect(parseMatrix(`0.1/0.3 1e400/-4e400 18014398509481986/2 ${justOver}`).re).toEqual([
    [1 / 3, -0.25, 2 ** 53, 2 ** 53 + 2],
  ]);
});

test.each([
  ["1e309", /too large for a double/],
  ["1e-400", /too small for a double/],
  ["1+1e-400i", /too small/],
  ["1e300/1e-300", /too large/],
  ["1/0.0", /divides by zero/],
  ["1e999999999999", /exponent beyond/],
  ["1".repeat(20_001), /longer than the limit/],
])("refuses an entry that no double holds (%#)", (text, message) => {
  expect(() => parseMatrix(text)).toThrow(message);
});

test("the least double and zero with any exponent are read", () => {
  expect(parseMatrix("5e-324 0e-999 -0.0").re).toEqual([[5e-324, 0, -0]]);
});

test("keepDigits loses nothing, in any format", () => {
  const long = "3.14159265358979323846264338327950288419716939937510";
  const row = [long, "-.5D-400", "+2.", "1/3"];
  for (const text of [
    row.join(","),
    `[[${row.join(", ")}]]`,
    `{"a": [[${row.join(", ")}]]}`,
    `%%MatrixMarket matrix array real general\n1 4\n${row.join("\n")}`,
  ]) {
    expect(parseMatrix(text, { keepDigits: true }).re).toEqual([[long, "-0.5e-400", "2", "1/3"]]);
  }
  expect(parseMatrix("1 2-i", { keepDigits: true }).im).toEqual([["0", "-1"]]);
});
