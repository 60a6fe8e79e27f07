import { conventions, descents, libraries } from "../../harness/book/descendants.js";
import { ancestorsOf, descendantsOf, routinesOf } from "../../harness/book/lineage.js";
import { headings } from "../../harness/book/procedures.js";
import { escaped, page, table } from "./markdown.js";

const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(", ");

export function descendantsPage(): string {
  const forwards = descents.flatMap(({ procedures }) =>
    descendantsOf(procedures[0]).map(({ library, routines, drivers, changes = "" }, k) => [
      k === 0 ? procedures.join(", ") : "",
      library,
      code(routines),
      code(drivers),
      escaped(changes),
    ]),
  );
  const childless = headings.map(({ id }) => id).filter((id) => descendantsOf(id).length === 0);
  return page("harness/book/descendants.ts", [
    "# Descendants in EISPACK and LAPACK",
    "This page leads from each procedure to the routines that took its place, and back. `handbook show hqr` prints a procedure's entry, and `handbook show dgeev` a routine's ancestors. The names, the calls and the conventions are those in the Fortran of the double-precision EISPACK of 1983, with its later corrections, and of LAPACK 3.12.0. Which LAPACK routine succeeds a procedure is our own judgement, by its task. Only the principal drivers are named. [The EISPACK adapter](checking-a-port.md#eispack) makes the conversions that are described here.",
    ...libraries.flatMap((library) => [
      `## Conventions of ${library}`,
      conventions[library].map((text) => `- ${escaped(text)}`).join("\n"),
    ]),
    "## From the book",
    table(["Procedure", "Library", "Routines", "Called by", "What changed"], forwards),
    `These have no descendant in either library: ${childless.join(", ")}.`,
    ...libraries.flatMap((library) => [
      `## From ${library}`,
      table(
        ["Routine", "Ancestors"],
        routinesOf(library).map((routine) => [
          code([routine]),
          ancestorsOf(routine)
            ?.ancestors.map(({ procedure }) => procedure)
            .join(", ") ?? "",
        ]),
      ),
    ]),
  ]);
}
