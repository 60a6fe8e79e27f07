import { content } from "./content.js";
import { h, type Child } from "./dom.js";

let fields = 0;

export function labelled(label: Child, control: HTMLElement): HTMLElement {
  control.id = `field-${++fields}`;
  return h("div", { class: "field" }, h("label", { for: control.id }, label), control);
}

export function button(text: string, act: () => void): HTMLButtonElement {
  const element = h("button", { type: "button" }, text);
  element.onclick = act;
  return element;
}

/** A choice among values with their titles. Of `wanted`, the first that is on offer is selected. */
export function choice(
  options: readonly (readonly [string, string])[],
  ...wanted: (string | null)[]
): HTMLSelectElement {
  const select = h(
    "select",
    {},
    options.map(([value, title]) => h("option", { value }, title)),
  );
  select.value = wanted.find((one) => options.some(([value]) => value === one)) ?? options[0][0];
  return select;
}

export const machineChoice = (...wanted: (string | null)[]): HTMLSelectElement =>
  choice(
    content.machines.map(({ name, title }) => [name, title]),
    ...wanted,
  );
