import fc from "fast-check";
import { expect, test } from "vitest";
import { parseBytes } from "../../harness/files/bytes.js";
import { parseMatrix } from "../../harness/files/parse.js";
import { formatOf, matrixPieces } from "../../harness/files/write.js";
import { InputError } from "../../procedures/algol/errors.js";
import { PRINTERS } from "./printers.js";
import { BRACKETS, CLEAN, MATRIX_MARKET, PRINTED, TABLES } from "./samples.js";

const written = (matrix, name) =>
  Buffer.concat([...matrixPieces(matrix, formatOf(name))].map((piece) => Buffer.from(piece)));
const formatCsv = (matrix) => written(matrix, "a.csv").toString();

const matrices = (entry) =>
  fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 4 })).chain(([m, n]) => {
    const row = fc.array(entry, { minLength: n, maxLength: n });
    const part = fc.array(row, { minLength: m, maxLength: m });
    return fc.record({ re: part, im: fc.option(part, { nil: undefined, freq: 2 }) });
  });

const numerals = fc.stringMatching(/^-?[1-9]\.[0-9]{1,60}(e-?[1-9][0-9]{0,3})?$/);

test.each([
  ["doubles", fc.double({ noNaN: true, noDefaultInfinity: true }), false],
  ["numbers that look like labels or thousands", fc.constantFrom(0, -0, 1, 2, 1.125, 100), false],
  ["numerals", fc.oneof(numerals, fc.constantFrom("0", "-0.0", "1", "2.0")), true],
])("what is written is read back: %s", async (_, entry, keepDigits) => {
  const names = fc.constantFrom("a.csv", "a.mtx", "a.tsv", "a.JSON", keepDigits ? "a" : "a.npy");
  await fc.assert(
    fc.asyncProperty(matrices(entry), names, async (matrix, source) => {
      const { re, im } = await parseBytes(written(matrix, source), { source, keepDigits });
      expect([re, im]).toEqual([matrix.re, matrix.im]);
    }),
    { seed: 1971, numRuns: 400 },
  );
});

test("a first row that counts is read back", () => {
  // prettier-ignore
  const re = [[0, 1], [2, 3], [4, 5]];
  expect(parseMatrix(formatCsv({ re })).re).toEqual(re);
});

test("what could not be read back is not written", () => {
  expect(() => formatCsv({ re: [[NaN]] })).toThrow(/not a finite/);
  expect(() => formatCsv({ re: [[1], [2, 3]] })).toThrow(/differ in length/);
  expect(() => formatCsv({ re: [] })).toThrow(/no entries/);
});

const NUMERALS = CLEAN.map((row) => row.map((x) => (x % 1000).toFixed(2)));
const SAMPLES = [
  ...[TABLES, BRACKETS, MATRIX_MARKET].flatMap(Object.values),
  ...PRINTED.map(({ text }) => text),
  ...PRINTERS.map(([, print]) => print(NUMERALS, 2)),
];

test("mangled text gives a finite rectangular matrix or an InputError", () => {
  const junk = fc.constantFrom(
    ..."\"',;\t\n\r []{}()#%+-./eiD019\\|&*=>:\0\ud800",
    "",
    "...",
    "NA",
    "e999",
  );
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(3), junk), { minLength: 1, maxLength: 5 });
  const options = fc.record(
    { decimal: fc.constantFrom("point", "comma"), header: fc.boolean(), rowNames: fc.boolean() },
    { requiredKeys: [] },
  );
  fc.assert(
    fc.property(fc.constantFrom(...SAMPLES), edits, options, (text, edits, options) => {
      for (const [place, cut, insert] of edits) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + insert + text.slice(at + cut);
      }
      try {
        const { rows, columns, re, im = re } = parseMatrix(text, options);
        const sound = (row) => row.length === columns && row.every(Number.isFinite);
        return re.length === rows && re.every(sound) && im.every(sound);
      } catch (error) {
        return error instanceof InputError && error.message.startsWith("input");
      }
    }),
    { seed: 1971, numRuns: 8000 },
  );
});

test("a slip in any one cell is refused, never taken for a label", () => {
  for (const delimiter of [",", ";", "\t", " "]) {
    for (const slip of ["x", "NA", "1..5", "#N/A", "4o", "-", "nan"]) {
      for (let k = 0; k < 9; k++) {
        const rows = CLEAN.map((row, i) => row.map((x, j) => (3 * i + j === k ? slip : x)));
        const text = rows.map((row) => row.join(delimiter)).join("\n");
        expect(() => parseMatrix(text), text).toThrow(`line ${Math.floor(k / 3) + 1}:`);
      }
    }
  }
});

test.each(PRINTERS)("a slip in any one cell of %s is refused", (_, print, shape) => {
  const a = shape === "row" ? [NUMERALS[0]] : shape ? NUMERALS.map(([x]) => [x]) : NUMERALS;
  for (const slip of ["NaN", "4o.0", "1..5"]) {
    for (const k of a.flat().keys()) {
      // The scaled print has its own digits, so the slip is put in afterwards.
      const marked = a.map((row, i) => row.map((x, j) => (i * row.length + j === k ? "7.77" : x)));
      const text = print(marked, 2).replace(/7\.77|0\.00777/, slip.padStart(4));
      expect(() => parseMatrix(text), text).toThrow(InputError);
    }
  }
});
