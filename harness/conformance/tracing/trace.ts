/** The assignments that a listing makes on a case, by the book's names and subscripts. */
import { Halt, InputError } from "../../../procedures/algol/errors.js";
import { listingOf } from "../../book/listings.js";
import { lookUpHeading } from "../../book/procedures.js";
import type { Case } from "../cases/case.js";
import { isProblem } from "../cases/subjects.js";
import { haltOn } from "./path.js";
import { instrumentedOf, watched, type Assignment } from "./probe.js";

export interface Step extends Assignment {
  /** In lower case. One that belongs to a procedure that is called is like `cdiv.h`. */
  variable: string;
  /** With its subscripts: `h[2,1]`. */
  label: string;
}

export interface Narrowing {
  /** In lower case. */
  variables?: readonly string[];
  /** Stretches of the procedure's listing. A call counts with all that it assigns. */
  lines?: readonly [first: number, last: number][];
}

export interface Ending {
  exit?: string | null;
  /** Why the procedure halts, if it does. */
  halt?: string;
  /** Set if the trace was cut, since the listing might never end. */
  isCut?: boolean;
}

/** How many statements are followed on a case where the procedure halts. */
export const BEFORE_CUT = 100_000;

export const labelOf = (name: string, subscripts: readonly number[]): string =>
  subscripts.length > 0 ? `${name}[${subscripts}]` : name;

const shortName = (id: string): string => id.slice(id.indexOf(":") + 1).replace(/\W/g, "");

/** Whether a procedure's listing has a statement that assigns to the variable. */
export const assignsTo = (id: string, variable: string): boolean =>
  instrumentedOf(id).targets.some(({ name }) => name.toLowerCase() === variable);

function requireVariable(subject: string, variable: string): void {
  const [name, called] = variable.split(".").reverse();
  const id = called === undefined ? subject : lookUpHeading(called)?.id;
  // A variable that is only handed to another procedure is assigned there.
  const code = id && listingOf(id).text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
  if (code && name && code.toLowerCase().split(/\W+/).includes(name)) return;
  const names = new Set(instrumentedOf(subject).targets.map((target) => target.name));
  throw new InputError(
    `${subject} has no variable "${variable}"; it assigns to ${[...names].sort().join(", ")}`,
  );
}

export function requireTraceable({ id, subject, request }: Case, narrowing: Narrowing): void {
  if (isProblem(subject))
    throw new InputError(
      `${id} is a case of the problem ${subject}, which has no listing to trace`,
    );
  if (Object.values(request.options ?? {}).some(Boolean))
    throw new InputError(`${id} has options, but a trace is of the listing without any`);
  for (const variable of narrowing.variables ?? []) requireVariable(subject, variable);
  const length = listingOf(subject).text.trimEnd().split("\n").length;
  const [beyond] = narrowing.lines?.find(([first]) => first > length) ?? [];
  if (beyond) throw new InputError(`there is no line ${beyond}: ${subject} has ${length}`);
}

/** Tells of each assignment as it is made. `each` may end the run by throwing. */
export function trace(test: Case, narrowing: Narrowing, each: (step: Step) => void): Ending {
  const { subject } = test;
  const { variables, lines } = narrowing;
  const halt = haltOn(test);
  let stepsLeft = halt === undefined ? Infinity : BEFORE_CUT;
  let lastLine = 0;

  function tell(assignment: Assignment): void {
    const { place, statement } = assignment;
    const line = statement.procedure === subject ? statement.line : lastLine;
    if (lines && !lines.some(([first, last]) => first <= line && line <= last)) return;
    const name =
      place.procedure === subject ? place.name : `${shortName(place.procedure)}.${place.name}`;
    const variable = name.toLowerCase();
    if (variables && !variables.includes(variable)) return;
    each({ ...assignment, variable, label: labelOf(name, place.subscripts) });
  }

  let isTelling = false;
  try {
    const { exit } = watched(test, {
      runs({ procedure, line }) {
        if (--stepsLeft < 0) throw new Halt("cut");
        if (procedure === subject) lastLine = line;
        return true;
      },
      assigns(assignment) {
        isTelling = true;
        tell(assignment);
        isTelling = false;
        return assignment.value;
      },
    });
    return { exit, halt };
  } catch (error) {
    // With no guard to stop it, the listing may also leave an array's bounds.
    if (halt === undefined || isTelling || error instanceof InputError) throw error;
    return { halt, isCut: stepsLeft < 0 };
  }
}
