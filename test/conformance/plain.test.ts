import { describe, expect, test } from "vitest";
import { allCases } from "../../harness/conformance/cases/subjects.js";
import { check } from "../../harness/conformance/index.js";
import { Framer } from "../../harness/protocol/framing.js";
import { readReply, readRequest, writeRequest } from "../../harness/protocol/plain/messages.js";
import { stringify } from "../../harness/protocol/values.js";
import { handbook, root } from "../support/handbook.js";

const call = { procedure: "I/6:bandet2" };

test("requests come back from the plain form as they come back from JSON", () => {
  for (const { request } of allCases({ only: ["lp", "I/6", "I/11", "II/8", "invit"] })) {
    const text = writeRequest(request);
    expect(text).not.toMatch(/[/,;*'"]/);
    expect(readRequest(text).request).toEqual(JSON.parse(stringify(request)));
  }
});

test.each([
  ["1.5D+00 -.5e1 +2. 0.125-100 1Q0", [1.5, -5, 2, 0.125e-100, 1]],
  ["-0.0,2*3.0\n , 2*NaN", [-0, 3, 3, null, null]],
  ["-nan +Inf -Infinity nan(ind) 1e999", Array(5).fill(null)],
])("%j is read as Fortran and C mean it", (values, x) => {
  expect(readReply(` VECTOR x\n 5 1 ${values}\n End`, { problem: "lp" })).toEqual({ x });
});

test.each([
  ["exit fail\nend", call, { exit: "fail", results: {} }],
  ["vector int 1 4 1 0 T .false.\nend", call, { results: { int: [true, false, true, false] } }],
  ["matrix m 2 0\nend", call, { exit: null, results: { m: [[], []] } }],
  ["scalar d1 1 1 2\nerror an irregular end\nend", call, { error: "an irregular end" }],
  ["unsupported not yet\nend", call, { unsupported: true, reason: "not yet" }],
  ["status unbounded\nend", { problem: "lp" }, { status: "unbounded" }],
  ["matrix vectors 1 1 1\nend", { problem: "symmetric-eig" }, { vectors: [[1]] }],
  ["matrix vectors.re 1 2 1 0\nend", { problem: "eig" }, { vectors: { re: [[1, 0]] } }],
])("the reply %j is read", (text, request, reply) => {
  expect(readReply(text, request)).toMatchObject(reply);
});

test.each([
  ["vector x 1 3 1 2\nend", 'x is to have 3 values, but "end" is none'],
  ["vector x 1 1 1 2\nend", 'after 1 field, "2" begins no part'],
  ["scalar x 1 1 *****\nend", '"*****" is none'],
  ["vector x 2 2 1 2 3 4\nend", "cannot be 2 × 2"],
  ["vector x -1 1\nend", "the number of rows of x must be a whole number"],
  ["matrix x 999999999 0\nend", "too large"],
  ["matrix x 30000 30000 900000000*0\nend", "too large"],
  ["scalar x 1 1 1 scalar x.re 1 1 1\nend", "given twice"],
  ["scalar __proto__.x 1 1 1\nend", "must be followed by a name"],
  ["exit\nend", "exit must be followed by a word"],
  ["scalar x 1 1 1", "no line with the word end"],
])("%j is no reply", (text, message) => {
  expect(() => readReply(text, call)).toThrow(message);
});

test("serve answers a bad request with an error, and goes on", () => {
  const good = "plain 1 procedure cabs 2\nscalar xr 1 1 3\nscalar xi 1 1 4\nend\n";
  const input = [good.replace("1", "2"), good.replace(" 2", " 3"), "{}\n", good].join("");
  expect(handbook(["serve", "--plain"], input).stdout.split("\nend\n")).toEqual([
    "error this release reads version 1 only",
    'error "end" stands where scalar or vector or matrix is due',
    "error this is JSON, not the plain form",
    "scalar cabs 1 1\n5",
    "",
  ]);
});

test("a long machine keeps every digit", () => {
  const x = "1.00000000000000000000000000001";
  const request = `plain 1 procedure cabs 2 scalar xr 1 1 ${x} scalar xi 1 1 0\nend`;
  expect(handbook(["serve", "--plain", "--machine", "decimal"], request).stdout).toContain(x);
});

test("a port that speaks JSON is told so, not waited for", async () => {
  const port = [process.execPath, `${root}adapters/svd-js.js`];
  const { reason, cases } = await check(port, { only: ["svd"], plain: true, timeout: 100 });
  expect([cases[0].detail, reason]).toEqual([
    "this is JSON, not the plain form",
    expect.stringContaining("never replied"),
  ]);
});

describe("a request beyond the limit", () => {
  test.each([
    ["json", "\n", "{}"],
    ["plain", "\n1 2\nend\n", "plain\nend"],
  ])("is refused once and at once in %s, however the text is cut", (form, ending, next) => {
    const framer = new Framer(form, 20);
    const pushed = (text) => [...text].flatMap((character) => [...framer.push(character)]);
    expect(pushed("x".repeat(21))).toEqual([null]);
    expect(pushed(`${"x".repeat(999)}${ending}${next}\r\n`)).toEqual([next]);
  });

  test("does not end serve", () => {
    const input = Buffer.alloc(2 ** 28 + 100, "1");
    input.write('\n{"problem":"det","a":[[2]]}\n', 2 ** 28 + 72);
    const { status, stdout } = handbook(["serve"], input);
    expect([status, ...stdout.trim().split("\n").map(JSON.parse)]).toMatchObject([
      0,
      { error: "a request may have 268,435,456 characters at most" },
      { value: 2 },
    ]);
  });
});
