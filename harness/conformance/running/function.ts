import { createContext, Script } from "node:vm";
import type { PortFunction } from "../types.js";
import { readReply, type Outcome, type Port } from "./port.js";

const plainArrays = (_: string, x: unknown): unknown =>
  ArrayBuffer.isView(x) ? Array.from(x as Float64Array) : x;

/** A function as a port. Its reply passes through JSON, so it is judged as a process's would be. */
export function functionPort(answer: PortFunction, seconds: number): Port {
  // No timer can end a loop that never yields, but a script's time limit can.
  const [script, context] = [new Script("call()"), createContext({})];
  const timeout = Math.ceil(1000 * seconds);
  const hang: Outcome = { breakdown: "hang", detail: `no reply after ${seconds} s` };

  async function reply(request: object): Promise<Outcome> {
    let value: unknown;
    try {
      context.call = () => answer(structuredClone(request));
      value = await script.runInContext(context, { timeout });
    } catch (error) {
      const { code, message } = Object(error) as NodeJS.ErrnoException;
      if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return hang;
      return { reply: { error: message ?? String(error) } };
    }
    try {
      return readReply(JSON.stringify(value, plainArrays) ?? String(value));
    } catch (error) {
      return { breakdown: "rubbish", detail: (error as Error).message };
    }
  }

  return {
    ask: (request) =>
      new Promise((resolve) => {
        const timer = setTimeout(resolve, timeout, hang);
        void reply(request)
          .then(resolve)
          .finally(() => clearTimeout(timer));
      }),
    close: () => Promise.resolve(),
  };
}
