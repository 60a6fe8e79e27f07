import { isSame } from "../../../tables/results.js";
import { content, examplesOf, type Contribution } from "../content.js";
import { defect, runIn } from "../defects.js";
import { h, joined, type Child } from "../dom.js";
import { link, type Route, type View } from "../routes.js";
import { prose } from "../typography.js";

function errataOf({ id, title, defects }: Contribution): Child {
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
  return (
    items.length > 0 &&
    h("section", {}, h("h2", {}, link(`contribution/${id}`, id), " ", prose(title)), items)
  );
}

export function errata({ id }: Route): View | undefined {
  const chosen = content.contributions.filter((one) => !id || one.id === id);
  if (chosen.length === 0) return undefined;
  const index = content.contributions.map((one) => link(`errata/${one.id}`, one.id));
  const body = [
    h("h1", {}, "Errata"),
    h(
      "p",
      {},
      "What is not as the book says: tables that were made by another wording than the listing, values that do not come out, and defects of the published procedures. The translations keep each defect, except that an endless loop or a subscript out of bounds becomes an error; ",
      h("code", {}, "options.amended"),
      " turns the repairs on. Faults of the scan are not the book’s, and are noted in the tables where they occur.",
    ),
    h(
      "nav",
      { class: "thumb-index", "aria-label": "Errata by contribution" },
      link("errata", "All"),
      index,
    ),
    chosen.map((one) => errataOf(one) || (id && h("p", {}, `None is known in ${id}.`))),
  ];
  return { title: "Errata", body };
}
