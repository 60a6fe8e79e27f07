/** Tells statements apart by which results a slip in each would spoil. */
import { machines, type Case } from "../cases/case.js";
import { elementsOf, parameterOf, placesOf, resultsOf } from "../judging/results.js";
import type { Answer } from "../problems/problem.js";
import type { Statement } from "../types.js";
import type { Observation } from "./observations.js";
import { pathOf, type Path } from "./path.js";
import { watched, type Assignment, type Value } from "./probe.js";

/** The failing cases that are looked at, and the most statements that one may run. */
const [CASES, STEPS] = [4, 20_000];

/** In macheps × the largest element of a result: what rounding may do to a sound port. */
const ROUNDING = 1000;

/** Stands for a reply with no results to compare: an error, a hang or the wrong exit. */
const BROKEN = "broken";

const pathOn = (test: Case): Path => pathOf(test) as Path;

const hasResults = (test: Case, reply: Answer | undefined): reply is Answer =>
  !!reply && (reply.error ?? null) === null && (reply.exit ?? null) === pathOn(test).reply.exit;

/** The elements, as "name place", in which a reply is not the listing's. */
function spoiled(test: Case, reply: Answer | undefined, rounding = ROUNDING): string[] {
  if (!hasResults(test, reply)) return [BROKEN];
  return Object.entries(pathOn(test).reply.results).flatMap(([name, right]) => {
    const size = elementsOf(right).reduce((x: number, y) => Math.max(x, Math.abs(Number(y))), 0);
    const slack = rounding * machines[test.precision].epsilon * size;
    const sent = (index: number[]): unknown =>
      index.reduce((part, i) => (part as unknown[] | undefined)?.[i], resultsOf(reply)[name]);
    const isNear = (x: unknown, y: unknown): boolean =>
      Math.abs(Number(x ?? NaN) - Number(y)) <= slack;
    return placesOf(right)
      .filter(({ index, value }) => value !== null && !isNear(sent(index), value))
      .map(({ index }) => `${name} ${index}`);
  });
}

function altered({ type, value }: Assignment): Value {
  if (typeof value === "boolean") return !value;
  return type === "integer" ? value + 1 : Math.fround(1.25 * value || 0.25);
}

/** The listing's reply with one statement upset: its value altered, its test reversed, or it skipped. */
function upset(test: Case, suspect: Statement): Answer | undefined {
  let stepsLeft = 10 * pathOn(test).steps + 1000;
  try {
    const reply = watched(test, {
      runs(statement) {
        if (--stepsLeft < 0) throw new Error("the upset listing does not end");
        return statement !== suspect;
      },
      assigns: (one) => (one.statement === suspect ? altered(one) : one.value),
    });
    return { ...reply };
  } catch {
    // Anything may come of it, as in a port: a subscript out of bounds, or a division by zero.
    return undefined;
  }
}

const effects = new WeakMap<Case, Map<Statement, string[]>>();

function effectOf(test: Case, suspect: Statement): string[] {
  const known = effects.get(test) ?? new Map<Statement, string[]>();
  effects.set(test, known);
  if (!known.has(suspect)) known.set(suspect, spoiled(test, upset(test, suspect)));
  return known.get(suspect) as string[];
}

/** From 0 to 1: how like the port's wrong results are to those of a slip in a statement. */
export function likeness(
  failing: readonly Observation[],
  passing: readonly Observation[],
  exact: boolean,
): (statement: Statement) => number {
  const nameIn = (element: string): string => element.split(" ")[0];
  const isShort = ({ test }: Observation): boolean => pathOn(test).steps <= STEPS;
  // A result that differs in sound replies too, as a vector's scale may, says nothing.
  const free = new Set(
    passing.filter(isShort).flatMap(({ test, reply }) => spoiled(test, reply).map(nameIn)),
  );
  const telling = (test: Case, elements: string[]): string[] =>
    elements.filter((x) => !free.has(nameIn(x)) && !parameterOf(test, nameIn(x))?.incidental);

  const comparable = failing
    .filter((one) => isShort(one) && hasResults(one.test, one.reply))
    .sort((a, b) => pathOn(a.test).steps - pathOn(b.test).steps);
  const stride = Math.ceil(comparable.length / CASES);
  const samples = comparable
    .filter((_, k) => k % stride === 0)
    .map(({ test, reply }) => ({
      test,
      wrong: new Set(telling(test, spoiled(test, reply, exact ? 0 : ROUNDING))),
    }));

  return (statement) => {
    const shares = samples.map(({ test, wrong }) => {
      const effect = telling(test, effectOf(test, statement));
      const shared = effect.filter((element) => wrong.has(element)).length;
      return (shared + 1) / (wrong.size + effect.length - shared + 1);
    });
    return shares.reduce((sum, x) => sum + x / shares.length, 0);
  };
}
