import { InputError } from "../../../procedures/algol/errors.js";
import type { Form } from "../../protocol/framing.js";
import { writeRequest } from "../../protocol/plain/messages.js";
import { stringify } from "../../protocol/values.js";
import type { Request } from "../types.js";
import { Child } from "./child.js";
import { readReplyIn, type Outcome, type Port } from "./port.js";

/** How many time limits a port may take to start, until it has shown how long it needs. */
const FIRST_START = 5;
const TIME_TO_LEAVE = 1000;

/** A command as a port. It is started without a shell, and started again after a breakdown. */
export function subprocessPort(
  command: readonly string[],
  seconds: number,
  form: Form = "json",
): Port {
  if (!command[0] || !command.every((word) => typeof word === "string" && !word.includes("\0")))
    throw new InputError("the port's command must be a list of words, the first of them a program");
  const limit = 1000 * seconds;
  let timeToStart: number | undefined;
  let child: Child | undefined;

  async function ask(request: Request): Promise<Outcome> {
    const allowance = child ? 0 : (timeToStart ?? FIRST_START * limit);
    const began = performance.now();
    const running = (child ??= new Child(command, form));
    const sent = form === "json" ? stringify(request) : writeRequest(request);
    const line = await running.exchange(sent, limit + allowance);
    if (typeof line === "string") timeToStart ??= 2 * (performance.now() - began);

    let outcome = typeof line === "string" ? readReplyIn(form, line, request) : line;
    if ("reply" in outcome && running.hasUnreadOutput) {
      const detail = `more than one ${form === "json" ? "line" : "reply"} for one request`;
      outcome = { breakdown: "rubbish", detail };
    }
    if ("reply" in outcome) return outcome;
    child = undefined;
    await running.stop(0);
    return { ...outcome, stderr: running.stderr || undefined };
  }

  return { ask, close: async () => child?.stop(TIME_TO_LEAVE) };
}
