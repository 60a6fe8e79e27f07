import type { Task } from "../../../protocol/from-data.js";
import { Runner, stop } from "../compute.js";
import { choice, labelled, machineChoice } from "../controls.js";
import { fill, h } from "../dom.js";
import type { View } from "../routes.js";
import { sideBySide } from "../side-by-side.js";
import { tasks, type Field } from "../tasks.js";

function build(): View {
  const task = choice(Object.entries(tasks).map(([name, { title }]) => [name, title]));
  const machines = [machineChoice("kdf9"), machineChoice("ieee")];
  const runner = new Runner();
  const [texts, answer] = [h("div", { class: "texts" }), h("div", { id: "answer" })];
  const fields = (): Field[] => tasks[task.value as Task].fields;

  /** What the reader has typed outlasts a change of problem. Until then a field has its sample. */
  const typed = new Map<string, string>();
  const textOf = ({ field, sample }: Field): string => typed.get(field) ?? sample;

  function area(one: Field): HTMLElement {
    const rows = one.field === "a" ? 6 : 2;
    const element = h("textarea", {
      rows,
      spellcheck: "false",
      autocapitalize: "off",
      wrap: "off",
    });
    element.value = textOf(one);
    element.oninput = () => typed.set(one.field, element.value);
    return labelled([h("i", {}, one.source), `: ${one.meaning}`], element);
  }
  task.onchange = () => {
    stop();
    fill(answer);
    fill(texts, fields().map(area));
  };
  fill(texts, fields().map(area));

  const form = h(
    "form",
    {},
    h(
      "div",
      { class: "controls" },
      labelled("Problem", task),
      labelled("First machine", machines[0]),
      labelled("Second machine", machines[1]),
    ),
    texts,
    h("div", { class: "controls" }, h("button", { type: "submit" }, "Compare"), runner.element),
  );
  form.onsubmit = async (event) => {
    event.preventDefault();
    fill(answer);
    const comparison = await runner.run("own", {
      task: task.value as Task,
      texts: fields()
        .filter((one) => !one.optional || textOf(one).trim() !== "")
        .map((one) => ({ field: one.field, source: one.source, text: textOf(one) })),
      machines: machines.map(({ value }) => value),
    });
    if (!comparison) return;
    if (comparison.tables.length === 0) runner.clear();
    fill(answer, sideBySide(comparison));
  };

  const body = [
    h("h1", {}, "Try your own"),
    h(
      "p",
      {},
      "Paste a matrix: a table with spaces, tabs or commas, rows in brackets, or Matrix Market. Fractions and complex numbers are read too. The book’s procedures solve it on each machine, and nothing leaves this page.",
    ),
    form,
    answer,
  ];
  return { title: "Try your own", body };
}

let view: View | undefined;

/** It is built once, so that a visit to another page loses nothing that was pasted. */
export const own = (): View => (view ??= build());
