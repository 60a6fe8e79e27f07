import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FORMS } from "../../harness/files/forms/index.js";
import { DoubtError, inWords, parseMatrix } from "../../harness/files/parse.js";
import { PRINTERS } from "./printers.js";
import { PRINTED } from "./samples.js";

const parts = (matrix) => (Array.isArray(matrix) ? { re: matrix, im: undefined } : matrix);

describe.each([
  ["as it was printed", (text) => text],
  ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["without spaces at the ends of lines", (text) => text.replace(/ +$/gm, "")],
  ["between fences", (text) => `\`\`\`\n${text}\n\`\`\`\n`],
])("%s", (_, retyped) => {
  test.each(PRINTED)("$file", ({ text, matrix, note, refusal }) => {
    if (refusal) return expect(() => parseMatrix(retyped(text))).toThrow(refusal);
    const { re, im, notes } = parseMatrix(retyped(text));
    expect({ re, im }).toEqual(parts(matrix));
    if (note) expect(notes.join("\n")).toContain(note);
  });
});

test.each(PRINTERS)("what is printed for %s is read back", (_, print, shape) => {
  const numeral = fc.oneof(fc.integer({ min: -99999, max: 99999 }), fc.constantFrom(0, 100, 200));
  const size = (one) => fc.integer({ min: 1, max: one ? 1 : 6 });
  const matrices = fc.tuple(size(shape === "row"), size(shape === "column")).chain(([m, n]) =>
    fc.array(
      fc.array(
        numeral.map((x) => (x / 100).toFixed(2)),
        { minLength: n, maxLength: n },
      ),
      { minLength: m, maxLength: m },
    ),
  );
  fc.assert(
    fc.property(matrices, fc.integer({ min: 1, max: 7 }), fc.boolean(), (a, width, keepDigits) => {
      const text = print(a, width);
      const numbers = (rows) => rows.map((row) => row.map(Number));
      expect(numbers(parseMatrix(text, { keepDigits }).re), text).toEqual(numbers(a));
    }),
    { seed: 1971, numRuns: 100 },
  );
});

test("each form has a printer here, and its row in the manual", () => {
  const read = FORMS.filter(({ name }) => !name.startsWith("Refused"));
  expect(new Set(PRINTERS.map(([name]) => name))).toEqual(new Set(read.map(({ name }) => name)));
  const manual = readFileSync(new URL("../../docs/files.md", import.meta.url), "utf8");
  expect(manual.replace(/ +/g, " ")).toContain(
    FORMS.map(({ name, covers }) => `| ${name} | ${covers} |\n`).join(""),
  );
});

// prettier-ignore
test.each([
  ['"1,234.5","2.5" \n"3" ,"4"\t\n', [[1234.5, 2.5], [3, 4]]],
  ["(x),(y)\n1,2\n", [[1, 2]]],
  ["c(1),c(2)\n1,2\n", [[1, 2]]],
  [", , 1, 2\n, , 3, 4\n", [[1, 2], [3, 4]]],
  ["    K\n3   2\n3   1\n", [[3, 2], [3, 1]]],
  ["   K\n0, 1\n1, 3\n", [[0, 1], [1, 3]]],
  ["[x],[y]\n1,2\n", [[1, 2]]],
  ["(1,2) (3,-4)", { re: [[1, 3]], im: [[2, -4]] }],
  ["z =\n\n   1.0000 +10.0000i   2.0000 - 3.0000i\n", { re: [[1, 2]], im: [[10, -3]] }],
  ["A =\n  1.0e-03 *\n  0.1000 + 2.0000i   0\n", { re: [[1e-4, 0]], im: [[2e-3, 0]] }],
  ["A =\n\n  1×2 single row vector\n\n   1   2\n", [[1, 2]]],
  [">> A = [1 2\n3 4]\nA =\n 1 2\n 3 4\n", [[1, 2], [3, 4]]],
  [">> A = [1 2; 3 4];", [[1, 2], [3, 4]]],
  ["> cbind(1,\n+ 2)\n     [,1] [,2]\n[1,]    1    2\n> ", [[1, 2]]],
  ["> limit,1,2\n< limit,3,4\n", [[1, 2], [3, 4]]],
  ["[,1] [,2]\n[1,] 1,5 2\n", [[1.5, 2]]],
  ["Matrix A:\n[[1 2]\n [3 4]]", [[1, 2], [3, 4]]],
  ["[np.float64(1.5), np.int64(2)]", [[1.5, 2]]],
  ["2-element Vector{Rational{Int64}}:\n 1//2\n  3", [[0.5], [3]]],
  ["Float32[1.0f-3 2.0]", [[0.001, 2]]],
  ["m = {{1.5*^-3, 2.5`20.}, {1 - 2 I, I/4}} // MatrixForm", { re: [[0.0015, 2.5], [1, 0]], im: [[0, 0], [-2, 0.25]] }],
  ["{1, 2,\n 3.14\\\n15}", [[1, 2, 3.1415]]],
  [String.raw`\[\left[\begin{array}{c|c} -\frac{1}{2} & 2 \times 10^{-3} \\ \hline \phantom{-}\tfrac14 & 10^2 \\ \end{array}\right].\]`, [[-0.5, 0.002], [0.25, 100]]],
  ["a | b\n--- | ---\n**1** | `2`\n", [[1, 2]]],
  ["| | |\n|-|:-:|\n| 1 | 2 |\n| 3 | 4 |", [[1, 2], [3, 4]]],
  ["   Matrix A\n1.5  2.5  3.5\n4.5  5.5  6.5\n", [[1.5, 2.5, 3.5], [4.5, 5.5, 6.5]]],
  ["0 1 2\n1.0 2.5 3\n", [[0, 1, 2], [1, 2.5, 3]]],
  ["# name: loads\n# type: matrix\n1,2\n", [[1, 2]]],
])("reads %j", (text, matrix) => {
  const { re, im } = parseMatrix(text);
  expect({ re, im }).toEqual(parts(matrix));
});

test.each([
  [">>> a\n1 2\n>>> b\n3 4\n", /line 4.*second output/],
  ["A =\n 1 2\nB =\n 3 4\n", /line 3.*second variable/],
  ["A =\n Columns 1 through 2\n 1 2\n", /line 2.*cut short/],
  [" Columns 1 through 2\n 1 2\n Column 4\n 3\n", /line 3.*does not go on/],
  [" Columns 1 through 2\n 1 2\n 3 4\n Column 3\n 5\n", /line 4.*1 row, but the first has 2/],
  ["A =\n 2.5 *\n 1 2\n", /line 2.*no power of ten/],
  ["     [,1]\n[1,]    1\n[3,]    2\n", /line 3.*where R prints \[2,\]/],
  ["[1] 1 2\n[4] 3\n", /line 2.*where R prints \[3\]/],
  ["     a  \\\n0  1.5   \n", /line 1.*cut short/],
  ["   a\n0  1\n1  2\n   b\n0  3\n2  4\n", /line 6.*"2" was "1"/],
  ["   a\n0  1\n\n[2 rows x 1 columns]", /line 4.*2 rows and 1 column are declared/],
  ["   2.5  3\n4  5.5  6\n", /line 2: row 2 has 3/],
  ["3×2 Matrix{Int64}:\n 1  2\n 3  4\n", /line 1.*3 rows.*cut short/],
  ["9×9 Matrix{Int64}:\n 1  …  2\n", /line 2.*not printed/],
  ["{{1 2}, {3}}", /"1 2" is not a number/],
  ["{{1, 2}, {3, 4}} // Inverse", /follows the matrix/],
  ["{{1, 2},\n {3, 4", /line 2.*cut short/],
  [String.raw`\frac12\begin{bmatrix}1\end{bmatrix}`, /not evaluated/],
  [String.raw`-\begin{bmatrix}1\end{bmatrix}`, /not evaluated/],
  [String.raw`\begin{bmatrix}1&2\end{bmatrix}^T`, /"\^T" is not evaluated/],
  [String.raw`\begin{bmatrix}2\frac{1}{2}\end{bmatrix}`, /not a number/],
  [String.raw`\begin{bmatrix}1&\cdots&2\end{bmatrix}`, /not printed/],
  [String.raw`\begin{bmatrix}1&2\\3`, /cut short/],
  ["0,1,2\n2,3,4\n4\n5\n", /line 3: row 2 has 1 entry/],
  ["(1, 2)\n(3, 4)\n", /not a number/],
  ["1.5-2.5 3\n4.25 5 6.125\n", /numbers touch, but the columns on line 2/],
  ["1.234123456.7\n", /not a number/],
  ["2020-01-02 5\n", /not a number/],
  ["# name: a\n# type: permutation matrix\n# size: 2\n# orient: c\n1\n1\n", /line 6.*no new entry/],
  ["# A tibble: 1 × 2\n      a     b\n  <dbl> <dbl>\n1     1     2\n", /tibble/],
  ["NAME\nROWS\n N  COST\nCOLUMNS\n", /MPS: give it alone to lp/],
])("refuses %j", (text, message) => {
  expect(() => parseMatrix(text)).toThrow(message);
});

describe("a doubt carries the options that settle it", () => {
  function doubtOf(text) {
    try {
      const { doubts, notes } = parseMatrix(text);
      expect(notes).toEqual(expect.arrayContaining(doubts.map(inWords)));
      return doubts[0];
    } catch (error) {
      if (!(error instanceof DoubtError)) throw error;
      expect(error.message).toBe(inWords(error.doubt));
      return error.doubt;
    }
  }

  // prettier-ignore
  test.each([
    ["0,1\n5,6\n7,8\n", [[[5, 6], [7, 8]], [[0, 1], [5, 6], [7, 8]]]],
    [" 0  1\n 5  6\n", [[[5, 6]]]],
    ["  0    1\n5.0  6.0\n", [[[0, 1], [5, 6]]]],
    ["2019,2020\n5,6\n", [[[5, 6]]]],
    ["id,a\n0,5\n1,6\n", [[[5], [6]]]],
    ["x y\n2 5 6\n4 7 8\n", [[[5, 6], [7, 8]]]],
    ["   A\n1  2\n3  4\n", [[[1, 2], [3, 4]]]],
    ["1,5;2,5", [[[1.5, 2.5]], [[1, 5], [2, 5]]]],
    ["1,234\t2\n", [[[1.234, 2]], [[1234, 2]]]],
    ["1,125;2\n", [[[1125, 2]]]],
    ["| 5 | 6 |\n|---|---|\n| 7 | 8 |", [[[7, 8]], [[5, 6], [7, 8]]]],
    ["10a,1\n20b,2\n", [[[1], [2]]]],
    ["0;1\n1.234;5\n6;7\n", [[[1.234, 5], [6, 7]], [[1234, 5], [6, 7]], [[0, 1], [1.234, 5], [6, 7]], [[0, 1], [1234, 5], [6, 7]]]],
  ])("%j", (text, matrices) => {
    const { question, choices } = doubtOf(text);
    expect(question).not.toContain("--");
    expect(choices.map(({ options }) => parseMatrix(text, options).re)).toEqual(matrices);
  });

  test.each([
    "1,x,3\n4,5,6\n",
    "1,2\nx,4\n5,6\n",
    "x,2\n3,y\n",
    "NA,1\n2,3\n",
    "0,1,2\n2,3,4\n4\n5\n",
  ])("no option is advised for the slip in %j", (text) =>
    expect(() => parseMatrix(text)).toThrow(/^(?!.*--)/),
  );
});
