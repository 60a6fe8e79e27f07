import { simplified } from "../../../book/order.js";
import type { Procedure } from "../../content.js";
import { content, homeOf } from "../content.js";
import { labelled } from "../controls.js";
import { fill, h } from "../dom.js";
import { link, procedureLink, remember, type Route, type View } from "../routes.js";
import { count } from "../../../../procedures/algol/plural.js";
import { prose, table } from "../typography.js";

/** The name itself comes first, then names that hold the text, then purposes that hold its words. */
function search(text: string): Procedure[] {
  const wanted = simplified(text);
  const words = text.toLowerCase().split(/\s+/);
  const tests: ((one: Procedure) => boolean)[] = [
    ({ name, id }) => [name, id, homeOf(id)].map(simplified).includes(wanted),
    ({ exported }) => simplified(exported).includes(wanted),
    ({ purpose }) => words.every((word) => purpose.toLowerCase().includes(word)),
  ];
  return [...new Set(tests.flatMap((test) => content.procedures.filter(test)))];
}

export function procedures({ query }: Route): View {
  const input = h("input", { type: "search", spellcheck: "false", autocapitalize: "off" });
  const status = h("p", { class: "runner", role: "status" });
  const list = h("div");
  const form = h("form", { class: "controls", role: "search" });

  function show(): void {
    const found = search(input.value);
    const rows = found.map(({ id, purpose }) => [
      procedureLink(id),
      link(`contribution/${homeOf(id)}`, homeOf(id)),
      prose(purpose),
    ]);
    fill(status, found.length > 0 ? count(found.length, "procedure") : "No procedure matches.");
    fill(list, table("index", ["Name", "From", "Purpose"], rows));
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
  fill(form, labelled("Search by name or purpose", input), status);
  return { title: "Procedures", body: [h("h1", {}, "Procedures"), form, list] };
}
