/** The table of this package beside its peers. */
import { table } from "../docs/markdown.js";
import { duration, verdict } from "./clock.js";
import { jobs, type JobName } from "./jobs.js";
import { LAPACK, lapackRunner } from "./lapack.js";
import { libraries, OURS } from "./libraries.js";
import { libraryRunner, race, type Outcome, type Rules, type Runner } from "./race.js";

const columns = [...Object.keys(libraries), LAPACK];

const cell = (outcome?: Outcome): string =>
  !outcome ? "" : "fault" in outcome ? outcome.fault : duration(outcome.best);

/** The ratio of best times, that of first calls, and the verdict. */
export function comparison(
  job: JobName,
  n: number,
  outcomes: ReadonlyMap<string, Outcome>,
): string[] {
  const { against, targets } = jobs[job];
  const finished = [...outcomes].flatMap(([name, x]) => ("fault" in x ? [] : [{ name, ...x }]));
  const ours = finished.find(({ name }) => name === OURS);
  const peers = finished.filter(({ name }) =>
    against ? name === against : name !== OURS && name !== LAPACK,
  );
  if (!ours) throw new Error(`${job} of order ${n}: ${cell(outcomes.get(OURS))}`);
  if (peers.length === 0) return ["", "", "no peer finished"];
  const [ratio, cold] = (["best", "first"] as const).map(
    (time) => ours[time] / Math.min(...peers.map((peer) => peer[time])),
  );
  const target = n in targets ? verdict(String(targets[n]), ratio <= targets[n]) : "";
  return [ratio.toFixed(2), cold.toFixed(2), target];
}

export async function peerTable(
  chosen: readonly JobName[],
  orders: readonly number[],
  rules: Rules,
  lapack?: string,
): Promise<string> {
  const rows: (string | number)[][] = [];
  for (const job of chosen) {
    // One that is cut off is not tried at a higher order.
    const dropped = new Map<string, Outcome>();
    let entered = columns;
    for (const n of orders) {
      console.error(`${job}, order ${n}`);
      const runners = new Map<string, Runner>();
      for (const name of entered.filter((name) => !dropped.has(name))) {
        const runner =
          name === LAPACK
            ? lapack && lapackRunner(lapack, job, n)
            : await libraryRunner(name, job, n, rules);
        if (runner) runners.set(name, runner);
      }
      entered = [...runners.keys()];
      const outcomes = new Map([...dropped, ...(await race(job, n, runners, rules))]);
      for (const [name, x] of outcomes) if ("fault" in x && x.cutOff) dropped.set(name, x);
      const times = columns.map((name) => cell(outcomes.get(name)));
      rows.push([jobs[job].title, n, ...times, ...comparison(job, n, outcomes)]);
    }
  }
  return table(["Job", "Order", ...columns, "Ratio", "First call", "Target"], rows);
}
