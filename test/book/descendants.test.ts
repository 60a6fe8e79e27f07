import { expect, test } from "vitest";
import { descents, drivers, libraries } from "../../harness/book/descendants.js";
import { ancestorsOf, descendantsOf, routinesOf } from "../../harness/book/lineage.js";
import { headings } from "../../harness/book/procedures.js";
import { handbook } from "../support/handbook.js";

const ancestors = (name) => ancestorsOf(name).ancestors.map(({ procedure }) => procedure);

test("each entry is of procedures that exist, and none has two", () => {
  const named = descents.flatMap(({ procedures }) => procedures);
  expect(headings.map(({ id }) => id)).toEqual(expect.arrayContaining(named));
  expect(new Set(named).size).toBe(named.length);
});

test.each(libraries)("every name in %s leads back to the book", (library) => {
  const routines = routinesOf(library);
  const called = Object.values(drivers[library]).flatMap((names) => names.split(" "));
  expect(routines).toEqual(expect.arrayContaining(called));
  expect(routines.filter((name) => ancestorsOf(name).library !== library)).toEqual([]);
  expect(routines.filter((name) => ancestors(name).length === 0)).toEqual([]);
});

test("a driver leads to the ancestors of what it calls, and they to it", () => {
  expect(ancestors("rg")).toEqual(expect.arrayContaining(["II/11:balance", "II/15:hqr2"]));
  expect(ancestors("rg")).not.toContain("II/13:orthes");
  expect(ancestors("SGEEV")).toContain("II/13:orthes");
  expect(ancestors("dsygv")).toContain("II/2:tred2");
  expect(descendantsOf("II/14:hqr").map(({ drivers }) => drivers[0])).toEqual(["rg", "dgeev"]);
  expect(ancestorsOf("constructor")).toBeUndefined();
});

test("handbook show gives descendants and ancestors, and tells the two bisects apart", () => {
  const show = (name) => handbook(["show", name]).stdout;
  expect(show("tred3")).toMatch(/EISPACK: tred3, htrid3; called by rsp\n.*√h/);
  expect(show("dgeev")).toMatch(/II\/15:hqr2 +through dhseqr, dtrevc3/);
  expect(show("bisect")).toMatch(/EISPACK: tridib[^]*bisect descends from\n +II\/18:tristurm/);
});
