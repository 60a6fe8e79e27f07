import { withCommas } from "../../../../procedures/algol/plural.js";
import { apartIn, basisOf, headline } from "../../../tables/census.js";
import { comparison } from "../comparison.js";
import { censusIn, content, machinesOf, machineTitle, totalsIn } from "../content.js";
import type { Contribution } from "../content.js";
import { h, joined, type Child } from "../dom.js";
import { link, type View } from "../routes.js";
import { prose, quiet, section, table } from "../typography.js";

const parts = [
  ["I/", "Part I. Linear systems, least squares and linear programming"],
  ["II/", "Part II. The algebraic eigenvalue problem"],
  ["Francis", "Before the Handbook"],
];

function row(contribution: Contribution): Child[] {
  const { id, title, authors } = contribution;
  const [census, totals] = [censusIn([contribution]), totalsIn([contribution])];
  return [
    id.includes("/") && id,
    [link(`contribution/${id}`, prose(title)), h("small", {}, " ", authors.join(", "))],
    joined(machinesOf(contribution).map((name) => h("span", {}, machineTitle(name)))),
    [
      census.results > 0 ? headline(census) : "–",
      totals.omitted > 0 && h("small", {}, ` ${totals.omitted} omitted`),
    ],
  ];
}

const counts = (rows: [number, string][]): Child =>
  table(
    "basis",
    ["Values", "Which"],
    rows.map(([n, what]) => [withCommas(n), what]),
  );

const doors = (): HTMLElement =>
  h(
    "ul",
    { class: "doors" },
    [
      [
        link("guide", "Which procedure do I need?"),
        "From the kind of problem to its chain of calls.",
      ],
      [
        link("machines", "How did the machines round?"),
        "Their rules, which are fitted, and the evidence.",
      ],
      [
        link("port", "Is my port right?"),
        "A conformance suite for any language, EISPACK and LAPACK included.",
      ],
    ].map(([question, answer]) => h("li", {}, question, h("small", {}, " ", answer))),
  );

function specimen(): Child {
  const example = content.examples.find(({ id }) => id === "I/1:determinants");
  return (
    example && [
      comparison(
        { ...example, series: example.series.filter(({ origin }) => !origin) },
        example.result,
      ),
      quiet(
        link(`example/${example.id}`, example.title),
        ", from the first contribution. They go wrong at the ",
        h("mark", {}, "underlined"),
        " digit, and the recomputation goes wrong with them to the last place. The lowered ten is ALGOL’s, and begins the exponent.",
      ),
    ]
  );
}

export function contents(): View {
  const census = censusIn(content.contributions);
  const { failed } = totalsIn(content.contributions);
  const body = [
    h(
      "div",
      { class: "title-page" },

      h("h1", {}, "The Handbook, recomputed"),
      h(
        "p",
        {},
        "An edition of the procedures in J. H. Wilkinson and C. Reinsch’s",
        h("br"),
        h("i", {}, "Handbook for Automatic Computation, Volume II: Linear Algebra"),
        ", 1971",
      ),
    ),
    h(
      "p",
      {},
      "The Handbook prints its results in full, rounding errors and all. Here its ALGOL procedures are translated one to one, and run in the arithmetic of the machines that made its tables. ",
      "Of the printed results that they can produce, ",
      h("b", {}, `${headline(census)} come back digit for digit`),
      `, and ${failed || "none"} fail. What that count rests on is at the foot of this page.`,
    ),
    specimen(),
    doors(),
    parts.map(([prefix, title]) =>
      section(title, [
        table(
          "contents",
          ["No.", "Contribution", "Machine", "Digit for digit"],
          content.contributions.filter(({ id }) => id.startsWith(prefix)).map(row),
        ),
      ]),
    ),
    section("What the count rests on", [
      h(
        "p",
        {},
        `Of the ${withCommas(census.digitForDigit)} values that come back digit for digit:`,
      ),
      counts(basisOf(census)),
      h("p", {}, "These are compared too, but are counted apart:"),
      counts(apartIn(census).map(({ count, title }) => [count, title])),
    ]),
  ];
  return { title: "The Handbook, recomputed", body };
}
