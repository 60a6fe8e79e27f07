import { InputError } from "../../../procedures/algol/errors.js";
import { contributions, examples, findExamples } from "../../book/contributions.js";
import { describeProcedure } from "../../book/describe.js";
import { simplified } from "../../book/order.js";
import { lookUpHeading } from "../../book/procedures.js";
import { verifyExample } from "../../tables/verify.js";
import { totalsOf } from "../../tables/results.js";
import type { MachineFlags } from "../define.js";
import { chosenMachine } from "../machine-flags.js";
import { wrapped } from "../../text/columns.js";
import { print, printJson, progress } from "../terminal.js";
import { exampleLines } from "./show-example.js";
import { procedureLines } from "./show-procedure.js";

export function show(name: string, flags: MachineFlags & { json?: boolean }): void {
  const machine = chosenMachine(flags);
  const isNamed = ({ id }: { id: string }): boolean => simplified(id) === simplified(name);
  const contribution = contributions.find(isNamed);
  if (!contribution && !examples.some(isNamed)) {
    const heading = lookUpHeading(name);
    if (!heading) {
      throw new InputError(
        `there is no example or procedure "${name}"; handbook verify names the examples, and handbook list the procedures`,
      );
    }
    const description = describeProcedure(heading);
    return flags.json ? printJson(description) : print(...procedureLines(description));
  }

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
