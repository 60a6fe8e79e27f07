/** The libraries take turns at one job, and each is credited with its best turn. */
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { Child, CutOff } from "./child.js";
import { inputOf, jobs, type JobName } from "./jobs.js";
import { OURS } from "./libraries.js";

export interface Runner {
  /** Makes calls for about so many seconds, and at least one. Gives the seconds of one. */
  time(seconds: number): Promise<number>;
  answer(): Promise<unknown>;
  stop(): void;
}

/** Times in seconds, or why there are none. */
export type Outcome = { first: number; best: number } | { fault: string; cutOff: boolean };

export interface Rules {
  rounds: number;
  /** The seconds that a peer's call may take. */
  limit: number;
}

/** A turn has as many calls as fill these seconds. The first has one call. */
const TURN = 0.04;

/** The second turn is longer, for the engine to finish compiling. */
const WARMING = 0.8;

/** After three turns and these seconds, a library takes no more: the second figure if far behind. */
const ENOUGH = { near: 4, far: 1.5 };

const PATIENCE = 120;

/** Gives nothing if the library does not do the job. */
export async function libraryRunner(
  library: string,
  job: JobName,
  n: number,
  { limit }: Rules,
): Promise<Runner | undefined> {
  const child = new Child();
  const entered = await child.ask(PATIENCE, "enter", library, job, n).catch((error: unknown) => {
    child.stop();
    throw error;
  });
  if (!entered) return void child.stop();
  return {
    time: (seconds) => child.ask(library === OURS ? PATIENCE : limit + seconds, "time", seconds),
    answer: () => child.ask(PATIENCE, "answer"),
    stop: () => child.stop(),
  };
}

export function isRight(job: JobName, n: number, answer: unknown): boolean {
  const ratios = jobs[job].check(inputOf(job, n), answer as never);
  return ratios.every((ratio) => ratio <= THRESHOLD);
}

export async function race(
  job: JobName,
  n: number,
  runners: ReadonlyMap<string, Runner>,
  { rounds }: Rules,
): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  const running = new Map([...runners].map(([name, runner]) => [name, { runner, spent: 0 }]));
  let leader = Infinity;
  for (let round = 0; round < rounds; round++) {
    for (const [name, state] of running) {
      const before = outcomes.get(name) as { first: number; best: number } | undefined;
      const turn = [0, WARMING][round] ?? TURN;
      try {
        const seconds = await state.runner.time(turn);
        if (!before && !isRight(job, n, await state.runner.answer()))
          throw new Error("wrong answer");
        const best = Math.min(seconds, before?.best ?? Infinity);
        outcomes.set(name, { first: before?.first ?? seconds, best });
        leader = Math.min(leader, best);
        state.spent += Math.max(seconds, turn);
        const enough = best > 10 * leader ? ENOUGH.far : ENOUGH.near;
        if (round < 2 || state.spent < enough) continue;
      } catch (error) {
        const cutOff = error instanceof CutOff;
        console.error(`  ${name}: ${(error as Error).message.split("\n")[0].slice(0, 100)}`);
        outcomes.set(name, { fault: cutOff ? error.message : "no right answer", cutOff });
      }
      state.runner.stop();
      running.delete(name);
    }
  }
  for (const { runner } of running.values()) runner.stop();
  return outcomes;
}
