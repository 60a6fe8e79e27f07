/** Every example's results and true values, worked out on several threads. */
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { examples } from "../book/contributions.js";
import type { Content } from "./content.js";

/** More would only wait for the longest example. */
const MOST_THREADS = 3;

export async function verifyAll(progress: (text: string) => void): Promise<Content["examples"]> {
  const verified: Content["examples"] = [];
  // They are taken from the end of the book, where the long ones are.
  let left = examples.length;
  const work = async (thread: Worker): Promise<void> => {
    while (left > 0) {
      const k = --left;
      progress(`${examples.length - k}/${examples.length} ${examples[k].id}`);
      thread.postMessage(k);
      const [result] = await once(thread, "message");
      verified[k] = { ...examples[k], result };
    }
  };
  const threads = Array.from(
    { length: Math.min(MOST_THREADS, availableParallelism()) },
    () => new Worker(new URL("./results-thread.js", import.meta.url)),
  );
  try {
    await Promise.all(threads.map(work));
  } finally {
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
  return verified;
}
