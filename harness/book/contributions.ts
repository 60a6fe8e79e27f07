import load from "#built/reference-data";
import { InputError } from "../../procedures/algol/errors.js";
import { inBookOrder, simplified } from "./order.js";
import type { Contribution, Example, Rerun, Series } from "./schema.js";

/** The reference data, in the book's order. The tests hold it to the schema. */
export const contributions: readonly Contribution[] = (load as () => Contribution[])().sort(
  (a, b) => inBookOrder(a.id, b.id),
);

/** An example with what it inherits from its contribution. */
export type BookExample = Example &
  Partial<Pick<Rerun, "of">> & { contribution: string; machine: string };

const printed: BookExample[] = contributions.flatMap(({ id, machine, examples }) =>
  examples.map((example) => ({ contribution: id, machine, ...example })),
);

/** A rerun as an example. It takes the as-run form only where it must give the same digits. */
function resolved(contribution: string, rerun: Rerun): BookExample {
  const { of, series: names, sameDigits, free, ...own } = rerun;
  const source = printed.find(({ id }) => id === of);
  if (!source) throw new Error(`${rerun.id} is a rerun of ${of}, which is no example`);
  const { machine, inputs, condition } = source;
  const series = source.series
    .filter(({ name }) => names.includes(name))
    .map((one): Series => ({ ...one, origin: "rerun", sameDigits, free: free ?? one.free }));
  const asRun = sameDigits ? source.asRun : undefined;
  const remarks = [`The inputs and the printed values are those of ${of}.`];
  return { contribution, machine, ...own, of, inputs, remarks, asRun, condition, series };
}

export const examples: readonly BookExample[] = contributions.flatMap(({ id, reruns = [] }) => [
  ...printed.filter(({ contribution }) => contribution === id),
  ...reruns.map((rerun) => resolved(id, rerun)),
]);

/** The examples that a name stands for: a contribution's, or a single one. */
export function findExamples(name: string): BookExample[] {
  const wanted = simplified(name);
  const found = examples.filter((e) =>
    [e.id, e.contribution].some((id) => simplified(id) === wanted),
  );
  if (found.length > 0 || contributions.some(({ id }) => simplified(id) === wanted)) return found;
  throw new InputError(
    `there is no contribution or example "${name}"; try I/1 to I/11 or II/1 to II/18`,
  );
}
