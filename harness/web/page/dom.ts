/** All of the page is made by these functions, from text. Nothing is ever parsed as HTML. */

export type Child = Node | string | number | false | undefined | readonly Child[];
type Attributes = Record<string, string | number | boolean | undefined>;

function nodesOf(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesOf);
  if (child === undefined || child === false) return [];
  return [child instanceof Node ? child : String(child)];
}

/** Replaces all that is in an element. */
export function fill<E extends Element>(element: E, ...children: Child[]): E {
  element.replaceChildren();
  for (const node of nodesOf(children)) element.append(node);
  return element;
}

function make<E extends Element>(element: E, attributes: Attributes, children: Child[]): E {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) continue;
    element.setAttribute(name, value === true ? "" : String(value));
  }
  return fill(element, children);
}

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return make(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes, ...children: Child[]): SVGElement {
  return make(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export const joined = (items: readonly Child[], between: Child = ", "): Child =>
  items.map((item, k) => (k === 0 ? item : [between, item]));
