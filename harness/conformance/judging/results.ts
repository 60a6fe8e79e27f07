/** The form of a procedure's results, against its heading and against the listing's. */
import type { Scope } from "../../../procedures/algol/expression.js";
import type { Parameter } from "../../../procedures/algol/heading.js";
import { servedProcedure } from "../../protocol/call.js";
import type { Case } from "../cases/case.js";
import type { Answer } from "../problems/problem.js";
import type { Evidence } from "../types.js";
import { shown, shownShape, single, type Label } from "./evidence.js";
import { finding, type Findings } from "./findings.js";

/** A judge may loop as far as a count or a subscript that the port returns. */
const LARGEST_INTEGER = 1e6;

export const resultsOf = ({ results }: Answer): Answer =>
  typeof results === "object" && results !== null ? (results as Answer) : {};

/** Undefined for the value of a real procedure. */
export const parameterOf = ({ subject }: Case, name: string): Parameter | undefined =>
  servedProcedure(subject).heading.parameters[name];

export const elementsOf = (x: unknown): unknown[] => [x].flat(2);

const isUnset = (x: unknown): boolean => x === null || x === undefined;

/** The results that were sent. Work space or a diagnostic with nothing set in it counts as left out. */
export function sentResults(test: Case, reply: Answer): Answer {
  const isLeftOut = ([name, x]: [string, unknown]): boolean =>
    isUnset(x) ||
    (parameterOf(test, name)?.incidental !== undefined && elementsOf(x).every(isUnset));
  return Object.fromEntries(Object.entries(resultsOf(reply)).filter((entry) => !isLeftOut(entry)));
}

/** Names an element by the book's subscripts, which need not start at 1. */
export function bookLabel(test: Case, name: string): Label {
  const bounds = parameterOf(test, name)?.bounds ?? [];
  const lowest = bounds.map(({ lower }) => lower.evaluate(test.request.args as Scope));
  return (...index) =>
    index.length === 0 ? name : `${name}[${index.map((i, k) => i + lowest[k])}]`;
}

/** Each element of a result, to the given depth, with its subscripts from 0. */
export function placesOf(x: unknown, depth = 2): { index: number[]; value: unknown }[] {
  if (!Array.isArray(x) || depth === 0) return [{ index: [], value: x }];
  return x.flatMap((part, i) =>
    placesOf(part, depth - 1).map(({ index, value }) => ({ index: [i, ...index], value })),
  );
}

const malformed = (fault: string, evidence: Evidence): Findings => ({
  ...finding(fault, undefined, evidence),
  malformed: true,
});

function fits(x: unknown, type: Parameter["type"]): boolean {
  if (isUnset(x)) return true;
  if (type === "boolean") return typeof x === "boolean";
  if (type === "integer") return Number.isInteger(x) && Math.abs(x as number) <= LARGEST_INTEGER;
  return typeof x === "number";
}

/** The first element that is of the wrong type. */
export function mistyped(test: Case, results: Answer): Findings | undefined {
  for (const [name, x] of Object.entries(results)) {
    const parameter = parameterOf(test, name);
    if (!parameter) continue;
    const { type, bounds, declaration } = parameter;
    if ([x].flat(bounds.length).every((y) => fits(y, type))) continue;
    const [{ index, value }] = placesOf(x, bounds.length).filter(({ value }) => !fits(value, type));
    const due =
      index.length < bounds.length
        ? declaration
        : type === "integer"
          ? "an integer, up to 10⁶"
          : `a ${type}`;
    const evidence = single(bookLabel(test, name)(...index), shown(value), due);
    return malformed(`${name} is not of its declared type`, evidence);
  }
}

/** A bound may be a count that the procedure returns, and a port may count differently. */
function hasBoundsOf(test: Case, name: string, sent: Answer, model: Answer): boolean {
  return (parameterOf(test, name)?.bounds ?? [])
    .flatMap(({ upper }) => upper?.names ?? [])
    .every(
      (count) => !(count in model) || Array.isArray(model[count]) || sent[count] === model[count],
    );
}

/** Cuts or pads each array to the model's shape, so that no judge can pass an empty one. */
export function shapedLike(test: Case, sent: Answer, model: Answer): Answer {
  const fit = (x: unknown, shape: unknown): unknown =>
    Array.isArray(shape)
      ? shape.map((part, k) => fit(Array.isArray(x) ? x[k] : null, part))
      : (x ?? null);
  const fitted = Object.keys(model)
    .filter((name) => name in sent && hasBoundsOf(test, name, sent, model))
    .map((name) => [name, fit(sent[name], model[name])]);
  return { ...sent, ...Object.fromEntries(fitted) };
}

/** The first of the results that a judge needed, and that the listing sets, which was not sent. */
export function missing(
  test: Case,
  needed: string[],
  sent: Answer,
  model: Answer,
): Findings | undefined {
  const name = needed.find(
    (name) =>
      !(name in sent) &&
      !parameterOf(test, name)?.incidental &&
      !elementsOf(model[name]).every(isUnset),
  );
  if (name === undefined) return undefined;
  return malformed(`${name} is missing`, single(name, shown(undefined), shownShape(model[name])));
}

/** The first of them that has not the listing's shape. */
export function misshapen(
  test: Case,
  needed: string[],
  sent: Answer,
  model: Answer,
): Findings | undefined {
  const shapes = (name: string): [string, string] => [
    shownShape(sent[name]),
    shownShape(model[name]),
  ];
  const name = needed
    .filter(
      (name) => name in sent && Array.isArray(model[name]) && hasBoundsOf(test, name, sent, model),
    )
    .find((name) => new Set(shapes(name)).size > 1);
  if (name === undefined) return undefined;
  return malformed(`${name} is of the wrong shape`, single(name, ...shapes(name)));
}
