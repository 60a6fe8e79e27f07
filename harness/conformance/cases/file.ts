/** A file of cases: a request a line, with what its judge needs under the key `case`. */
import { z } from "zod";
import { InputError } from "../../../procedures/algol/errors.js";
import { ieee } from "../../../procedures/machines/ieee.js";
import { examples } from "../../book/contributions.js";
import { callProcedure, type Call } from "../../protocol/call.js";
import { stringify } from "../../protocol/values.js";
import { problemSchema } from "../problems/schema.js";
import { linesOf, parseStored, versionOne } from "../stored.js";
import type { Case } from "./case.js";
import { isProblem, subjects } from "./subjects.js";

const lineSchema = z.looseObject({
  case: z.object(
    {
      version: versionOne,
      id: z.string(),
      precision: z.enum(["double", "single"]),
      exit: z.string().optional(),
      erratum: z.string().optional(),
      example: z
        .string()
        .refine((id) => examples.some((example) => example.id === id), "there is no such example")
        .optional(),
      call: z.int().optional(),
    },
    "it is missing: the file must come from handbook cases or handbook check",
  ),
});

const callSchema = z.looseObject({
  procedure: z
    .string()
    .refine((id) => subjects.includes(id) && !isProblem(id), "there is no such procedure"),
  args: z.record(z.string(), z.unknown()),
});

/** A call that the reference refuses could not be judged. */
function requireSoundCall(request: object, where: string): void {
  try {
    callProcedure(request as Call, ieee);
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${where}: ${error.message}`);
  }
}

export function formatCases(cases: Iterable<Case>): string {
  const lines = [...cases].map(({ id, precision, request, exit, erratum, example, call }) =>
    stringify({ ...request, case: { version: 1, id, precision, exit, erratum, example, call } }),
  );
  return lines.map((line) => `${line}\n`).join("");
}

export function readCases(path: string): Case[] {
  const cases = linesOf(path).map(({ text, number }): Case => {
    const where = `${path}, line ${number}`;
    const { case: known, ...request } = parseStored(lineSchema, text, where);
    const subject =
      "problem" in request
        ? parseStored(problemSchema, text, where).problem
        : parseStored(callSchema, text, where).procedure;
    if (!isProblem(subject)) requireSoundCall(request, where);
    return { ...known, subject, request };
  });
  if (cases.length === 0) throw new InputError(`${path} holds no cases`);
  return cases;
}
