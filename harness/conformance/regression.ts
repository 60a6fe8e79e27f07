/** A port's replies, recorded so that a later build of it can be compared with them. */
import { createHash } from "node:crypto";
import { z } from "zod";
import { InputError } from "../../procedures/algol/errors.js";
import { count } from "../../procedures/algol/plural.js";
import { stringify } from "../protocol/values.js";
import type { Case } from "./cases/case.js";
import { ratiosOf } from "./judging/judge.js";
import { breakdowns, type Breakdown, type Outcome } from "./running/port.js";
import { linesOf, parseStored, textOf, versionOne } from "./stored.js";
import type { Change, Comparison, Selection, Verdict } from "./types.js";

const FORMAT = "handbook recording";

const headerSchema = z.object({
  format: z.literal(FORMAT, "it is missing: the file must come from handbook check --record"),
  version: versionOne,
  cases: z.int(),
  // The rest of it is checked where the cases are made.
  selection: z.looseObject({ only: z.array(z.string()).optional() }),
});

const entrySchema = z.object({
  id: z.string(),
  request: z.string(),
  outcome: z.union([
    z.object({ reply: z.record(z.string(), z.unknown()) }),
    z.object({ breakdown: z.enum(Object.keys(breakdowns) as Breakdown["breakdown"][]) }),
  ]),
});

type Entry = z.infer<typeof entrySchema>;

/** Replies are compared only where the request was the same. */
const digestOf = ({ request, precision }: Case): string =>
  createHash("sha256")
    .update(stringify([request, precision]))
    .digest("hex")
    .slice(0, 16);

/** A breakdown's particulars, such as its stderr, change from run to run. */
const essence = (outcome: Outcome): Outcome =>
  "reply" in outcome ? outcome : { breakdown: outcome.breakdown };

export class Recorder {
  private readonly lines: string[] = [];

  constructor(private readonly selection: Selection) {}

  note(test: Case, outcome: Outcome): void {
    this.lines.push(stringify({ id: test.id, request: digestOf(test), outcome: essence(outcome) }));
  }

  get text(): string {
    const { lines, selection } = this;
    const header = stringify({ format: FORMAT, version: 1, cases: lines.length, selection });
    return [header, ...lines, ""].join("\n");
  }
}

export interface Recording {
  selection: Selection;
  entries: Entry[];
}

export function readRecording(path: string): Recording {
  const [first, ...lines] = linesOf(textOf(path));
  if (!first) throw new InputError(`${path} is empty`);
  const { cases, selection } = parseStored(headerSchema, first.text, `${path}, line 1`);
  if (cases !== lines.length)
    throw new InputError(`${path} is to hold ${count(cases, "case")}, but has ${lines.length}`);
  const entries = lines.map(({ text, number }) =>
    parseStored(entrySchema, text, `${path}, line ${number}`),
  );
  return { selection, entries };
}

/** Where two replies differ. Elements are counted from 1, and the two zeros are not the same. */
function* differences(before: unknown, after: unknown, path: string): Generator<string> {
  if (Array.isArray(before) && Array.isArray(after)) {
    const open = path.endsWith("]") ? `${path.slice(0, -1)},` : `${path}[`;
    for (let k = 0; k < Math.max(before.length, after.length); k++)
      yield* differences(before[k], after[k], `${open}${k + 1}]`);
  } else if ([before, after].every((x) => x instanceof Object && !Array.isArray(x))) {
    const [old, now] = [before, after] as Record<string, unknown>[];
    for (const key of new Set([...Object.keys(old), ...Object.keys(now)])) {
      const name = path === "" || path === "results" ? key : `${path}.${key}`;
      yield* differences(old[key], now[key], name);
    }
  } else if (!Object.is(before ?? null, after ?? null)) {
    const [was, is] = [before, after].map((x) =>
      x instanceof Object
        ? "given"
        : stringify(x)
            .replace(/^null$/, "absent")
            .slice(0, 80),
    );
    yield `${path} was ${was}, and is ${is}`;
  }
}

/** Both replies are judged today, so that a change of the judges is not laid to the port. */
function grownRatios(test: Case, before: Outcome, after: Outcome): Change["grown"] {
  if (!("reply" in before && "reply" in after)) return [];
  const old = ratiosOf(test, before.reply);
  return Object.entries(ratiosOf(test, after.reply))
    .filter(([name, x]) => Number.isFinite(x) && x > old[name])
    .map(([name, x]) => ({ name, before: old[name], after: x }))
    .sort((p, q) => q.after - q.before - (p.after - p.before));
}

const keyOf = (id: string, digest: string): string => `${id} ${digest}`;

export class Comparer {
  private readonly recorded: Map<string, Outcome>;
  private readonly met = new Set<string>();
  private readonly changed: Change[] = [];
  private same = 0;
  private unrecorded = 0;

  constructor(
    { entries }: Recording,
    private readonly verdictOn: (test: Case, outcome: Outcome) => Verdict,
  ) {
    this.recorded = new Map(entries.map((e) => [keyOf(e.id, e.request), e.outcome]));
  }

  note(test: Case, after: Outcome, { status }: Verdict): void {
    const key = keyOf(test.id, digestOf(test));
    const before = this.recorded.get(key);
    if (!before) return void this.unrecorded++;
    this.met.add(key);
    const [old, now] = [before, essence(after)].map((x) => ("reply" in x ? x.reply : x));
    const found = [...differences(old, now, "")];
    if (found.length === 0) return void this.same++;
    this.changed.push({
      id: test.id,
      subject: test.subject,
      differences: found.length,
      first: found[0],
      before: this.verdictOn(test, before).status,
      after: status,
      grown: grownRatios(test, before, after),
    });
  }

  get comparison(): Comparison {
    const { same, changed, unrecorded } = this;
    return { same, changed, unrecorded, notRun: this.recorded.size - this.met.size };
  }
}
