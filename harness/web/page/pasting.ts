/** A field to paste into. What its text leaves in doubt is asked, and settled, beneath it. */
import type { Choice } from "../../files/doubts.js";
import type { Notice, Pasted } from "../worker/reading.js";
import { button, labelled } from "./controls.js";
import { fill, h, type Child } from "./dom.js";
import type { Field } from "./tasks.js";
import { quiet } from "./typography.js";

export class Pasting {
  private readonly area: HTMLTextAreaElement;
  private readonly beneath = h("div", { class: "notices" });
  private chosen: Choice[] = [];
  readonly element: HTMLElement;

  constructor(
    readonly field: Field,
    private readonly on: { edit(): void; choose(): void },
  ) {
    const { source, meaning, sample, lines } = field;
    const attributes = { rows: lines, spellcheck: "false", autocapitalize: "off", wrap: "off" };
    this.area = h("textarea", attributes);
    this.element = labelled([h("i", {}, source), `: ${meaning}`], this.area);
    this.element.append(this.beneath);
    this.text = sample;
    this.area.oninput = () => {
      this.forget();
      on.edit();
    };
  }

  get text(): string {
    return this.area.value;
  }

  set text(text: string) {
    this.area.value = text;
    this.forget();
  }

  /** A choice was made for one text, and could drop a row of the next unseen. */
  private forget(): void {
    this.chosen = [];
    this.show([]);
  }

  get pasted(): Pasted | undefined {
    const { field, source, optional } = this.field;
    if (optional && this.text.trim() === "") return undefined;
    const options = Object.assign({}, ...this.chosen.map((choice) => choice.options));
    return { field, source, text: this.text, options };
  }

  private choose(chosen: Choice[]): void {
    this.chosen = chosen;
    this.area.focus({ preventScroll: true });
    this.on.choose();
  }

  show(notices: readonly Notice[]): void {
    const offer = (choice: Choice): Child =>
      button(choice.meaning, () => this.choose([...this.chosen, choice]));
    const own = notices.filter(({ field }) => field === this.field.field);
    this.area.ariaInvalid = own.some(({ refused }) => refused) ? "true" : null;
    fill(
      this.beneath,
      own.map(({ question, choices, refused }) => [
        refused ? h("p", { class: "refusal", role: "alert" }, question) : quiet(question),
        choices.length > 0 &&
          h(
            "p",
            { class: "choices" },
            h("span", {}, refused ? "Go on if" : "Read it again if"),
            choices.map(offer),
          ),
      ]),
      this.chosen.length > 0 &&
        h(
          "p",
          { class: "choices" },
          h(
            "span",
            {},
            `You chose that ${this.chosen.map(({ meaning }) => meaning).join(", and ")}.`,
          ),
          button("Undo", () => this.choose([])),
        ),
    );
  }
}
