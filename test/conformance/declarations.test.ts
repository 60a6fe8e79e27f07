import "virtual:dist/types";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../support/handbook.js";

test("the declarations of wilkinson-reinsch/check need no package of types", () => {
  const options = {
    strict: true,
    types: [],
    lib: ["lib.es2020.d.ts"],
    module: ts.ModuleKind.NodeNext,
  };
  const program = ts.createProgram([`${root}dist/harness/conformance/index.d.ts`], options);
  const own = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  expect(own.map(({ fileName }) => fileName.split("/").at(-1))).toEqual([
    "types.d.ts",
    "index.d.ts",
  ]);
  expect(own.flatMap((file) => program.getSemanticDiagnostics(file))).toEqual([]);
});

test("the entry point exports the check and its report", async () => {
  expect(Object.keys(await import("wilkinson-reinsch/check")).sort()).toEqual([
    "check",
    "formatReport",
  ]);
});
