/** The source as the tests run it: scripts/build/plugin.ts. */
import { expect, test } from "vitest";
import { Halt } from "../../procedures/algol/errors.js";
import { defineMachine, edition } from "../../procedures/editions/index.js";
import { makeCopy } from "../../scripts/build/copies.js";
import { Sources } from "../../scripts/build/sources.js";
import { link } from "../../procedures/editions/link.js";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { lineOf } from "../support/places.js";
import { thrownBy } from "../support/thrown.js";

test.for(["ieee", "tr4"])("on %s a halt keeps its cause, and its line", (machine) => {
  const { balbak, matrix, vector } = edition(machine);
  const error = thrownBy(() => balbak(2, 1, 2, 1, vector([1, 0]), matrix(2, 1), { left: true }));
  expect(error).toMatchObject({ procedure: "balbak", cause: { reason: "division by zero" } });
  expect(error.stack).toContain(lineOf("II-11-balancing/balbak.ts", "1 / d[i]"));
});

/** A layer of two files, in a folder of its own. `make` builds it as the files then stand. */
function sample({ onTestFinished }, files) {
  mkdirSync(".cache", { recursive: true });
  const folder = `${mkdtempSync(".cache/sample-")}/`;
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const head = 'import type { integer, real } from "../../procedures/algol/types.js";\n';
  const layer = { name: "sample", entry: `${folder}main.ts`, folders: [folder], copies: {} };
  return async function make(machine, changes) {
    for (const [name, text] of Object.entries({ ...files, ...changes }))
      writeFileSync(`${folder}${name}.ts`, head + text);
    const sources = await Sources.from([layer.entry]);
    const { code } = await makeCopy(sources, layer, { arithmetic: "emulated" }, folder);
    return link(new Function(code.replace("export default", "return"))(), machine);
  };
}

test("a file is translated again if it changes, or if a type that it uses does", async (context) => {
  const make = sample(context, {
    main: 'import { f } from "./other.js"; export const g = (): real => f() * f();',
    other: "export function f(): integer { return 13; }",
  });
  const short = defineMachine({ radix: 10, digits: 2, rounding: "chop" });
  const g = async (changes) => short.toNumber((await make(short, changes)).g());
  expect(await g()).toBe(160);
  expect(await g({ other: "export function f(): integer { return 129; }" })).toBe(16000);
  expect(await g({ other: "export function f(): real { return 129; }" })).toBe(14000);
});

test("a constant beyond the machine's range halts where it is used, and only there", async (context) => {
  const make = sample(context, {
    main: `import { huge } from "./other.js";
      export const f = (k: integer): real => (k === 0 ? 0.5 : k === 1 ? 1e20 : huge);`,
    other: "export const huge: real = 1e30;",
  });
  const { f } = await make(edition("float16").machine);
  expect(f(0)).toBe(0.5);
  expect(() => f(1)).toThrow(
    new Halt("overflow: the constant 1e20 is beyond the range of float16"),
  );
  expect(() => f(2)).toThrow("the constant 1e30 is beyond");
});
