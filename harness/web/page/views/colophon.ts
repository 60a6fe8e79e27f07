import { content } from "../content.js";
import { h } from "../dom.js";
import { numeral } from "../figures.js";
import type { View } from "../routes.js";
import { section, table } from "../typography.js";

const statuses = [
  ["exact", "Every digit is as scanned."],
  [
    "repaired",
    "Every digit, after a repair of the scan. The scanned text and the evidence are shown.",
  ],
  ["close", "Within a bound that leaves at least its first digit."],
  ["missed", "It does not come out, and its recorded bound leaves no digit."],
  ["failed", "Anything else."],
  [
    "omitted",
    "Lost in the scan, from a program or input that is not printed, or without a digit that the chosen machine could confirm.",
  ],
];

export function colophon(): View {
  const body = [
    h("h1", {}, "Colophon"),
    section("How to read a table", [
      h(
        "p",
        {},
        "Printed values are a model-labelled transcription of a scan of the book. Recomputed values come from the translated procedures, laid out as the machine would have printed them. True values were computed at 50 digits, and are confirmed without the procedures; residuals and counts of iterations belong to one machine, and have none.",
      ),
      h(
        "p",
        {},
        "The ",
        h("mark", {}, "underlined"),
        " digit is the first whose unit is less than twice the error, so a digit that is wrong only once it is rounded counts too. Where there is no true value, it shows where the recomputed value leaves the printed one. As in ALGOL, ",
        numeral("1.5e-3"),
        " is 0.0015.",
      ),
      table("purposes", ["Status", "Meaning"], statuses),
    ]),
    section("This file", [
      h(
        "p",
        {},
        h("code", {}, "handbook report"),
        ` of wilkinson-reinsch ${content.version} wrote it. It holds the procedures, the machines and its type, and makes no request to any network. The book’s own text and listings are not in it.`,
      ),
    ]),
    section(
      "Licences",
      content.licences.map(({ name, version, text }) =>
        h(
          "details",
          {},
          h("summary", {}, `${name} ${version}`),
          h("pre", { class: "wrapped" }, text),
        ),
      ),
    ),
  ];
  return { title: "Colophon", body };
}
