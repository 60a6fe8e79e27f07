import fc from "fast-check";
import { expect, test } from "vitest";
import { npyPieces, parseNpy } from "../../harness/files/npy.js";
import { InputError } from "../../procedures/algol/errors.js";
import { jsonLines } from "./samples.js";

/** NumPy wrote these: each type, both orders of bytes and of entries, and the three versions. */
const FILES = jsonLines("npy.jsonl").map((file) => ({
  ...file,
  bytes: Buffer.from(file.base64, "base64"),
}));
const named = (name) => FILES.find(({ file }) => file === name);
const edited = (name, from, to) =>
  Buffer.from(named(name).bytes.toString("latin1").replace(from, to.padEnd(from.length)), "latin1");

test.each(FILES)("$file", ({ bytes, re, im }) => {
  const found = parseNpy(bytes);
  expect([found.re, found.im]).toEqual([re, im]);
});

test.each(["f8-C-1.npy", "c16-C-1.npy"])("%s is written as NumPy wrote it", (name) => {
  const { re, im, bytes } = named(name);
  expect(Buffer.concat([...npyPieces(re, im)])).toEqual(bytes);
});

test("a vector is a row, and a long integer keeps its digits", () => {
  const bytes = edited("i8-C-1.npy", "(2, 3)", "(6,)");
  bytes.writeBigInt64LE(2n ** 62n + 1n, 128);
  expect(parseNpy(bytes, { keepDigits: true }).re).toEqual([
    ["4611686018427387905", "0", "3", "4", "5", "100"],
  ]);
});

test.each([
  ["(2, 3)", "(2, 4)", /takes 64 bytes, but 48 follow.*cut short/],
  ["(2, 3)", "(1, 3)", /several arrays/],
  ["(2, 3), }", "(2,3,1)}", /3 dimensions/],
  ["(2, 3), }   ", "(9999,9999)}", /too large at 9999 × 9999/],
  ["'<f8'", "'|O'", /type "\|O" is not read/],
  ["'<f8'", "[()]", /"records"/],
  ["NUMPY\x01", "NUMPY\x04", /version 4/],
  ["\xd0\xbf", "\xf8\x7f", /row 1, column 1, NaN is not finite/],
])("refuses %j changed to %j", (from, to, message) => {
  expect(() => parseNpy(edited("f8-C-1.npy", from, to))).toThrow(message);
});

test("a numeral beyond the doubles is not written", () => {
  expect(() => [...npyPieces([["1e400"]])]).toThrow(/no double holds it/);
});

test("mangled bytes give a finite matrix or an InputError", () => {
  const edits = fc.array(fc.tuple(fc.nat(220), fc.nat(255)), { maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...FILES), edits, fc.nat(600), (file, edits, length) => {
      const bytes = Uint8Array.from(file.bytes).subarray(0, length);
      for (const [at, byte] of edits) bytes[at] = byte;
      try {
        const { re, im = re } = parseNpy(bytes);
        return [re, im].flat(2).every(Number.isFinite);
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 1971, numRuns: 2000 },
  );
});
