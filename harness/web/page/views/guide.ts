import { guide as topics, guidePreface, type Advice } from "../../../book/guide.js";
import { h, joined, type Child } from "../dom.js";
import { link, procedureLink, type View } from "../routes.js";
import { prose, section, table } from "../typography.js";

const row = ({ problem, chains, remark }: Advice): Child[] => [
  prose(problem),
  chains.map((chain, k) =>
    h(
      "div",
      { class: "chain" },
      k > 0 && h("span", { class: "quiet" }, "or "),
      joined(chain.map(procedureLink)),
    ),
  ),
  prose(remark),
];

export function guide(): View {
  const title = "Which procedure do I need?";
  const body = [
    h("h1", {}, title),
    h("p", {}, prose(guidePreface)),
    h(
      "p",
      {},
      "The procedures keep the defects of their listings, so see the ",
      link("errata", "errata"),
      " before you rely on one. If you want only the answer, ",
      link("try", "paste your matrix"),
      ", and a chain is chosen for you.",
    ),
    topics.map(({ title, source, preface, rows }) =>
      section(title, [
        h("p", {}, prose(preface), h("span", { class: "quiet" }, ` (${source}.)`)),
        table("guide", ["Problem", "Calls", "Advice"], rows.map(row)),
      ]),
    ),
  ];
  return { title, body };
}
