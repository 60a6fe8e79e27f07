import { once } from "node:events";
import { InputError } from "../../../procedures/algol/errors.js";
import { count } from "../../../procedures/algol/plural.js";
import type { Machine } from "../../../procedures/machines/machine.js";
import { answer, answerLine } from "../../protocol/answer.js";
import { Framer } from "../../protocol/framing.js";
import { readRequest, writeReply } from "../../protocol/plain/messages.js";
import { stringify } from "../../protocol/values.js";
import type { MachineFlags } from "../define.js";
import { chosenMachine } from "../machine-flags.js";

/** Half of the longest string that V8 can make. */
const LONGEST_REQUEST = 2 ** 28;

function answerPlain(text: string, machine?: Machine): string {
  try {
    const { request } = readRequest(text, machine?.fitsDouble === false);
    return writeReply({ ...answer(request, machine) });
  } catch (error) {
    const cause = error instanceof InputError ? "" : "the request could not be served: ";
    return writeReply({ error: cause + (error as Error).message });
  }
}

export async function serve(flags: MachineFlags & { plain?: boolean }): Promise<void> {
  const machine = chosenMachine(flags);
  const [answered, written] = flags.plain ? [answerPlain, writeReply] : [answerLine, stringify];
  const tooLong = { error: `a request may have ${count(LONGEST_REQUEST, "character")} at most` };
  async function replyTo(requests: Iterable<string | null>): Promise<void> {
    for (const request of requests) {
      const reply = request === null ? written(tooLong) : answered(request, machine);
      if (!process.stdout.write(`${reply}\n`)) await once(process.stdout, "drain");
    }
  }

  const framer = new Framer(flags.plain ? "plain" : "json", LONGEST_REQUEST);
  for await (const text of process.stdin.setEncoding("utf8")) await replyTo(framer.push(text));
  await replyTo(framer.end());
}
