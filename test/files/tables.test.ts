import { describe, expect, test } from "vitest";
import { parseMatrix } from "../../harness/files/parse.js";
import { CLEAN, TABLES } from "./samples.js";

describe("a table gives the clean file's matrix", () => {
  test.each(Object.entries(TABLES))("%s", (_, text) => {
    const { rows, columns, re, im } = parseMatrix(text);
    expect({ rows, columns, re, im }).toEqual({ rows: 3, columns: 3, re: CLEAN, im: undefined });
  });
});

// prettier-ignore
test.each([
  ["5", {}, [[5]]],
  ["1;2;3", {}, [[1, 2, 3]]],
  ["x\n1\n2\n", {}, [[1], [2]]],
  ["0\n1.5\n", {}, [[0], [1.5]]],
  ["0,1\n1,0\n", {}, [[0, 1], [1, 0]]],
  ["0,1\n0.5,0.5\n", {}, [[0, 1], [0.5, 0.5]]],
  ["Title\n1,2\n2,1\n", {}, [[1, 2], [2, 1]]],
  ["My matrix\n1 2 3\n2 5 6\n3 6 9\n", {}, [[1, 2, 3], [2, 5, 6], [3, 6, 9]]],
  ["Loads, in kN\n1\n2\n", {}, [[1], [2]]],
  ["i,j\n1,2\n3,4\n", {}, [[1, 2], [3, 4]]],
  ["NA,EU\n1,2\n", {}, [[1, 2]]],
  ["Item 1,5\nItem 2,6\n", {}, [[5], [6]]],
  ['"1,5",2\n"2,5",3\n', {}, [[1.5, 2], [2.5, 3]]],
  ['"1,234.5",2\n"2,000",3\n', {}, [[1234.5, 2], [2000, 3]]],
  ["1.234,5;2\n2.000;3\n", {}, [[1234.5, 2], [2000, 3]]],
  ["1\u00a0234,5\n2\n", { decimal: "comma" }, [[1234.5], [2]]],
  ["1'234.5;2\n1 000;3\n", {}, [[1234.5, 2], [1000, 3]]],
  ["1,125;2\n3;4\n", {}, [[1.125, 2], [3, 4]]],
  ["1.125\t2\n3\t4\n", {}, [[1.125, 2], [3, 4]]],
  ["1,234\t2\n3\t4\n", { decimal: "point" }, [[1234, 2], [3, 4]]],
  ["1,234\t2\n3\t4\n", { decimal: "comma" }, [[1.234, 2], [3, 4]]],
  ["1,5;2,5", { decimal: "comma" }, [[1.5, 2.5]]],
  ["1,5;2,5", { decimal: "point" }, [[1, 5], [2, 5]]],
  ["1,5\n2\n", { decimal: "comma" }, [[1.5], [2]]],
  ["sep=;\n1,5\n2,5\n", {}, [[1.5], [2.5]]],
  ["0,1\n5,6\n7,8\n", { header: true }, [[5, 6], [7, 8]]],
  ["0,1\n5,6\n7,8\n", { header: false }, [[0, 1], [5, 6], [7, 8]]],
  ["Sales\n2019,2020\n5,6\n", { header: true }, [[5, 6]]],
  [",10,20\n3,5,6\n4,7,8\n", { header: true }, [[5, 6], [7, 8]]],
  ["10,5,6\n20,7,8\n", { rowNames: true }, [[5, 6], [7, 8]]],
  ["a b\n1 5 6\n2 7 8\n", { rowNames: false }, [[1, 5, 6], [2, 7, 8]]],
])("%j with %j", (text, options, re) => {
  expect(parseMatrix(text, options).re).toEqual(re);
});

test.each(
  [
    ["", /no numbers/],
    ["# only a comment\n", /no numbers/],
    ["a,b\nc,d\n", /line 2.*no numbers follow/],
    ["n,a,b\nx,1,\ny,3,\n", /line 2.*missing column/],
    ["a\tb\n1\t\n3\t\n", /line 2.*missing column/],
    ["x,1,2\ny,3,4\nTotal,4,6\n", /line 3.*"Total".*--row-names if it is to be kept/],
    ["Title\n%%MatrixMarket matrix array real general\n1 1\n5\n", /line 2.*banner/],
    ["1,2\n3\n", /line 2: row 2 has 1 entry, but row 1 \(line 1\) has 2/],
    ["1,2,\n3,4,5\n", /line 2: row 2 has 3/],
    ["1,,3\n4,5,6\n", /line 1: in column 2, an entry is empty/],
    ["1\t\t3\n4\t\t6\n", /line 1: in column 2, an entry is empty/],
    [",2,3\n4,5,6\n7,8,9\n", /line 1.*empty.*--header/],
    ["1,x,3\n4,5,6\n", /line 1: in column 2, "x" is not a number/],
    ["x 2 3\n4 5 6\n", /line 1.*"x" is not a number/],
    ["x,2,3\n", /line 1.*--row-names/],
    ["1,2\nx,4\n", /line 2.*"x"/],
    ["NA,NA\n1,2\n", /line 1.*missing value/],
    ["NA,1\nNA,2\n", /line 1.*missing value/],
    ["nan\n1\n", /line 1.*not finite/],
    ["1,2\n3,-Inf\n", /line 2.*not finite/],
    ["1.2.3\n4\n", /line 1.*not a number/],
    ["O.5\n4\n", /line 1.*not a number/],
    ["$1,2\n$3,4\n", /line 1.*not a number/],
    ["#N/A,2\n3,4\n", /line 1.*missing value/],
    ["1,2\n#DIV/0!,4\n5,6\n", /line 2.*missing value/],
    ["1\t#N/A\n3\t#N/A\n", /line 1.*missing value/],
    ["1;5 %\n2;6 %\n", /line 1.*not a number/],
    ["1 1.#INF\n", /not finite/],
    ["(5),2\n3,4\n", /line 1.*"\(5\)"/],
    ["0x10,2\n", /not a number/],
    ["New York 1 2\nBoston 3 4\n", /line 1/],
    ["0,1\n5,6\n7,8\n", /line 1.*pandas.*--header if.*--no-header if/],
    ["0,1,2\n1.5,2.5,3.5\n4.5,5.5,6.5\n", /line 1.*pandas/],
    ["0\n1.0\n2.5\n", /line 1.*pandas/],
    ["a b\n1 5 6\n2 7 8\n", /line 1.*--row-names if.*--no-row-names if/],
    ['"5",2\n"7",3\n', /line 1.*in quotes.*--row-names/],
    ["a,b\n1,5,2,5\n", /line 2.*4 cells.*header on line 1 has 2/],
    ["a,b,c\n1,2,\n3,4,\n", /line 2.*2 cells/],
    ["1,5;2,5", /line 1.*MATLAB.*--decimal comma/],
    ["1,5\n2\n", /line 2.*--decimal comma/],
    ["1,05\n2,5\n", /line 1.*one number or two/],
    ["1,000,2,000\n3,000,4,000\n", /line 1.*one number or two/],
    ["1 000 2 000\n", /line 1.*one number or two/],
    ["1,234\t2\n3\t4\n", /line 1.*decimals or thousands/],
    ["1.234;567\n3;4\n", /line 1.*decimals or thousands/],
    ["1.5;2\n2,125;4\n", /line 2.*give --decimal point/],
    ["1.5;2\n2,5;4\n", /line 2.*decimal comma, but other entries have a point/],
    ["1 +2i\n", /line 1.*one entry or two/],
    ['1,2\n"3,4\n', /line 2.*quotation mark/],
    ["# name: a\n1 2\n# name: b\n3 4\n", /line 3.*Octave/],
    ["# name: a\n# type: diagonal matrix\n1\n2\n", /line 2.*Octave.*rows/],
    ["1,2\n" + "1,".repeat(1_000_002), /too large/],
    ["1,".repeat(5001) + "\n1,2".repeat(5000), /too large at 5001 × 5001/],
  ].map(([text, message]) => [text.slice(0, 60), text, message]),
)("refuses %j", (_, text, message) => {
  expect(() => parseMatrix(text)).toThrow(message);
});

test("the notes tell all that was passed over", () => {
  expect(parseMatrix("1,2\n3,4\n").notes).toEqual([]);
  expect(parseMatrix("# c\nLoads\n,a,b\nx,1,2\ny,3,4\n", { source: "a.csv" }).notes).toEqual([
    "a.csv: passed over the comments",
    'a.csv, line 2: passed over the title "Loads"',
    'a.csv, line 3: passed over the header ",a,b"',
    'a.csv: passed over the row names, "x" to "y"',
  ]);
  expect(parseMatrix("1,5\n2,25\n3,5\n").notes).toEqual([expect.stringMatching(/--decimal comma/)]);
});

test("--no-header refuses a header, and --no-row-names refuses names", () => {
  expect(() => parseMatrix("a,b\n1,2\n", { header: false })).toThrow(/line 1.*"a"/);
  expect(() => parseMatrix("a,1\nb,2\n", { rowNames: false })).toThrow(/line 1.*"a"/);
});
