import { contributions, examples } from "../../book/contributions.js";
import { findHeading } from "../../book/procedures.js";
import type { Defect } from "../../book/schema.js";
import { families, type Family, type Source } from "../generators/random.js";
import type { Trial } from "../procedures/trial.js";
import * as trialsByContribution from "../procedures/index.js";
import type { Precision } from "../types.js";
import {
  draws,
  machines,
  mapNumbers,
  rounded,
  sourceFor,
  type Case,
  type Settings,
} from "./case.js";
import { isWithinReach, recordedCalls } from "./recording.js";

export const trials = new Map(
  Object.values(trialsByContribution)
    .flat()
    .map((trial) => [trial.procedure, trial]),
);

export const defects: readonly Defect[] = contributions.flatMap(({ defects }) => defects);

export function trialOf(subject: string): Trial {
  const trial = trials.get(subject);
  if (!trial) throw new Error(`there is no trial of ${subject}`);
  return trial;
}

/** A case, unless a procedure that prepares its input fails at this precision or order. */
function prepared(
  known: Omit<Case, "request">,
  source: Source,
  args: (source: Source) => object,
): Case[] {
  try {
    const request = { procedure: known.subject, args: args(source) };
    return [{ ...known, request: rounded(request, known.precision) }];
  } catch {
    return [];
  }
}

/** A procedure is run three times on each case, so the large orders get one family each. */
const LARGE_ORDERS: Record<number, Family[]> = { 33: ["sparse"], 65: ["graded"], 100: ["uniform"] };

export function seededCases(subject: string, settings: Settings): Case[] {
  const { precision } = settings;
  const trial = trialOf(subject);
  // A procedure that cannot start from order 1 has all its orders moved up.
  const start = (trial.from ?? 1) - 1;
  // comeig forms such high powers of the elements that large ones overflow in single precision.
  const inRange = families.filter((family) => precision === "double" || family !== "large");
  return draws(settings, trial.upTo).flatMap(({ n, name }) =>
    (LARGE_ORDERS[n] ?? inRange).flatMap((family) => {
      const id = `${subject}/${family}/${name}`;
      return prepared({ id, subject, precision }, sourceFor(id, family, precision), (source) =>
        trial.generate(source, start + n),
      );
    }),
  );
}

function specialCases(subject: string, precision: Precision): Case[] {
  return (trialOf(subject).special ?? []).flatMap(({ name, exit, args }) => {
    const id = `${subject}/special/${name.replaceAll(" ", "-")}`;
    return prepared({ id, subject, precision, exit }, sourceFor(id, "uniform", precision), args);
  });
}

/** The inputs of defects that show in doubles. In single precision, those that it can hold. */
function defectCases(subject: string, precision: Precision): Case[] {
  return defects
    .filter(({ input }) => input.machine === "ieee" && findHeading(input.procedure).id === subject)
    .flatMap(({ id: erratum, input: { args, options }, remedy }) => {
      const [from, to] = (["double", precision] as const).map((p) => sourceFor("", "uniform", p));
      let held = true;
      const converted = mapNumbers(args, (x) => {
        if (x === from.macheps) return to.macheps;
        if (x === from.tol) return to.tol;
        held &&= precision === "double" || x === Math.fround(x);
        return x;
      });
      const request = { procedure: subject, args: converted, ...(options && { options }) };
      const exit = "exit" in remedy ? remedy.exit : undefined;
      return held
        ? [{ id: `${subject}/erratum/${erratum}`, subject, precision, request, exit, erratum }]
        : [];
    });
}

/** Their calls are too large for any level but the thorough one. */
// prettier-ignore
const SLOW_EXAMPLES = [
  "I/5:example-c", "I/5:table-3", "I/5:table-3-continued", "I/5:table-3-matrix", "II/1:example-a",
  "II/1:example-b", "II/5:table-1", "II/5:table-2", "II/6:example-b", "II/6:example-b-reversed",
  "II/8:table-4", "II/9:example-b",
];

function exampleCases(subject: string, { level, precision }: Settings): Case[] {
  // An accuracy that was set for a longer machine is reached only by luck.
  const asksTooMuch = (eps: unknown): boolean =>
    typeof eps === "number" && eps > 0 && eps < machines[precision].epsilon / 16;
  return examples
    .filter(
      ({ id, procedures }) =>
        procedures.includes(subject) && (level === "thorough" || !SLOW_EXAMPLES.includes(id)),
    )
    .filter((example) => isWithinReach(example, precision))
    .flatMap((example) =>
      recordedCalls(example, precision)
        .filter(({ procedure, args }) => procedure === subject && !asksTooMuch(args.eps))
        .slice(0, level !== "thorough" ? 3 : undefined)
        .map(({ args, exit, call }) => ({
          id: `${subject}/example/${example.id}/call=${call}`,
          subject,
          precision,
          request: { procedure: subject, args },
          exit,
          example: example.id,
          call,
        })),
    );
}

/** The errata come last: a faithful port may hang on them, and be given up for it. */
export function procedureCases(subject: string, settings: Settings): Case[] {
  return [
    ...specialCases(subject, settings.precision),
    ...exampleCases(subject, settings),
    ...seededCases(subject, settings),
    ...defectCases(subject, settings.precision),
  ];
}
