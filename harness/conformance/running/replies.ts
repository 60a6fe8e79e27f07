import { InputError } from "../../../procedures/algol/errors.js";
import { count } from "../../../procedures/algol/plural.js";
import { messagesIn, type Form } from "../../protocol/framing.js";
import { isReleased } from "../cases/additions.js";
import type { Case } from "../cases/case.js";
import { textOf } from "../stored.js";
import { readReplyIn, type Port } from "./port.js";

/** A file of replies as a port, with the cases that it must be asked for, in their order. */
export function repliesPort(
  path: string,
  all: readonly Case[],
  form: Form,
  { replayed = false } = {},
): { port: Port; cases: readonly Case[] } {
  const text = textOf(path);
  if (form === "json" && /^end\s*$/im.test(text) && !text.trimStart().startsWith("{"))
    throw new InputError(`${path} is in the plain form: give --plain`);
  const replies = messagesIn(text, form);
  // Replies that were made for the first release do not answer the cases added since. A file of
  // cases leaves no doubt, nor does one of replies whose blank lines make up the number.
  const released = all.filter(isReleased);
  const hasBlanks = form === "json" && text.trimEnd().split("\n").length === all.length;
  const cases = replies.length === released.length && !replayed && !hasBlanks ? released : all;
  if (replies.length !== cases.length) {
    throw new InputError(
      `${path} has ${count(replies.length, "reply", "replies")} to ${count(cases.length, "case")}; give check the options that handbook cases had, or its file with --replay`,
    );
  }
  let next = 0;
  const port: Port = {
    ask: (request) => Promise.resolve(readReplyIn(form, replies[next++], request)),
    close: () => Promise.resolve(),
  };
  return { port, cases };
}
