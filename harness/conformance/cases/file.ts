/** A file of cases: each request, with what its judge needs under the key `case` or after `end`. */
import { z } from "zod";
import { InputError } from "../../../procedures/algol/errors.js";
import { ieee } from "../../../procedures/machines/ieee.js";
import { examples } from "../../book/contributions.js";
import { callProcedure, type Call } from "../../protocol/call.js";
import { messagesIn, type Form } from "../../protocol/framing.js";
import { readRequest, writeRequest } from "../../protocol/plain/messages.js";
import { stringify } from "../../protocol/values.js";
import { problemSchema } from "../problems/schema.js";
import { jsonOf, linesOf, textOf, validated, versionOne } from "../stored.js";
import type { Case } from "./case.js";
import { defects } from "./procedures.js";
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

/** A call that the reference refuses could not be judged, unless that is the erratum that it shows. */
function requireSoundCall(call: Call, erratum: string | undefined, where: string): void {
  try {
    callProcedure(call, ieee);
  } catch (error) {
    if (!(error instanceof InputError)) return;
    const outcome = defects.find(({ id }) => id === erratum)?.outcome;
    if (outcome && "error" in outcome && error.message.includes(outcome.error)) return;
    throw new InputError(`${where}: ${error.message}`, { cause: error });
  }
}

export function formatCases(cases: Iterable<Case>, form: Form = "json"): string {
  return Array.from(cases, ({ id, precision, request, exit, erratum, example, call }) => {
    const known = { version: 1, id, precision, exit, erratum, example, call };
    return form === "json"
      ? `${stringify({ ...request, case: known })}\n`
      : `${writeRequest(request, stringify(known))}\n`;
  }).join("");
}

function plainEntry(text: string, where: string): unknown {
  try {
    const { request, remark } = readRequest(text);
    return { ...request, case: remark === "" ? undefined : jsonOf(remark, "after end") };
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${where}: ${error.message}`, { cause: error })
      : error;
  }
}

function caseOf(entry: unknown, where: string): Case {
  const { case: known, ...request } = validated(lineSchema, entry, where);
  if ("problem" in request)
    return { ...known, subject: validated(problemSchema, request, where).problem, request };
  const call = validated(callSchema, request, where);
  requireSoundCall(call, known.erratum, where);
  return { ...known, subject: call.procedure, request };
}

/** Reads either form. */
export function readCases(path: string): Case[] {
  const whole = textOf(path);
  const cases = /^\s*plain\s/.test(whole)
    ? messagesIn(whole, "plain").map((text, k) => {
        const where = `${path}, case ${k + 1}`;
        return caseOf(plainEntry(text, where), where);
      })
    : linesOf(whole).map(({ text, number }) => {
        const where = `${path}, line ${number}`;
        return caseOf(jsonOf(text, where), where);
      });
  if (cases.length === 0) throw new InputError(`${path} holds no cases`);
  return cases;
}
