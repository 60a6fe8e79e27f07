/** The table of how time and memory grow with the order. */
import { table } from "../docs/markdown.js";
import { Child } from "./child.js";
import { duration, verdict } from "./clock.js";
import { bandSolvers, matricesNeeded, type LargeJob, type Measurement } from "./sizes.js";

/** How far the power of n may exceed the count of operations', for the sake of caches and noise. */
const ALLOWANCE = 1.1;

async function measured(job: LargeJob, n: number): Promise<Measurement> {
  console.error(`${job}, order ${n}`);
  const child = new Child();
  try {
    return await child.ask(600, "measure", job, n);
  } finally {
    child.stop();
  }
}

async function row(job: LargeJob, [small, large]: number[], power: number): Promise<string[]> {
  const [before, after] = [await measured(job, small), await measured(job, large)];
  const found = Math.log(after.seconds / before.seconds) / Math.log(large / small);
  const cells = [
    job in bandSolvers ? job : `\`${job}\``,
    `${small}, ${large}`,
    `${duration(before.seconds)}, ${duration(after.seconds)}`,
    `${found.toFixed(2)} (${verdict(String(power), found <= ALLOWANCE * power)})`,
  ];
  if (after.bytes === undefined) return [...cells, "", ""];
  const ratio = after.bytes / (8 * large * large * matricesNeeded[job as "eig"]);
  const memory = `${Math.round(after.bytes / 1e6)} MB`;
  return [...cells, memory, `${ratio.toFixed(2)} (${verdict("3", ratio <= 3)})`];
}

export const growths = {
  large: { jobs: Object.keys(matricesNeeded), orders: [500, 1000], power: 3 },
  band: { jobs: Object.keys(bandSolvers), orders: [10_000, 100_000], power: 1 },
};

export async function growthTable(chosen: readonly (keyof typeof growths)[]): Promise<string> {
  const rows: string[][] = [];
  for (const { jobs, orders, power } of chosen.map((name) => growths[name])) {
    for (const job of jobs) rows.push(await row(job as LargeJob, orders, power));
  }
  return table(["Job", "Orders", "Times", "Power of n", "Memory", "Over the arrays needed"], rows);
}
