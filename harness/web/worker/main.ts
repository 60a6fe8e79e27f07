/** Every computation of the page runs here, so that the page can stop it. */
import { HandbookError } from "../../../procedures/algol/errors.js";
import { convergence } from "./convergence.js";
import { example } from "./example.js";
import { own } from "./own.js";
import { refinement } from "./refinement.js";
import type { Tell } from "./tell.js";

export type Ending = { result: unknown } | { error: string };
export type Message = Ending | { progress: string } | { interim: unknown };

const send = (message: Message): void => postMessage(message);

const jobs = { example, own, convergence, refinement };

export type Jobs = typeof jobs;

/** The least time between two words of progress on one task, in milliseconds. */
const PAUSE = 100;

function teller(): Tell<unknown> {
  let [last, when] = ["", 0];
  return {
    progress(task, detail) {
      if (task === last && performance.now() - when < PAUSE) return;
      [last, when] = [task, performance.now()];
      send({ progress: detail ? `${task}: ${detail}` : task });
    },
    interim: (interim) => send({ interim }),
  };
}

onmessage = ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    send({ result: jobs[data.job](data.input, teller()) });
  } catch (error) {
    const prefix = error instanceof HandbookError ? "" : "internal error: ";
    send({ error: prefix + (error as Error).message });
  }
};
