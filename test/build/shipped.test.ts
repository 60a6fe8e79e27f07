/** What a user of the built package meets: bundles, stack traces, and the editor's hints. */
import "virtual:dist/types";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { listingOf } from "../../harness/book/listings.js";
import { headings } from "../../harness/book/procedures.js";
import { findMachine, machineNames } from "../../procedures/machines/index.js";
import { handbook, root } from "../support/handbook.js";
import { lineOf } from "../support/places.js";

function run(code) {
  const args = ["--enable-source-maps", "--input-type=module", "--eval", code];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  expect(stderr).toBe("");
  return stdout.trim();
}

test("package.json exports each machine, and no other", () => {
  const { exports } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
  const machines = Object.entries(exports).filter(
    ([entry, target]) => entry !== "." && /^\.\/dist\/[^/]*$/.test(target.default),
  );
  const entryOf = (name) => [
    `./${name}`,
    { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
  ];
  expect(Object.fromEntries(machines)).toEqual(Object.fromEntries(machineNames.map(entryOf)));
});

test("show --source prints the bare listing", () => {
  const { text, differences } = listingOf("II/14:hqr");
  expect(handbook(["show", "hqr", "--source"]).stdout).toBe(text);
  const json = JSON.parse(handbook(["show", "hqr", "--source", "--json"]).stdout);
  expect(json).toMatchObject({ version: 1, id: "II/14:hqr", source: text, differences });
  for (const args of [["II/14"], ["hqr", "--machine", "tr4"]])
    expect(handbook(["show", ...args, "--source"])).toMatchObject({ status: 2, stdout: "" });
});

describe("one procedure, bundled", () => {
  async function bundled(contents) {
    const options = { bundle: true, minify: true, format: "esm", write: false };
    const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir: root } });
    return outputFiles[0].text;
  }

  test.each(headings.map(({ exported }) => exported))("%s is under 50 kB", async (name) => {
    const code = await bundled(`export { ${name} } from "wilkinson-reinsch";`);
    expect(Buffer.byteLength(code)).toBeLessThan(50_000);
  });

  test("runs, and checks its arguments", async () => {
    const code = await bundled(`import { cabs, InputError } from "wilkinson-reinsch";
      try { cabs(3) } catch (error) { console.log(cabs(3, 4), error instanceof InputError) }`);
    expect(run(code)).toBe("5 true");
  });
});

test("the entry points share their procedures and their classes of error", () => {
  const code = `
    import * as main from "wilkinson-reinsch";
    import * as ieee from "wilkinson-reinsch/ieee";
    import * as kdf9 from "wilkinson-reinsch/kdf9";
    import * as tr4 from "wilkinson-reinsch/tr4";
    import { InputError } from "wilkinson-reinsch/drivers";
    import { edition } from "wilkinson-reinsch/machines";
    const same = (a, b) => Object.keys(a).every((name) => a[name] === b[name]);
    console.log(same(main, ieee), same(main, edition("ieee")), same(kdf9, edition("kdf9")),
      [kdf9, tr4].every(({ Halt, Exit }) => Halt === main.Halt && Exit === main.Exit),
      InputError === main.InputError);`;
  expect(run(code)).toBe("true true true true true");
});

describe.each(["ieee", "kdf9", "tr4"])("a stack trace on %s", (machine) => {
  const firstIn = (file, call) =>
    run(`import * as w from "wilkinson-reinsch/${machine}";
      try { ${call} } catch (error) { console.log(error.stack) }`).match(`${file}:\\d+`)?.[0];

  test("has the line that divided by zero", () => {
    const call = "w.balbak(2, 1, 2, 1, w.vector([1, 0]), w.matrix(2, 1), { left: true })";
    expect(firstIn("balbak.ts", call)).toBe(lineOf("II-11-balancing/balbak.ts", "1 / d[i]"));
  });

  test("has the line that took an exit, though the matrix was transposed", () => {
    const call = `const n = 24, row = (i) => Array.from({ length: n }, (_, j) => Math.sin(i * j + i));
      const h = w.matrix(Array.from({ length: n }, (_, i) => row(i + 1).fill(0, 0, Math.max(0, i - 1))));
      w.hqr2(n, 1, n, 0, h, w.identity(n), w.vector(n), w.vector(n), w.integerVector(n));`;
    expect(firstIn("hqr2.ts", call)).toBe(lineOf("II-15-eigenvectors/hqr2.ts", "fail()"));
  });
});

describe("the declarations", () => {
  const wide = (name) => !findMachine(name).fitsDouble;
  const file = `${root}use.ts`;
  const text = `
    import { ${headings.map(({ exported }) => exported).join(", ")} } from "wilkinson-reinsch";
    import { decimal, edition, ibm360, kdf9 } from "wilkinson-reinsch/machines";
    ${machineNames
      .map(
        (name, k) =>
          `${wide(name) ? "// @ts-expect-error" : ""}\nconst x${k}: number = edition("${name}").macheps;`,
      )
      .join("\n")}
    // @ts-expect-error
    const a: number = edition(decimal(30)).macheps;
    // @ts-expect-error
    const b: number = edition(ibm360).macheps;
    const c: number = edition(kdf9).macheps + edition(String("tr4")).macheps;
    const long = edition("decimal");
    const d: number = long.machine.toNumber(long.cabs(long.real(3), long.real("4")));
    hqr;`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "",
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
    getCompilationSettings: () => ({
      strict: true,
      types: [],
      lib: ["lib.es2023.d.ts"],
      module: ts.ModuleKind.NodeNext,
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });

  test("type a real as a number only where it is one", () => {
    const faults = service.getSemanticDiagnostics(file);
    expect(faults.map(({ start, messageText }) => [text.substr(start, 40), messageText])).toEqual(
      [],
    );
  });

  test.each(headings.map((heading) => [heading.exported, heading]))(
    "show the parameters of %s on its name",
    (name, { parameters }) => {
      const { tags } = service.getQuickInfoAtPosition(file, text.search(`\\b${name}\\b`));
      const shown = tags.map((tag) => ts.displayPartsToString(tag.text));
      Object.values(parameters).forEach(({ role, meaning, declaration, must }, k) => {
        const wanted = [meaning, role !== "exit" && declaration, must?.text].filter(Boolean);
        for (const part of wanted) expect(shown[k]).toContain(part);
      });
    },
  );
});
