import { defectClasses } from "../../../book/terms.js";
import { isSame } from "../../../tables/results.js";
import { content, examplesOf, homeOf, type Contribution } from "../content.js";
import { classOf, defect, defectText, runIn } from "../defects.js";
import { h, joined, type Child } from "../dom.js";
import { link, procedureLink, type Route, type View } from "../routes.js";
import { prose, quiet, runningHead, section, table } from "../typography.js";

const headed = ({ id, title }: Contribution, items: Child[]): Child =>
  items.length > 0 &&
  h("section", {}, h("h2", {}, link(`contribution/${id}`, id), " ", prose(title)), items);

function errataOf(contribution: Contribution): Child {
  const { id, defects } = contribution;
  const examples = examplesOf(id);
  const links = (chosen: typeof examples): Child =>
    joined(
      chosen.map((example) => link(`example/${example.id}`, prose(example.title))),
      "; ",
    );
  const wordings = [...new Set(examples.flatMap(({ asRun }) => asRun ?? []))].map((wording) =>
    runIn(
      "As run",
      prose(wording),
      " See ",
      links(examples.filter((e) => e.asRun === wording)),
      ".",
    ),
  );
  const missed = examples.filter(({ result }) =>
    result.values.some((value) => !value.origin && !isSame(value)),
  );
  const items = [
    ...wordings,
    ...(missed.length > 0 ? [runIn("Values that do not come out", links(missed), ".")] : []),
    ...defects.map(defect),
  ];
  return headed(contribution, items);
}

const all = content.contributions.flatMap(({ defects }) => defects);

function opening(): Child {
  const notable = all
    .filter((one) => one.notable)
    .map((one) => [
      link(`erratum/${one.id}`, prose(one.title)),
      joined(one.procedures.map(procedureLink)),
      classOf(one),
    ]);
  const classes = Object.entries(defectClasses).map(([key, { name, meaning }]) => [
    link(`errata?class=${key}`, name),
    prose(meaning),
    all.filter((one) => one.class === key).length,
  ]);
  return [
    section("Those that matter most", [
      table("notable", ["What goes wrong", "In", "Class"], notable),
    ]),
    section("The classes", [
      h(
        "p",
        {},
        "The list below has every input on which a listing is known to go wrong. Only the slips are mistakes of the book’s. The translations keep each defect, except that an endless loop or a subscript out of bounds becomes an error; ",
        h("code", {}, "options.amended"),
        " turns the repairs on.",
      ),
      table("classes", ["Class", "Meaning", "Errata"], classes),
      h(
        "p",
        {},
        "It also has the tables that were made by another wording than their listing, and the values that do not come out. Faults of the scan are not the book’s: repaired values are noted in their tables, and emended statements under their listings.",
      ),
    ]),
  ];
}

function ofClass(key: keyof typeof defectClasses): Child {
  const { name, meaning } = defectClasses[key];
  const { length } = all.filter((one) => one.class === key);
  return [
    h("p", {}, `${name}. `, prose(meaning), `. This class has ${length} of the errata.`),
    content.contributions.map((one) =>
      headed(one, one.defects.filter((other) => other.class === key).map(defect)),
    ),
  ];
}

export function errata({ id, query }: Route): View | undefined {
  const chosen = content.contributions.filter((one) => !id || one.id === id);
  if (chosen.length === 0) return undefined;
  const key = (Object.keys(defectClasses) as (keyof typeof defectClasses)[]).find(
    (one) => !id && one === query.get("class"),
  );
  const index = h(
    "nav",
    { class: "thumb-index", "aria-label": "Errata by contribution" },
    link("errata", "All"),
    content.contributions.map((one) => link(`errata/${one.id}`, one.id)),
  );
  const list = chosen.map((one) => errataOf(one) || (id && h("p", {}, `None is known in ${id}.`)));
  const body = [h("h1", {}, "Errata"), !id && !key && opening(), index, key ? ofClass(key) : list];
  return { title: "Errata", body };
}

export function erratum({ id }: Route): View | undefined {
  const found = all.find((one) => one.id === id);
  if (!found) return undefined;
  const body = [
    runningHead(homeOf(id)),
    h("h1", {}, prose(found.title)),
    found.class && quiet(`${classOf(found)}. `, prose(defectClasses[found.class].meaning), "."),
    defectText(found),
    h("p", {}, link("errata", "All the errata")),
  ];
  return { title: found.title, body };
}
