import { z } from "zod";
import { HandbookError, InputError } from "../../procedures/algol/errors.js";
import { findMachine } from "../../procedures/machines/index.js";
import type { Machine } from "../../procedures/machines/machine.js";
import { callProcedure } from "./call.js";
import { isProblem, solveProblem } from "./problems.js";
import { stringify } from "./values.js";

const names = z.record(z.string(), z.unknown(), "must be an object");

const envelope = z.looseObject(
  {
    machine: z.string("must be a machine's name").optional(),
    digits: z.int("must be a whole number").optional(),
  },
  "a request must be a JSON object",
);

const call = z.object({
  procedure: z.string("must be a procedure's name"),
  args: names,
  options: names.optional(),
});

const posed = z.object({ problem: z.string("must be a problem's name") });

function parse<T>(schema: z.ZodType<T>, request: unknown): T {
  const { data, error } = schema.safeParse(request);
  if (!error) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`${path.join(".")} ${message}`.trim());
}

/** This package's reply to one request. `machine` serves a request that names none. */
export function answer(request: unknown, machine: Machine = findMachine("ieee")): object {
  try {
    const fields = parse(envelope, request);
    if (fields.machine !== undefined || fields.digits !== undefined) {
      machine = findMachine(fields.machine ?? machine.name, fields.digits);
    }
    if ("procedure" in fields) return callProcedure(parse(call, request), machine);
    if (!("problem" in fields))
      throw new InputError("a request must name a procedure or a problem");
    const { problem } = parse(posed, request);
    return isProblem(problem) ? solveProblem(problem, fields, machine) : { unsupported: true };
  } catch (error) {
    if (error instanceof HandbookError) return { error: error.message };
    throw error;
  }
}

/** One line of the protocol in, one out. Whatever the line holds, there is a reply. */
export function answerLine(line: string, machine?: Machine): string {
  try {
    return stringify(answer(JSON.parse(line), machine));
  } catch (error) {
    const cause =
      error instanceof SyntaxError ? "the line is not JSON" : "the request could not be served";
    return stringify({ error: `${cause}: ${(error as Error).message}` });
  }
}
