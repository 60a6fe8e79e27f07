import { withCommas } from "../../../procedures/algol/plural.js";
import { contributions, examples, findExamples } from "../../book/contributions.js";
import { simplified } from "../../book/order.js";
import { apartIn, basisOf, censusOf, headline, type Census } from "../../tables/census.js";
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
      .map(({ name, printed, computed, reason }) =>
        [`${name}: printed ${printed}`, computed && `computed ${computed}`, reason]
          .filter(Boolean)
          .join(", "),
      ),
    ...listing.filter(failed).map(({ series, reason }) => `${series}, by the listing: ${reason}`),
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

/** The counts other than zero, as "2 close, 1 missed". */
const counted = (totals: Totals, chosen: readonly (keyof Totals)[] = statuses): string[] =>
  chosen
    .filter((status) => totals[status] > 0)
    .map((status) => `${withCommas(totals[status])} ${status}`);

const others = statuses.slice(2);

function listingNote({ listing }: ExampleResult): string {
  if (!listing) return "";
  const sum = (key: "checked" | "values"): number => listing.reduce((n, one) => n + one[key], 0);
  return ` (as run; the listing is checked on ${sum("checked")} of ${sum("values")})`;
}

function summary(result: ExampleResult): string {
  const census = censusOf([result]);
  const lost = result.omitted.reduce((sum, { count }) => sum + count, 0);
  const parts = [
    census.results > 0 &&
      [`${headline(census)} digit for digit`, ...counted(census.statuses, others)].join(", "),
    ...apartIn(census).map(({ short, totals }) => `${short}: ${counted(totals).join(", ")}`),
    lost > 0 && `${lost} more cannot be compared`,
  ];
  return parts.filter(Boolean).join("; ") + listingNote(result);
}

/** The headline, and below it what it rests on and what is counted apart. */
function closing(census: Census, totals: Totals, lost: number, atHome: boolean): string[] {
  const rest = counted(census.statuses, others);
  const rows = (all: [number, string][]): string[] =>
    all.map(([n, what]) => `${withCommas(n).padStart(7)} ${what}`);
  const apart = apartIn(census).map(({ count, title, totals }): [number, string] => [
    count,
    `${title} (${counted(totals).join(", ")})`,
  ]);
  if (lost > 0) apart.push([lost, "figures that are lost, or cannot be made from what is printed"]);
  const total = `Total: ${headline(census)} values digit for digit`;
  return [
    styled("bold", rest.length > 0 ? `${total} (${rest.join(", ")})` : total),
    ...(atHome && census.digitForDigit > 0 ? rows(basisOf(census)) : []),
    ...(apart.length > 0 ? ["Counted apart:", ...rows(apart)] : []),
    ...(totals.failed > 0 ? [styled("red", `Failed: ${withCommas(totals.failed)} in all`)] : []),
  ];
}

function report(results: readonly ExampleResult[]): void {
  const lines = columns(
    results.map((result) => [
      totalsOf([result]).failed > 0 ? "FAILED" : "ok",
      result.id,
      result.machine,
      summary(result),
    ]),
  );
  results.forEach((result, k) => {
    const failures = failuresOf(result);
    const shown =
      failures.length > 5 ? [...failures.slice(0, 4), `and ${failures.length - 4} more`] : failures;
    print(failures.length > 0 ? styled("red", lines[k]) : lines[k]);
    print(...[...shown, ...leftOut(result)].map((line) => styled("dim", `      ${line}`)));
  });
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

  const census = censusOf(results);
  if (flags.json) printJson({ version: 1, examples: results, omitted, totals, census });
  else {
    report(results);
    const lost = [...results.flatMap((result) => result.omitted), ...omitted];
    print(
      "",
      ...closing(
        census,
        totals,
        lost.reduce((sum, { count }) => sum + count, 0),
        !machine,
      ),
    );
  }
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
