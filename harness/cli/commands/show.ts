import { InputError } from "../../../procedures/algol/errors.js";
import { contributions, examples, findExamples } from "../../book/contributions.js";
import { describeProcedure } from "../../book/describe.js";
import { ancestorsOf } from "../../book/lineage.js";
import { simplified } from "../../book/order.js";
import { lookUpHeading } from "../../book/procedures.js";
import { verifyExample } from "../../tables/verify.js";
import { totalsOf } from "../../tables/results.js";
import type { MachineFlags } from "../define.js";
import { chosenMachine } from "../machine-flags.js";
import { wrapped } from "../../text/columns.js";
import { print, printJson, progress } from "../terminal.js";
import { exampleLines } from "./show-example.js";
import { ancestorLines } from "./show-lineage.js";
import { procedureLines } from "./show-procedure.js";
import { showSource } from "./show-source.js";

/** A procedure of the book, or else a routine of EISPACK or LAPACK. */
function showRoutine(name: string, json?: boolean): void {
  const [heading, routine] = [lookUpHeading(name), ancestorsOf(name)];
  if (!heading) {
    if (routine)
      return json ? printJson({ version: 1, ...routine }) : print(...ancestorLines(routine));
    throw new InputError(
      `there is no example or procedure "${name}"; handbook verify names the examples, and handbook list the procedures`,
    );
  }
  const description = describeProcedure(heading);
  if (json) return printJson(description);
  print(...procedureLines(description));
  // EISPACK's bisect and cg are not the book's.
  if (routine && !routine.ancestors.some(({ procedure }) => procedure === heading.id))
    print("", ...ancestorLines(routine));
}

export function show(
  name: string,
  flags: MachineFlags & { json?: boolean; source?: boolean },
): void {
  if (flags.source) return showSource(name, flags);
  const machine = chosenMachine(flags);
  const isNamed = ({ id }: { id: string }): boolean => simplified(id) === simplified(name);
  const contribution = contributions.find(isNamed);
  if (!contribution && !examples.some(isNamed)) return showRoutine(name, flags.json);

  const chosen = findExamples(name);
  const results = chosen.map((example) => {
    progress(example.id);
    return verifyExample(example, { machine, withTruth: true });
  });
  progress();
  const omitted = contribution?.omitted ?? [];
  const totals = totalsOf(results, omitted);
  if (totals.failed > 0) process.exitCode = 1;
  if (flags.json) return printJson({ version: 1, examples: results, omitted, totals });
  results.forEach((result, k) => print(...(k > 0 ? [""] : []), ...exampleLines(chosen[k], result)));
  for (const { what, count, reason } of omitted)
    print("", ...wrapped(`Omitted: ${what} (${count}). ${reason}`));
}
