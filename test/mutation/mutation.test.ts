import path from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { listingOf } from "../../harness/book/listings.js";
import { instrumentedOf } from "../../harness/conformance/tracing/probe.js";
import { Kinds } from "../../scripts/compiler/kinds.js";
import { markedProgram } from "../../scripts/compiler/marked-types.js";
import { Listing } from "../../scripts/compiler/listing.js";
import { mutantsAt } from "../../scripts/mutation/mutants.js";
import { population, sample } from "../../scripts/mutation/population.js";
import { locationsOf, tableOf } from "../../scripts/mutation/report.js";
import { Suite } from "../../scripts/mutation/suite.js";

describe("the mutants of a statement", () => {
  const made = {
    "x.value = y * y": [";", "-(y * y)", "y / y"],
    "i = i * j - 1": [";", "(i * j) + 1", "i + j"],
    "if (y < 1 && i === j) fail()": ["(y < 1) || (i === j)", "y >= 1", "y <= 1", "i !== j", ";"],
    "x.value = -abs(y)": [";", "abs(y)", "y"],
    "for (i = 2; i <= j; i++) {}": ["2 + 1", "2 - 1", "j + 1", "j - 1"],
    "a[i][j] = 0": [";", "a[i][j + 1]", "a[i][j - 1]", "a[j][i]", "a[i + 1]", "a[i - 1]"],
  };
  const sameAs = {
    "if (options.amended && y < 0) x.value = 1 / y": "",
    "if (options.asRun) y = y + 1; else y = y - 1": "y = y - 1",
    "if (y < 0 || (options.amended && y === 0)) fail()": "if (y < 0) fail()",
    "if (options.amended) y = twice(y)": "",
    "if (y * y > 1) halt('overflow')": "",
    "requireSmall(y + 1)": "",
    "const stalled = stallGuard('L3'); if (y === 0) stalled()": "",
    "let k: integer = 0; k = k + 1; options.observe?.(k)": "",
  };
  const statements = ["y = twice(y)", ...Object.keys(made), ...Object.entries(sameAs).flat()];
  const fileOf = (statement) => `procedures/sample${statements.indexOf(statement)}.ts`;
  const texts = Object.fromEntries(
    statements.map((statement) => [
      fileOf(statement),
      `import { abs, halt, type integer, type Matrix, type real, type Ref } from "./algol/index.js";
       function twice(y: real): real { return y + y; }
       function requireSmall(y: real): void { if (y > 1) halt("large"); }
       export function f(x: Ref<real>, y: real, i: integer, j: integer, a: Matrix, fail, options) {
         ${statement};
       }`,
    ]),
  );
  const program = markedProgram(Object.keys(texts), texts);
  const checker = program.getTypeChecker();

  function mutantsOf(statement) {
    const file = program.getSourceFile(path.resolve(fileOf(statement)));
    const listing = new Listing(checker, file.statements.findLast(ts.isFunctionDeclaration).body);
    const kinds = new Kinds(checker);
    return [...listing.nodes]
      .flatMap((node) => mutantsAt(node, listing, kinds))
      .map((m) => m.after);
  }

  test.each(Object.entries(made))("%s", (statement, expected) => {
    expect(mutantsOf(statement)).toEqual(expected);
  });

  test.each(Object.entries(sameAs))("%s has those of {%s}", (statement, plain) => {
    expect(mutantsOf(statement)).toEqual(mutantsOf(plain));
  });

  test("include those of the procedures that it calls", () => {
    expect(mutantsOf("y = twice(y)")).toEqual([";", "-twice(y)", "y - y"]);
  });
});

describe("the mutants of the procedures", () => {
  const all = population(["I/1:cholsol2", "I/2:cholsol1", "I/2:innerprod", "II/14:hqr"]);
  const find = (file, before, after) =>
    all.find((m) => m.file.endsWith(file) && m.before === before && m.after === after);
  const suite = new Suite({});

  test("leave out the amendments, and go to every caller", () => {
    expect(all.filter(({ file }) => /amendments|harness/.test(file))).toEqual([]);
    const { subjects } = all.find(({ file }) => file.endsWith("/innerprod.ts"));
    expect(subjects.map(({ id }) => id).sort()).toEqual(["I/2:cholsol1", "I/2:innerprod"]);
  });

  test("are sampled by the seed, each once at most", () => {
    expect(new Set(sample(all, 100, 1)).size).toBe(100);
    expect(sample(all, 100, 1)).toEqual(sample(all, 100, 1));
    expect(sample(all, 100, 2)).not.toEqual(sample(all, 100, 1));
    expect(sample(all, all.length + 1, 1)).toHaveLength(all.length);
  });

  test.each([
    ["x + y", "x - y", "failed"],
    ["0.75 * s", "-(0.75 * s)", "conforming"],
    ["its === 30", "its !== 30", "failed"],
    ["k + 3 < n", "(k + 3) <= n", "identical"],
  ])("in hqr, %s as %s is %s", (before, after, fate) => {
    expect(suite.put(find("/hqr.ts", before, after), false).fate).toBe(fate);
  });

  test("are told apart where no case runs them", () => {
    const { subjects } = all.find(({ file }) => file.endsWith("/cholsol2.ts"));
    const elsewhere = { ...find("/hqr.ts", "x + y", "x - y"), subjects };
    expect(suite.put(elsewhere, false).fate).toBe("unreached");
  });

  test("fail if they never end", () => {
    const result = suite.put(find("/hqr.ts", "n = na;", ";"));
    expect(result).toMatchObject({ fate: "failed", fault: "does not reply in time" });
  });

  test("are found again from the statements that a report names", () => {
    for (const procedure of ["I/2:cholsol1", "II/14:hqr"]) {
      const named = instrumentedOf(procedure).statements.map((one) => ({ procedure, ...one }));
      const own = all.filter(({ file }) => file === listingOf(procedure).file);
      expect(new Set(own.map(({ isAt }) => named.filter(isAt).length))).toEqual(new Set([1]));
    }
    const mutant = find("/hqr.ts", "t + x", "t - x");
    const { statements } = suite.put(mutant).location;
    expect(statements.filter(mutant.isAt)).toMatchObject([{ source: "t = t + x" }]);
  });

  test("are seen to go outside an array", () => {
    const rowZero = all.find((m) => m.file.endsWith("/cholsol2.ts") && m.after === "1 - 1");
    expect(suite.strays(rowZero)).toBe(true);
    expect(suite.strays(find("/hqr.ts", "k + 3 < n", "(k + 3) <= n"))).toBe(false);
  });
});

test("only a failed mutant counts as caught", () => {
  const tried = ["failed", "conforming", "identical", "unreached"].map((fate) => ({
    kind: "sign",
    fate,
    strays: fate !== "failed" && fate !== "unreached",
  }));
  expect(tableOf(tried)).toMatch(/^all +4 +1 +1 +1 +1 +25.0% +50.0% +75.0%$/m);
});

test("only a slip among the statements named counts as located", () => {
  const tried = [
    { rank: 2, location: { passing: 1, statements: [{}, {}, {}] } },
    { rank: 0, location: { passing: 1, statements: [{}] } },
    { rank: 0, location: { passing: 1, statements: [] } },
    { rank: 0, location: { passing: 0, statements: [] } },
  ].map((one) => ({ ...one, kind: "sign", fate: "failed" }));
  const survivor = { kind: "sign", fate: "identical", rank: 0 };
  expect(locationsOf([...tried, survivor])).toMatch(/^all +4 +1 +1 +2 +1 +2.0 +50.0% +25.0%$/m);
});
