import type { Outcome } from "../../worker/own.js";
import { answersOf } from "../answers.js";
import { Runner, stop } from "../compute.js";
import { content, type Example } from "../content.js";
import { button, choice, labelled, machineChoice } from "../controls.js";
import { fill, h } from "../dom.js";
import { Pasting } from "../pasting.js";
import { placeIn } from "../place.js";
import { link, remember, type Route, type View } from "../routes.js";
import { problems, type Field } from "../tasks.js";
import { prose } from "../typography.js";

function build(): View & { open(example?: Example): void } {
  const task = choice(Object.entries(problems).map(([name, { title }]) => [name, title]));
  const machines = [machineChoice("kdf9"), machineChoice("ieee")];
  const runner = new Runner();
  const [origin, texts] = [h("div"), h("div", { class: "texts" })];
  const answer = h("div", { id: "answer" });
  const problem = (): keyof typeof problems => task.value as keyof typeof problems;

  /** The example that stands in the fields, until the reader changes anything. */
  let opened: Example | undefined;
  function leaveExample(): void {
    if (opened) remember({});
    opened = undefined;
    fill(origin);
  }

  const made = new Map<Field, Pasting>();
  const on = { edit: leaveExample, choose: () => void solve() };
  const fields = (): Pasting[] =>
    problems[problem()].fields.map((field) => {
      if (!made.has(field)) made.set(field, new Pasting(field, on));
      return made.get(field)!;
    });

  function show({ notices, answers }: Outcome): void {
    const restore = placeIn(answer);
    for (const one of fields()) one.show(notices);
    fill(answer, answersOf(answers));
    restore();
  }

  function clear(): void {
    stop();
    runner.clear();
    show({ notices: [], answers: [] });
  }

  function lay(): void {
    clear();
    fill(
      texts,
      fields().map(({ element }) => element),
    );
  }

  async function solve(): Promise<void> {
    clear();
    const chosen = problem();
    const input = {
      task: chosen === "mps" ? "lp" : chosen,
      pasted: fields().flatMap(({ pasted }) => pasted ?? []),
      machines: machines.map(({ value }) => value),
    } as const;
    const outcome = await runner.run("own", input, show);
    if (!outcome) return;
    show(outcome);
    if (outcome.answers.every(({ sheets }) => sheets.length === 0)) runner.clear();
  }

  function open(example?: Example): void {
    if (!example?.posed || example === opened) return;
    const { task: posed, texts, note } = example.posed;
    task.value = posed;
    machines[0].value = example.machine;
    machines[1].value = "ieee";
    const displaced = fields().map((one) => [one, one.text] as const);
    const wasTheirs = !opened && displaced.some(([one, text]) => text !== one.field.sample);
    for (const one of fields()) one.text = texts[one.field.field as keyof typeof texts] ?? "";
    lay();
    opened = example;
    const putBack = button("Put back what was here", () => {
      for (const [one, text] of displaced) one.text = text;
      leaveExample();
      clear();
      task.focus();
    });
    fill(
      origin,
      h(
        "aside",
        {},
        h(
          "p",
          {},
          `From ${example.contribution}, `,
          link(`example/${example.id}`, prose(example.title)),
          ". ",
          note && `${note} `,
          "The procedures are chosen afresh, so the last digits need not be the printed ones.",
        ),
        wasTheirs && h("p", { class: "choices" }, putBack),
      ),
    );
  }

  task.onchange = () => {
    leaveExample();
    lay();
  };
  lay();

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
  form.onsubmit = (event) => {
    event.preventDefault();
    void solve();
  };

  const body = [
    h("h1", {}, "Try your own"),
    h(
      "p",
      {},
      "Paste a matrix: a table from a spreadsheet, Matrix Market, or what NumPy, MATLAB, R or Julia prints. Fractions and complex numbers are read too. The book’s procedures solve it on each machine, and then in longer arithmetic, to show which digits are right. Nothing leaves this page.",
    ),
    origin,
    form,
    answer,
  ];
  return { title: "Try your own", body, open };
}

let view: ReturnType<typeof build> | undefined;

/** It is built once, so that a visit to another page loses nothing that was pasted. */
export function own({ query }: Route): View {
  view ??= build();
  view.open(content.examples.find(({ id }) => id === query.get("example")));
  return view;
}
