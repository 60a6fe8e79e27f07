/** The bare listings, and the forms that their differences spell, against the source. */
import path from "node:path";
import bridges from "#built/bridges.native";
import { applyPatch } from "diff";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { listingOf, listings } from "../../harness/book/listings.js";
import { headings, proceduresIn } from "../../harness/book/procedures.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { callProcedure, servedProcedure } from "../../harness/protocol/call.js";
import { Halt, procedure } from "../../procedures/algol/index.js";
import { library } from "../../procedures/editions/ieee.js";
import { link } from "../../procedures/editions/link.js";
import { ieee } from "../../procedures/machines/ieee.js";
import { markedProgram } from "../../scripts/compiler/marked-types.js";
import { trials } from "../support/calls.js";

const modules = import.meta.glob("/procedures/{algol,linear-systems,eigenproblem,qr}/**/*.ts");

/** Each form of a procedure, as the option that selects it and its text. */
function formsOf({ text, differences }) {
  const others = Object.entries(differences).map(([form, hunks]) => [
    form,
    applyPatch(text, { hunks }),
  ]);
  return [["bare", text], ...others];
}

/** The function that a text exports, in JavaScript's own arithmetic. */
async function compiled(file, text) {
  const imported = {};
  for (const [, specifier] of text.matchAll(/ from "(.*)";$/gm))
    imported[specifier] =
      await modules[path.posix.join("/", file, "..", specifier).replace(/js$/, "ts")]();
  const { code } = transformSync(text, { loader: "ts", format: "cjs" });
  const module = { exports: {} };
  new Function("module", "require", code)(module, (specifier) => imported[specifier]);
  return Object.values(module.exports)[0];
}

/** What the protocol would call, if `body` were the procedure. */
function served(body, { exported, ...heading }) {
  const checked = procedure(body, heading);
  const bridged = proceduresIn(link(bridges, ieee, { ...library, [exported]: checked }));
  return bridged.find(([, one]) => one.heading.id === heading.id)?.[1] ?? checked;
}

/** A bare `lp` hands out `problem` unchecked, and so with no default for its label. */
const withLabel = (lp, checkedProblem) => (m, n, eps, problist, ap, p) =>
  lp(m, n, eps, (problem) => problist(checkedProblem(m, n, problem)), ap, p);

test("every procedure has a bare listing", () => {
  expect(listings.map(({ id }) => id).sort()).toEqual(headings.map(({ id }) => id).sort());
});

test("every form compiles, with its reals and integers told apart", () => {
  const texts = Object.fromEntries(
    listings.flatMap((listing) =>
      formsOf(listing).map(([form, text]) => [listing.file.replace(/ts$/, `${form}.ts`), text]),
    ),
  );
  const program = markedProgram(Object.keys(texts), texts);
  const files = Object.keys(texts).map((file) => program.getSourceFile(path.resolve(file)));
  const faults = files.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(faults.map(({ file, messageText }) => [file.fileName, messageText])).toEqual([]);
});

describe.each(headings.map((heading) => [heading.id, heading]))("%s", (id, heading) => {
  const listing = listingOf(id);

  test("has no option, guard or heading", () => {
    expect(listing.text).not.toMatch(
      /\b(options|amended|asRun|observe|Errat(um|a)|InputError|omitted)\b|\b(halt|finite|procedure|require[A-Z]\w*)\(/,
    );
  });

  test("has a difference for each form in its heading", () => {
    const declared = ["asRun", "amended"].filter((form) => heading.options?.[form]);
    expect(Object.keys(listing.differences)).toEqual(declared);
  });

  test.each(formsOf(listing))("gives the same bits: %s", async (form, text) => {
    let body = await compiled(listing.file, text);
    if (id === "I/11:lp") {
      const cases = await import("../../procedures/linear-systems/I-11-simplex/cases.js");
      body = withLabel(body, cases.checkedProblem);
    }
    const trial = trials.find((one) => one.procedure === id);
    const source = (seed, family = "uniform") => new Source(seed, family, ieee);
    const cases = [
      ...["uniform", "sparse", "graded"].flatMap((family) =>
        [0, 2, 5].map((more) => trial.generate(source(more, family), (trial.from ?? 1) + more)),
      ),
      ...(trial.special ?? []).map(({ args }) => args(source(1))),
    ];
    let compared = 0;
    for (const args of cases) {
      const call = { procedure: id, args, options: form === "bare" ? {} : { [form]: true } };
      let expected;
      try {
        expected = callProcedure(call, ieee, servedProcedure(id));
      } catch (error) {
        // Where a guard stops the procedure, the bare listing might never end.
        if (error instanceof Halt) continue;
        throw error;
      }
      expect(callProcedure(call, ieee, served(body, heading))).toEqual(expected);
      compared++;
    }
    expect(compared).toBeGreaterThan(5);
  });
});
