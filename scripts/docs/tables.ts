import { contributions } from "../../harness/book/contributions.js";
import {
  statuses,
  totalsOf,
  type ExampleResult,
  type Totals,
} from "../../harness/tables/results.js";
import { escaped, page, table } from "./markdown.js";

const byOtherPrograms = /^(Francis:|I\/5:table-3)/;

const counts = (totals: Totals): number[] => statuses.map((status) => totals[status]);

export function tablesPage(results: readonly ExampleResult[]): string {
  const rows = contributions.map(({ id, title, authors, omitted }) => {
    const own = results.filter(({ contribution }) => contribution === id);
    const machines = [...new Set(own.map(({ machine }) => machine))].join(", ");
    return [
      id,
      `${escaped(title)} (${authors.join(", ")})`,
      machines,
      ...counts(totalsOf(own, omitted)),
    ];
  });
  const total = totalsOf(
    results,
    contributions.flatMap(({ omitted = [] }) => omitted),
  );
  const book = totalsOf(results.filter(({ id }) => !byOtherPrograms.test(id)));
  const same = book.exact + book.repaired;
  return page("reference-data/", [
    "# The printed tables",
    "`handbook verify` runs every printed example on the machine that printed it, and compares each value with the book's. The reference data is a model-labelled transcription of a scan of the book; none of it comes from this program's output, except that a repair of the scan may cite the run as its evidence.",
    table(
      ["Status", "Meaning"],
      [
        ["`exact`", "Every digit as scanned"],
        [
          "`repaired`",
          "Every digit, after a repair of the scan. The data keeps the scanned string, the reading and the evidence",
        ],
        [
          "`close`",
          "Within a recorded bound, at most 4 times the difference seen. [The errata](errata.md) give the reasons",
        ],
        ["`failed`", "Anything else"],
        [
          "`omitted`",
          "Lost in the scan, made by a program that is not printed, or from an input that is not",
        ],
      ],
    ),
    table(
      ["", "Contribution", "Machine", ...statuses],
      [...rows, ["", "**Total**", "", ...counts(total)]],
    ),
    `Francis's figures and Table 3 of I/5 were made by programs that are not printed, and are compared all the same. Without them, ${same} of ${same + book.close + book.failed} values come back digit for digit.`,
    "Some results rest on settings that the book leaves unsaid, on [rules of the machines](machines.md) that were fitted to the tables, or on [another wording than the listing](errata.md). `handbook show EXAMPLE` says which.",
    "## On another machine",
    "`handbook verify --machine M` compares what can be compared. Residuals, iteration counts and pure rounding noise belong to one machine, and are omitted with that reason. Order and sign are free where the mathematics leaves them free.",
    "True values come from the same calls at 50 digits (in doubles, for the longest runs on short machines), and show the error of each printed series. A machine at least 100 times finer than the example's own must come within 4 times that error. Any other is allowed 100 times that error, scaled up by the ratio of the precisions if it is the coarser. Where that leaves no digit to check, or the example is beyond an old machine's range, the values are omitted.",
  ]);
}
