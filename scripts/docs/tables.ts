import { withCommas } from "../../procedures/algol/plural.js";
import { contributions } from "../../harness/book/contributions.js";
import { MARGIN } from "../../harness/tables/across.js";
import { apartIn, basisOf, censusOf, headline } from "../../harness/tables/census.js";
import { totalsOf, type ExampleResult } from "../../harness/tables/results.js";
import { LENGTHS } from "../../harness/tables/truth.js";
import { escaped, page, table } from "./markdown.js";
import { undetected } from "./undetected.js";

const columns = ["Results", "Digit for digit", "As run", "Repaired", "Close", "Missed", "Failed"];

function counts(results: readonly ExampleResult[], lost: readonly { count: number }[]): string[] {
  const census = censusOf(results);
  const { close, missed } = census.statuses;
  const apart = apartIn(census).reduce((sum, { count }) => sum + count, 0);
  const left = [...results.flatMap(({ omitted }) => omitted), ...lost];
  return [
    ...[census.results, census.digitForDigit, census.asRun, census.repaired, close, missed],
    ...[totalsOf(results).failed, apart, left.reduce((sum, { count }) => sum + count, 0)],
  ].map(withCommas);
}

function byContribution(results: readonly ExampleResult[]): string {
  const rows = contributions.map(({ id, title, authors, omitted = [] }) => {
    const own = results.filter(({ contribution }) => contribution === id);
    const machines = [...new Set(own.map(({ machine }) => machine))].join(", ");
    return [id, `${escaped(title)} (${authors.join(", ")})`, machines, ...counts(own, omitted)];
  });
  const lost = contributions.flatMap(({ omitted = [] }) => omitted);
  return table(
    ["", "Contribution", "Machine", ...columns, "Apart", "Not compared"],
    [...rows, ["", "**Total**", "", ...counts(results, lost)]],
  );
}

const statuses = [
  ["`exact`", "Every digit as scanned"],
  [
    "`repaired`",
    "Every digit, after a repair of the scan. The data keeps the scanned string, the reading and the evidence",
  ],
  [
    "`close`",
    "Within a bound that is under a tenth of the value. For a result on its own machine the bound is recorded, at most 4 times the difference seen, and [the errata](errata.md#values-that-do-not-come-out) give the reason",
  ],
  [
    "`missed`",
    "A result on its own machine that is within its recorded bound, where that bound leaves no digit",
  ],
  ["`failed`", "Beyond its bound, or not produced"],
  [
    "`omitted`",
    "Lost in the scan, from an input that is not printed, or without a digit that the comparison could confirm",
  ],
];

export function tablesPage(results: readonly ExampleResult[]): string {
  const census = censusOf(results);
  return page("reference-data/", [
    "# The printed tables",
    `**${headline(census)}** printed results come back digit for digit. A result is a figure that the book's procedures can produce from printed inputs, counts of iterations included. \`handbook verify\` runs every example on the machine that printed it, and prints the figures of this page.`,
    "The reference data is a model-labelled transcription of a scan of the book. None of it comes from this program's output, except that a repair of the scan may cite the run as its evidence.",
    "## What the figure rests on",
    table(
      ["Count", "Of those that come back"],
      basisOf(census).map(([count, what]) => [withCommas(count), what]),
    ),
    "[The errata](errata.md) describe each as-run form. Some results also rest on settings that the book leaves unsaid, and on [rules of the machines](machines.md) that were fitted to the tables. `handbook show EXAMPLE` says which.",
    "These are compared too, and counted apart:",
    table(
      ["Count", "Figures", "Digit for digit", "Close", "No digit to confirm", "Failed"],
      apartIn(census).map(({ count, title, totals }) => [
        withCommas(count),
        title,
        ...[totals.exact + totals.repaired, totals.close, totals.omitted, totals.failed],
      ]),
    ),
    "A procedure without a table of its own is run on the input of another's, in an example such as `I/1:by-symsol`. It must give every digit where it does the same arithmetic, and is otherwise held to the bounds below. A true value that the book prints is set beside the run in the same way, and must also agree with ours to a unit in its last place; the few that do not are recorded in the data.",
    "## By contribution",
    byContribution(results),
    table(["Status", "Meaning"], statuses),
    "## True values",
    `\`reference-data/true-values/\` holds a true value, to 20 digits, for each printed figure that has one. They are computed, not transcribed: \`npm run true-values -- II/14\` runs the examples at 50 digits. With each value it stores the largest error that six arithmetics leave in it, in either wording, at each of about ${LENGTHS.join(", ")} bits. That is the measure of the value's conditioning. It also stores which results plain doubles give, and a test runs them again.`,
    "`test/tables/true-values.test.ts` confirms them to 18 digits without calling a procedure: by closed forms, and by elimination, inverse iteration and the Lanczos process at 96 digits. I/5's membrane has 14 digits, from its sine series. Values that the book prints in full are held to the print. So are the states of an unfinished iteration in II/6, II/9, II/12 and II/17, which nothing else defines. The test also holds each series' stored errors to within 100 times the errors of the print.",
    "## On another machine",
    "`handbook verify --machine M` compares what can be compared, in both wordings where there are two. Residuals, iteration counts and pure rounding noise belong to one machine, and are omitted with that reason. Order and sign are free where the mathematics leaves them free.",
    `A value's tolerance is ${MARGIN} times its stored error, interpolated to the precision of the machine, and half a unit of the last printed place. It does not shrink beyond doubles, and nothing in it comes from the run. The result must lie within its tolerance of the true value, and so must the printed figure at the precision of its own machine. The bound on their difference is the printed error, the tolerance and a unit in the last place together. The factor is calibrated, not derived: at 8, a few values fail on the UNIVAC and the Elliott.`,
    `A value whose bound leaves it no digit is omitted, though one that is merely small, such as a true zero, still fails beyond its tolerance. Nor does such a value count as a check of a listing. An example is also omitted where it is beyond the length or the range of an old machine. Below ${LENGTHS[0]} bits the tolerances are only extrapolated, so there a value beyond its tolerance is omitted and does not fail.`,
    "### What it can detect",
    "A relative error of 1e-6 in the main result of a procedure fails `verify --machine ieee`. `test/tables/sensitivity.test.ts` plants one in each procedure in turn; where the scale of a vector is free, the signs of the errors alternate. The only exceptions are these:",
    table(
      ["Procedure", "Why"],
      Object.entries(undetected).map(([id, why]) => [`\`${id}\``, why]),
    ),
  ]);
}
