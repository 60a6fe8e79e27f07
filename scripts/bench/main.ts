/** Measures the built package, and prints the tables of docs/performance.md. */
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { command } from "./built.js";
import { commands, commandTable } from "./commands.js";
import { growths, growthTable } from "./growth.js";
import { jobs } from "./jobs.js";
import { compileLapack } from "./lapack.js";
import { peerTable } from "./peers.js";
import type { Rules } from "./race.js";
import { variants, variantTable } from "./variants.js";

const names = [jobs, variants, commands, growths].flatMap((group) => Object.keys(group));

function positive(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 1.");
}

const ascending = (text: string): number[] =>
  text
    .split(",")
    .map(positive)
    .sort((a, b) => a - b);

async function bench(asked: string[], flags: Rules & { orders: number[] }): Promise<void> {
  if (!existsSync(command)) throw new Error("nothing is built: run npm run build");
  const among = <Group extends object>(group: Group): (keyof Group)[] =>
    Object.keys(group).filter((name) => asked.length === 0 || asked.includes(name)) as never;
  const cpus = os.cpus();
  console.log(`${cpus[0]?.model}, ${cpus.length} cores, ${os.type()}, Node ${process.version}`);

  if (among(jobs).length > 0) {
    const folder = mkdtempSync(path.join(os.tmpdir(), "bench-"));
    try {
      const lapack = compileLapack(folder);
      if (!lapack) console.error("LAPACK is left out: it needs cc and liblapacke-dev");
      console.log(`\n${await peerTable(among(jobs), flags.orders, flags, lapack)}`);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
  if (among(variants).length > 0) console.log(`\n${await variantTable(among(variants), flags)}`);
  if (among(commands).length > 0) console.log(`\n${commandTable(among(commands))}`);
  if (among(growths).length > 0) console.log(`\n${await growthTable(among(growths))}`);
}

const program = new Command("npm run bench --")
  .description("Times the built package beside other libraries, and prints Markdown tables.")
  .addArgument(new Argument("[jobs...]", "all, unless given").choices(names))
  .option("--orders <list>", "the orders at which the libraries race", ascending, [30, 100, 300])
  .option("--rounds <n>", "the most turns that a library has", positive, 15)
  .option("--limit <seconds>", "the time after which a peer is cut off", positive, 3)
  .action(bench);

try {
  await program.parseAsync();
} catch (error) {
  program.error(`bench: ${(error as Error).message}`);
}
