import { expect, test } from "vitest";
import { parseMatrix } from "../../harness/files/parse.js";
import { CLEAN, MATRIX_MARKET } from "./samples.js";

const file = (text) => `%%MatrixMarket matrix ${text.replaceAll("|", "\n")}\n`;

test.each(Object.entries(MATRIX_MARKET))("%s gives the clean file's matrix", (_, text) => {
  expect(parseMatrix(text).re).toEqual(CLEAN);
});

test.each([
  ["array integer general|2 3|1|4|2|5|3|6", "1,2,3\n4,5,6"],
  ["array real symmetric|3 3|1|2|3|4|5|6", "1,2,3\n2,4,5\n3,5,6"],
  ["array real skew-symmetric|3 3|1|0|3", "0,-1,0\n1,0,-3\n0,3,0"],
  ["array complex hermitian|2 2|1 0|2 3|4 0", "1,2-3i\n2+3i,4"],
  ["coordinate complex symmetric|2 2 1|2 1 2 3", "0,2+3i\n2+3i,0"],
  ["coordinate complex skew-symmetric|2 2 1|2 1 2 3", "0,-2-3i\n2+3i,0"],
  ["coordinate complex hermitian|2 2 1|1 2 2 3", "0,2+3i\n2-3i,0"],
  ["coordinate pattern symmetric|2 2 2|1 1|2 1", "1,1\n1,0"],
  ["coordinate real general|1 2 0", "0,0"],
  ["coordinate complex hermitian|2 2 3|2 1 1 2|2 1 0.5 1|1 1 3 0", "3,1.5-3i\n1.5+3i,0"],
  ["coordinate real skew-symmetric|2 2 2|1 2 1|1 2 2", "0,3\n-3,0"],
])("%s", (text, csv) => {
  for (const keepDigits of [false, true]) {
    const { re, im } = parseMatrix(file(text), { keepDigits });
    const clean = parseMatrix(csv, { keepDigits });
    expect([re, im]).toEqual([clean.re, clean.im]);
  }
});

test("repeated entries are summed, with a note; numerals exactly", () => {
  const text = file("coordinate real general|1 2 4|1 1 0.1|1 1 0.2|1 2 1/3|1 2 1/2");
  expect(parseMatrix(text).re).toEqual([[0.1 + 0.2, 1 / 3 + 1 / 2]]);
  const { re, notes } = parseMatrix(text, { keepDigits: true });
  expect(re).toEqual([["0.3", "5/6"]]);
  expect(notes).toEqual([
    expect.stringMatching(/line 4.*\(1, 1\) is repeated from line 3: summed/),
  ]);
});

test("an entry above the diagonal is noted", () => {
  const { notes } = parseMatrix(file("coordinate real symmetric|2 2 1|1 2 5"));
  expect(notes).toEqual([expect.stringMatching(/line 3.*above the diagonal/)]);
});

test.each([
  ["array real", /line 1.*symmetry is missing/],
  ["sparse real general|1 1", /line 1.*format is "sparse"/],
  ["array pattern general|1 1", /line 1.*coordinate/],
  ["array real general", /no size/],
  ["array real general|0 0", /line 2.*no entries/],
  ["coordinate real general|2 2", /line 2.*rows, columns and entries/],
  ["array real symmetric|2 3", /line 2.*cannot be 2 × 3/],
  ["array real general|2 2|1|2|3", /line 5.*after 3 of the 4 entries/],
  ["array real symmetric|2 2|1|2|2|3", /line 6.*more than the 3 entries/],
  ["array real general|2 2|1 2|3 4", /line 3.*should be 1 number/],
  ["array integer general|1 1|1.5", /line 3.*not an integer/],
  ["array real general|1 1|nan", /line 3.*not finite/],
  ["coordinate real general|2 2 1|0 1 5", /line 3.*row index "0" is not one of 1 to 2/],
  ["coordinate real general|2 2 1|1 3 5", /line 3.*column index/],
  ["coordinate real general|1 1 2|1 1 1e308|1 1 1e308", /line 4.*sum is too large/],
  ["array unsigned-integer general|1 1|-1", /line 3.*negative/],
  ["coordinate real symmetric|2 2 2|2 1 5|1 2 6", /line 4.*mirror image/],
  ["coordinate real skew-symmetric|2 2 1|1 1 5", /line 3.*must be zero/],
  ["coordinate complex hermitian|2 2 1|1 1 5 1", /line 3.*must be real/],
  ["coordinate real general|5001 5001 0", /line 2.*too large/],
  ["coordinate real general|2000000 1 0", /line 2.*too large/],
])("refuses %s", (text, message) => {
  expect(() => parseMatrix(file(text))).toThrow(message);
});

test("a cut within the last number is noted", () => {
  const text = file("array real general|1 1|1.25");
  expect(parseMatrix(text).notes).toEqual([]);
  expect(parseMatrix(text.slice(0, -2)).notes).toEqual([expect.stringMatching(/cut short/)]);
});

test("a .mtx file that lost its banner is not read as a table", () => {
  expect(() => parseMatrix("2 2 1\n1 1 5\n", { source: "a.mtx" })).toThrow(/banner is missing/);
});

test("a long thin matrix is within the limits", () => {
  expect(parseMatrix(file("coordinate real general|20000 2 0")).rows).toBe(20000);
});

test("a banner behind other text is not taken for a table's title", () => {
  const text = "Stiffness\n%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 5\n2 2 6\n";
  expect(() => parseMatrix(text)).toThrow(
    "line 2: nothing but comments may come before the %%MatrixMarket banner",
  );
});
