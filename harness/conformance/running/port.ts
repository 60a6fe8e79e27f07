import { InputError } from "../../../procedures/algol/errors.js";
import type { Form } from "../../protocol/framing.js";
import * as plain from "../../protocol/plain/messages.js";
import type { Answer } from "../problems/problem.js";
import type { Request } from "../types.js";

/** How a port can fail to reply at all. */
export const breakdowns = {
  hang: "does not reply in time",
  crash: "crashes",
  flood: "floods its output",
  rubbish: "writes something that is not a reply",
};

export interface Breakdown {
  breakdown: keyof typeof breakdowns;
  detail?: string;
  stderr?: string;
}

export type Outcome = { reply: Answer } | Breakdown;

/** Whatever answers requests: a process, a function or a file. It is ready again after a breakdown. */
export interface Port {
  ask(request: Request): Promise<Outcome>;
  close(): Promise<void>;
}

/** C and Python write these where JSON has no number. Strings are matched only to be passed over. */
const stringOrNotFinite = /"(?:[^"\\]|\\.)*"|[-+]?\b(?:nan(?:\(\w*\))?|inf(?:inity)?\b)/gi;

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return JSON.parse(line.replace(stringOrNotFinite, (x) => (x.startsWith('"') ? x : "null")));
  }
}

const isShallow = (x: unknown, depth: number): boolean =>
  typeof x !== "object" ||
  x === null ||
  (depth > 0 && Object.values(x).every((y) => isShallow(y, depth - 1)));

/** A reply is a JSON object. NaN and Infinity are read as elements that are not set. */
export function readReply(line: string): Outcome {
  const rubbish: Outcome = { breakdown: "rubbish", detail: line.slice(0, 200) };
  try {
    const reply = parse(line);
    const isObject = typeof reply === "object" && reply !== null && !Array.isArray(reply);
    return isObject && isShallow(reply, 20) ? { reply: reply as Answer } : rubbish;
  } catch {
    return rubbish;
  }
}

export function readReplyIn(form: Form, text: string, request: Request): Outcome {
  if (form === "json") return readReply(text);
  try {
    return { reply: plain.readReply(text, request) };
  } catch (error) {
    if (error instanceof InputError) return { breakdown: "rubbish", detail: error.message };
    throw error;
  }
}
