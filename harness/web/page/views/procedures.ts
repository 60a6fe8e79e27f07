import { ancestorsOf } from "../../../book/lineage.js";
import { simplified } from "../../../book/order.js";
import type { Procedure } from "../../content.js";
import { content, homeOf } from "../content.js";
import { labelled } from "../controls.js";
import { fill, h, type Child } from "../dom.js";
import { link, procedureLink, remember, type Route, type View } from "../routes.js";
import { count } from "../../../../procedures/algol/plural.js";
import { prose, table } from "../typography.js";

/** The name itself comes first, then names that hold the text, then purposes that hold its words. */
function search(text: string, byPurpose: boolean): Procedure[] {
  const wanted = simplified(text);
  const words = text.toLowerCase().split(/\s+/);
  const tests: ((one: Procedure) => boolean)[] = [
    ({ name, id }) => [name, id, homeOf(id)].map(simplified).includes(wanted),
    ({ exported }) => simplified(exported).includes(wanted),
    ({ purpose }) => byPurpose && words.every((word) => purpose.toLowerCase().includes(word)),
  ];
  return [...new Set(tests.flatMap((test) => content.procedures.filter(test)))];
}

const index = (found: readonly Procedure[]): Child =>
  table(
    "index",
    ["Name", "From", "Purpose"],
    found.map(({ id, purpose }) => [
      procedureLink(id),
      link(`contribution/${homeOf(id)}`, homeOf(id)),
      prose(purpose),
    ]),
  );

export function procedures({ query }: Route): View {
  const input = h("input", { type: "search", spellcheck: "false", autocapitalize: "off" });
  const status = h("p", { class: "runner", role: "status" });
  const list = h("div");
  const form = h("form", { class: "controls", role: "search" });

  function show(): void {
    // The name of a descendant is not sought in the purposes: "rg" is in "largest".
    const descent = ancestorsOf(input.value);
    const found = search(input.value, !descent);
    const further = (descent?.ancestors ?? []).flatMap(({ procedure }) =>
      content.procedures.filter((one) => one.id === procedure && !found.includes(one)),
    );
    const total = found.length + further.length;
    fill(status, total > 0 ? count(total, "procedure") : "No procedure matches.");
    fill(
      list,
      index(found),
      descent &&
        further.length > 0 && [
          h(
            "p",
            {},
            h("code", {}, descent.routine),
            ` of ${descent.library} ${descent.ancestors.length > further.length ? "also " : ""}descends from these. Their pages say what changed.`,
          ),
          index(further),
        ],
    );
  }
  input.value = query.get("q") ?? "";
  input.oninput = () => {
    remember({ q: input.value });
    show();
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    list.querySelector("a")?.click();
  };
  show();
  fill(form, labelled("Name, purpose, or EISPACK or LAPACK routine", input), status);
  return {
    title: "Procedures",
    body: [
      h("h1", {}, "Procedures"),
      h(
        "p",
        {},
        "If you know only your problem, see ",
        link("guide", "Which procedure do I need?"),
      ),
      form,
      list,
    ],
  };
}
