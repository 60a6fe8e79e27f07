import { InputError } from "../../../procedures/algol/errors.js";
import { stringify } from "../../protocol/values.js";
import { Child } from "./child.js";
import { readReply, type Outcome, type Port } from "./port.js";

/** How many time limits a port may take to start, until it has shown how long it needs. */
const FIRST_START = 5;
const TIME_TO_LEAVE = 1000;

/** A command as a port. It is started without a shell, and started again after a breakdown. */
export function subprocessPort(command: readonly string[], seconds: number): Port {
  if (!command[0] || !command.every((word) => typeof word === "string" && !word.includes("\0")))
    throw new InputError("the port's command must be a list of words, the first of them a program");
  const limit = 1000 * seconds;
  let timeToStart: number | undefined;
  let child: Child | undefined;

  async function ask(request: object): Promise<Outcome> {
    const allowance = child ? 0 : (timeToStart ?? FIRST_START * limit);
    const began = performance.now();
    const running = (child ??= new Child(command));
    const line = await running.exchange(stringify(request), limit + allowance);
    if (typeof line === "string") timeToStart ??= 2 * (performance.now() - began);

    let outcome = typeof line === "string" ? readReply(line) : line;
    if ("reply" in outcome && running.hasUnreadOutput)
      outcome = { breakdown: "rubbish", detail: "more than one line for one request" };
    if ("reply" in outcome) return outcome;
    child = undefined;
    await running.stop(0);
    return { ...outcome, stderr: running.stderr || undefined };
  }

  return { ask, close: async () => child?.stop(TIME_TO_LEAVE) };
}
