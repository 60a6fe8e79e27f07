import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, test } from "vitest";
import { junit } from "../../harness/text/junit.js";
import { program } from "../../harness/cli/handbook.js";
import { handbook } from "../support/handbook.js";

const json = (...args) => JSON.parse(handbook([...args, "--json"]).stdout);

test("list gives parameters and exits", () => {
  expect(json("list")).toContainEqual({
    id: "II/14:hqr",
    parameters: ["n", "macheps", "h", "wr", "wi", "cnt", "fail"],
    exits: ["fail"],
  });
});

test("verify prints a line for each example, and a total", () => {
  const { status, stdout, stderr } = handbook(["verify", "I/1"]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /^ok +I\/1:determinants +kdf9 +3 of 3 digit for digit; true values: 1 close\n/,
  );
  expect(stdout).toContain("Total: 80 of 80 values digit for digit");
});

test("verify --json keeps the scanned string beside a repair", () => {
  const { examples, totals } = json("verify", "i/2");
  expect(totals).toEqual({ exact: 140, repaired: 1, close: 0, missed: 0, failed: 0, omitted: 0 });
  expect(examples.flatMap(({ values }) => values).find(({ scanned }) => scanned)).toMatchObject({
    printed: "2.44755247701e-2",
    scanned: "2.44755247704e-2",
    computed: "2.44755247701e-2",
    status: "repaired",
  });
});

test("verify gives what its headline rests on, and counts other figures apart", () => {
  const { census } = json("verify", "II/14");
  expect(census).toMatchObject({ results: 100, digitForDigit: 97, repaired: 1 });
  expect(census.asListed + census.asRun).toBe(97);
  expect(census.apart.input.exact).toBe(13);
  const { stdout } = handbook(["verify", "II/14"]);
  expect(stdout).toContain("Total: 97 of 100 values digit for digit (3 close)");
  expect(stdout).toContain(`${census.asRun} need an as-run form`);
});

test("verify on another machine says what belongs to one machine only", () => {
  const { status, stdout } = handbook(["verify", "I/2", "--machine", "ieee"]);
  expect(status).toBe(0);
  expect(stdout).toContain("residual1, residual2: belongs to kdf9 only");
});

test("verify --junit writes a case for each example", () => {
  const folder = mkdtempSync(path.join(tmpdir(), "handbook-"));
  handbook(["verify", "I/1", "--junit", path.join(folder, "report.xml")]);
  expect(readFileSync(path.join(folder, "report.xml"), "utf8")).toContain('tests="7" failures="0"');
  rmSync(folder, { recursive: true });
});

test("JUnit text is escaped", () => {
  expect(junit("x", [{ suite: "s", name: '<"&>', failure: "\0" }])).toContain(
    'name="&#60;&#34;&#38;&#62;"><failure message="\ufffd"',
  );
});

test("show marks the first wrong digit", () => {
  expect(handbook(["show", "I/1:determinants"]).stdout).toMatch(
    /choldet1 +8\.47\[4\]18829503e-2 +8\.47\[4\]18829503e-2 +8\.47353913863e-2 +exact/,
  );
});

test("show gives a true zero as zero, not as the noise of 50 digits", () => {
  const { values } = json("show", "I/10:tables-1-2").examples[0];
  expect(values.find(({ printed }) => printed === "1.97e-7").true).toBe("0.00e0");
});

test("show describes a procedure by any spelling of its name", () => {
  expect(json("show", "ACC Solve")).toMatchObject({ id: "I/2:accSolve", exits: ["ill"] });
  expect(json("show", "choldet1").id).toBe("I/1:choldet1");
  expect(handbook(["show", "symdet"]).stdout).toContain("I/1:no-pivoting");
});

test("serve answers each line in order, bad ones too", () => {
  const hqr = {
    procedure: "II/14:hqr",
    args: {
      n: 2,
      macheps: 2 ** -52,
      h: [
        [2, 0],
        [0, 3],
      ],
    },
  };
  const lines = [
    "{",
    "[]",
    '{"procedure":"nothing","args":{}}',
    '{"procedure":"hqr","args":{"n":2}}',
    JSON.stringify({ ...hqr, args: { ...hqr.args, n: 1e9 } }),
    JSON.stringify({ ...hqr, machine: "z3" }),
    JSON.stringify(hqr),
    '{"procedure":"cdiv","machine":"decimal","digits":25,"args":{"xr":1,"xi":0,"yr":3,"yi":0}}',
  ];
  const { status, stdout } = handbook(["serve"], lines.join("\r\n"));
  const replies = stdout.trim().split("\n");
  expect(status).toBe(0);
  expect(replies.slice(0, 6).map((line) => JSON.parse(line).error)).toEqual(
    [
      "not JSON",
      "must be a JSON object",
      'no procedure "nothing"',
      "hqr: macheps is missing",
      "hqr: h is too small",
      'unknown machine "z3"',
    ].map((part) => expect.stringContaining(part)),
  );
  expect(replies[6]).toBe(
    '{"exit":null,"results":{"h":[[2,0],[0,3]],"wr":[2,3],"wi":[0,0],"cnt":[0,0]}}',
  );
  expect(replies[7]).toContain(`"zr":0.${"3".repeat(25)},`);
});

test.each([
  [["verify", "III/1"], 'no contribution or example "III/1"'],
  [["verify", "--machine", "z3"], 'unknown machine "z3"'],
  [["verify", "--digits", "20"], "--digits goes with --machine decimal"],
  [["show", "nothing"], 'no example or procedure "nothing"'],
  [["frobnicate"], "unknown command"],
])("bad usage has status 2 and no stack trace: %j", (args, message) => {
  const { status, stdout, stderr } = handbook(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n +at /);
});

test("every command's help has an example", () => {
  for (const command of program().commands) {
    let text = "";
    command.configureOutput({ writeOut: (part) => (text += part) }).outputHelp();
    expect(text, command.name()).toMatch(new RegExp(`Examples?:\\n.*handbook ${command.name()}`));
  }
});
