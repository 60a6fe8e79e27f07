import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMps } from "../../harness/files/mps/program.js";
import { solveMps } from "../../harness/protocol/from-mps.js";
import { InputError } from "../../procedures/algol/errors.js";
import { findMachine } from "../../procedures/machines/index.js";

/** A heading is a string, and a card the list of its fields. */
const free = (cards) => cards.map((card) => (card.join ? ` ${card.join(" ")}` : card)).join("\n");
const fixed = (cards) =>
  cards
    .map(
      (card) =>
        card.reduce?.((line, field, k) => line.padEnd([1, 4, 14, 24, 39, 49][k]) + field, "") ??
        card,
    )
    .join("\n");

/** One variable x in one row, whose least or greatest value shows the limits that were read. */
const deck = ({ sense = "MIN", type = "L", rhs = 100, range, bounds = [["FR"]], x = "X" }) => [
  ...["NAME          ONE", "OBJSENSE", `    ${sense}`, "* A comment", "ROWS"],
  ...[["N", "COST"], [type, "R"], "COLUMNS", ["", x, "COST", 1, "R", 1], "RHS", ["", "", "R", rhs]],
  ...(range === undefined ? [] : ["RANGES", ["", "RNG", "R", range]]),
  ...["BOUNDS", ...bounds.map(([kind, ...value]) => [kind, "BND", x, ...value]), "ENDATA"],
];

const solved = (text, machine = "ieee") =>
  solveMps(parseMps(text), { machine: findMachine(machine) }).reply;

// prettier-ignore
test.each([
  [{ type: "L", rhs: 4 }, "unbounded", 4],
  [{ type: "G", rhs: -4 }, -4, "unbounded"],
  [{ type: "E", rhs: 4 }, 4, 4],
  [{ type: "L", rhs: 4, range: -3 }, 1, 4],
  [{ type: "G", rhs: 4, range: -3 }, 4, 7],
  [{ type: "E", rhs: 4, range: 3 }, 4, 7],
  [{ type: "E", rhs: 4, range: -3 }, 1, 4],
  [{ rhs: "1e30", bounds: [] }, 0, "unbounded"],
  [{ bounds: [["UP", 5]] }, 0, 5],
  [{ bounds: [["UP", 0]] }, 0, 0],
  [{ bounds: [["UP", -5]] }, "unbounded", -5],
  [{ bounds: [["LO", 0], ["UP", -5]] }, "infeasible", "infeasible"],
  [{ bounds: [["LO", -7], ["UP", -5]] }, -7, -5],
  [{ bounds: [["LO", 2]] }, 2, 100],
  [{ bounds: [["FX", -2]] }, -2, -2],
  [{ bounds: [["MI"]] }, "unbounded", 100],
  [{ bounds: [["UP", 5], ["PL"]] }, 0, 100],
  [{ bounds: [["LO", "-1e30"], ["UP", "Inf"]] }, "unbounded", 100],
])("%j lets x go from %s to %s", (given, least, greatest) => {
  for (const layout of [free, fixed]) {
    const replies = ["MIN", "MAX"].map((sense) => solved(layout(deck({ ...given, sense }))));
    for (const found of [(reply) => reply.x?.[0], (reply) => reply.objective]) {
      expect(replies.map((reply) => found(reply) ?? reply.status)).toEqual([least, greatest]);
    }
  }
});

const DIET = `NAME diet
OBJSENSE MAX
ROWS
 N profit
 N unused
 L wood
 L labour
COLUMNS
 tables profit 3 wood 1
 tables labour 1 unused 9
 chairs profit 2 wood 1
 chairs labour 3
RHS
 first wood 4 labour 9
 first profit -0.1
 second wood 99
BOUNDS
 UP tables 3
ENDATA
`;

test("the answer has the file's variables, sense and constant", () => {
  expect(solved(DIET)).toMatchObject({ x: [3, 1], objective: 11.1 });
  expect(String(solved(DIET.replace("0.1", `0.${"1".repeat(40)}`), "decimal").objective)).toBe(
    `11.${"1".repeat(40)}`,
  );
  expect(parseMps(DIET)).toMatchObject({
    variables: ["tables", "chairs"],
    notes: [
      expect.stringMatching(/line 16.*passed over "second"/),
      expect.stringMatching(/other N rows/),
    ],
  });
  expect(parseMps(`*SENSE:Maximize\n${DIET.replace("OBJSENSE MAX\n", "")}`).maximise).toBe(true);
});

test("a fixed file may have spaces in its names", () => {
  expect(parseMps(fixed(deck({ x: "A B 1" }))).variables).toEqual(["A B 1"]);
});

test("rows and bounds are read back from either layout", () => {
  const numeral = fc.integer({ min: 1, max: 9999 }).map((x) => `${(x % 2 ? x : -x) / 8}`);
  const row = fc.array(numeral, { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(
      fc.array(row, { minLength: 2 }),
      fc.constantFrom(free, fixed),
      ([c, ...rows], layout) => {
        const column = (j) => [c, ...rows].map((each, i) => ["", `X${j}`, `R${i}`, each[j]]);
        const cards = [
          "NAME",
          "ROWS",
          ["N", "R0"],
          ...rows.map((_, i) => ["L", `R${i + 1}`]),
          "COLUMNS",
        ];
        cards.push(...[0, 1, 2].flatMap(column), "RHS", ...column(3).slice(1), "ENDATA");
        expect(parseMps(layout(cards)).request).toMatchObject({
          c: c.slice(0, 3),
          a: rows.map((each) => each.slice(0, 3)),
          b: rows.map((each) => each[3]),
        });
      },
    ),
    { seed: 1971, numRuns: 50 },
  );
});

test.each([
  ["ENDATA", "", /without ENDATA/],
  ["COLUMNS", "COLUMNS\n M1 'MARKER' 'INTORG'", /line 9.*integer marker/],
  ["UP tables 3", "BV tables", /line 18.*BV makes "tables" binary/],
  ["UP tables 3", "UP stools 3", /line 18.*"stools" is not among the COLUMNS/],
  ["UP tables 3", "LO tables Inf", /line 18.*meets the bound/],
  ["BOUNDS", "QUADOBJ", /line 17.*QUADOBJ/],
  ["BOUNDS", "BONDS", /line 17.*no section/],
  ["labour 3", "glue 3", /line 12.*"glue" is not among the ROWS/],
  ["labour 3", "wood 3", /line 12.*given twice/],
  ["labour 3", "labour 3x", /line 12.*"3x" is not a number/],
  ["labour 3", "labour", /line 12.*too few fields/],
  [" L wood", " L labour", /line 7.*two rows/],
  ["MAX", "BEST", /line 2.*MAX or MIN/],
])("refuses %j changed to %j", (from, to, message) => {
  expect(() => parseMps(DIET.replace(from, to))).toThrow(message);
});

test("a mangled file gives a program of finite numerals or an InputError", () => {
  const texts = fc.constantFrom(DIET, fixed(deck({ range: 2, bounds: [["UP", 5]] })));
  const junk = fc.constantFrom(..."\n\t $*-.e1NEG", "", "RHS\n", "1e30", "inf", "OBJNAME ");
  const edits = fc.array(fc.tuple(fc.nat(320), fc.nat(4), junk), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(texts, edits, (text, edits) => {
      for (const [at, cut, insert] of edits)
        text = text.slice(0, at) + insert + text.slice(at + cut);
      try {
        const { c, a, b, aeq, beq } = parseMps(text).request;
        return [c, a, b, aeq, beq].flat(2).every((x) => /^-?\d[\d.]*(?:e[+-]?\d+)?$/.test(x));
      } catch (error) {
        return error instanceof InputError;
      }
    }),
    { seed: 1971, numRuns: 2000 },
  );
});

test("a free file that fits the fixed columns by chance is read as free", () => {
  const { request } = parseMps(`ROWS
 N  COST
 L  LABOUR
COLUMNS
    CHAIRS    COST      -3    LABOUR    2
RHS
    RHS       LABOUR    20
ENDATA`);
  expect([request.c, request.a, request.b].flat(2).map(Number)).toEqual([-3, 2, 20]);
});
