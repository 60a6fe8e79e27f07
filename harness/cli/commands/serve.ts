import { once } from "node:events";
import { createInterface } from "node:readline";
import { answerLine } from "../../protocol/answer.js";
import type { MachineFlags } from "../define.js";
import { chosenMachine } from "../machine-flags.js";

export async function serve(flags: MachineFlags): Promise<void> {
  const machine = chosenMachine(flags);
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    // Trimming also removes a byte-order mark. A blank line is no request.
    const request = line.trim();
    if (request === "") continue;
    if (!process.stdout.write(`${answerLine(request, machine)}\n`))
      await once(process.stdout, "drain");
  }
}
