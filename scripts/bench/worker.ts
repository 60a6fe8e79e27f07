/** One library at one job, in a process of its own, so that none warms or spoils another's code. */
import { timed } from "./clock.js";
import { inputOf, type JobName } from "./jobs.js";
import { libraries } from "./libraries.js";
import { measure } from "./sizes.js";
import { timeVariant } from "./variants.js";

let call: () => () => unknown;
let last: () => unknown;

const requests = {
  /** Gives whether the library does the job. */
  async enter(library: string, job: JobName, n: number): Promise<boolean> {
    const entry = (await libraries[library]())[job];
    const input = inputOf(job, n);
    if (entry) call = () => entry(input);
    return entry !== undefined;
  },
  time(seconds: number): number {
    const end = performance.now() + seconds * 1e3;
    let calls = 0;
    const total = timed(() => {
      for (; calls === 0 || performance.now() < end; calls++) last = call();
    });
    return total / calls;
  },
  answer: (): unknown => last(),
  measure,
  timeVariant,
};

export type Requests = typeof requests;

process.on("message", async ([name, ...args]: [keyof Requests, ...unknown[]]) => {
  try {
    process.send?.({ value: await Reflect.apply(requests[name], undefined, args) });
  } catch (error) {
    process.send?.({ error: (error as Error).message });
  }
});
