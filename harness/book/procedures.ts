import { InputError } from "../../procedures/algol/errors.js";
import { nameOf, type Heading } from "../../procedures/algol/heading.js";
import type { Checked } from "../../procedures/algol/procedure.js";
import { library } from "../../procedures/editions/ieee.js";
import { inBookOrder, simplified } from "./order.js";

export type AnyProcedure = ((...args: unknown[]) => unknown) & Checked;

/** The checked procedures among a module's exports, each with the name that it is exported by. */
export function proceduresIn(module: object): [string, AnyProcedure][] {
  return Object.entries(module).filter(([, x]) => typeof x === "function" && "heading" in x);
}

/** Every procedure's heading, in the book's order of contributions. */
export const headings: readonly (Heading & { exported: string })[] = proceduresIn(library)
  .map(([exported, { heading }]) => ({ ...heading, exported }))
  .sort((a, b) => inBookOrder(a.id, b.id));

/** Filled from the end of the book, so that a bare name means the procedure's first printing. */
const byName = new Map(
  headings
    .toReversed()
    .flatMap((h) => [h.id, nameOf(h), h.exported].map((name) => [simplified(name), h] as const)),
);

export function lookUpHeading(name: string): (typeof headings)[number] | undefined {
  return byName.get(simplified(name));
}

export function findHeading(name: string): (typeof headings)[number] {
  const heading = lookUpHeading(name);
  if (heading) return heading;
  throw new InputError(`there is no procedure "${name}"; handbook list names them all`);
}

export function exitsOf({ parameters }: Heading): string[] {
  return Object.keys(parameters).filter((name) => parameters[name].role === "exit");
}
