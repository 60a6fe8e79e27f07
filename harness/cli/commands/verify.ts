import { contributions, examples, findExamples } from "../../book/contributions.js";
import { simplified } from "../../book/order.js";
import { statuses, totalsOf, type ExampleResult, type Totals } from "../../tables/results.js";
import { verifyExample } from "../../tables/verify.js";
import { requireWritable, saveFile } from "../../files/save.js";
import type { MachineFlags } from "../define.js";
import { junit } from "../../text/junit.js";
import { chosenMachine } from "../machine-flags.js";
import { columns } from "../../text/columns.js";
import { print, printJson, progress, styled } from "../terminal.js";

function failuresOf({ values, listing = [] }: ExampleResult): string[] {
  const failed = ({ status }: { status: string }): boolean => status === "failed";
  return [
    ...values
      .filter(failed)
      .map(
        (v) =>
          `${v.name}: printed ${v.printed}, ${v.computed ? `computed ${v.computed}` : v.reason}`,
      ),
    ...listing
      .filter(failed)
      .map((l) => `${l.series}: the listing is ${l.difference} off, beyond ${l.bound}`),
  ];
}

/** Which series cannot be compared on this machine, and why. */
function leftOut({ values }: ExampleResult): string[] {
  const omitted = values.filter(({ status }) => status === "omitted");
  return [...new Set(omitted.map(({ reason }) => reason))].map((reason) => {
    const names = new Set(omitted.filter((v) => v.reason === reason).map(({ series }) => series));
    return `${[...names].join(", ")}: ${reason}`;
  });
}

function summary(totals: Totals): string {
  const same = totals.exact + totals.repaired;
  const rest = statuses
    .slice(2)
    .filter((status) => totals[status] > 0)
    .map((status) => `, ${totals[status]} ${status}`);
  return `${same} of ${same + totals.close + totals.failed} digit for digit${rest.join("")}`;
}

function report(results: readonly ExampleResult[], totals: Totals): void {
  const lines = columns(
    results.map((result) => {
      const own = totalsOf([result]);
      const asRun = result.listing ? " (as run; listing checked too)" : "";
      return [own.failed > 0 ? "FAILED" : "ok", result.id, result.machine, summary(own) + asRun];
    }),
  );
  results.forEach((result, k) => {
    const failures = failuresOf(result);
    const shown =
      failures.length > 5 ? [...failures.slice(0, 4), `and ${failures.length - 4} more`] : failures;
    print(failures.length > 0 ? styled("red", lines[k]) : lines[k]);
    print(...[...shown, ...leftOut(result)].map((line) => styled("dim", `      ${line}`)));
  });
  const counts = statuses.map((status) => `${totals[status]} ${status}`).join(", ");
  print(
    "",
    styled("bold", `Total: ${totals.exact + totals.repaired} values digit for digit (${counts})`),
  );
}

export async function verify(
  names: string[],
  flags: MachineFlags & { json?: boolean; junit?: string },
): Promise<void> {
  const machine = chosenMachine(flags);
  if (flags.junit !== undefined) requireWritable(flags.junit);
  const chosen = names.length > 0 ? [...new Set(names.flatMap(findExamples))] : examples;
  const omitted = contributions
    .filter(
      ({ id }) => names.length === 0 || names.some((name) => simplified(name) === simplified(id)),
    )
    .flatMap(({ id, omitted = [] }) =>
      omitted.map((omission) => ({ contribution: id, ...omission })),
    );

  const results = chosen.map((example, k) => {
    progress(`${k + 1}/${chosen.length} ${example.id}`);
    return verifyExample(example, { machine });
  });
  progress();
  const totals = totalsOf(results, omitted);
  if (totals.failed > 0) process.exitCode = 1;

  if (flags.json) printJson({ version: 1, examples: results, omitted, totals });
  else report(results, totals);
  if (flags.junit !== undefined) {
    const cases = results.map((result) => ({
      suite: result.contribution,
      name: result.id,
      failure: failuresOf(result).join("\n") || undefined,
      skipped: result.values.every(({ status }) => status === "omitted")
        ? leftOut(result).join("; ")
        : undefined,
    }));
    await saveFile(flags.junit, junit("handbook verify", cases));
  }
}
