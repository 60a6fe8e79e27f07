/** The table of whole processes. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { table } from "../docs/markdown.js";
import { command } from "./built.js";
import { duration, verdict } from "./clock.js";

/** The least elapsed time of each way to start node, taking turns. One that fails throws. */
function elapsed(rounds: number, ...commands: string[][]): number[] {
  const best = commands.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((args, k) => {
      const start = performance.now();
      execFileSync(process.execPath, args, { stdio: "ignore" });
      best[k] = Math.min(best[k], (performance.now() - start) / 1e3);
    });
  }
  return best;
}

export const commands = {
  verify(): string[] {
    const [time] = elapsed(3, [fileURLToPath(command), "verify"]);
    return ["`handbook verify`", duration(time), verdict("under 5 s", time < 5)];
  },
  help(): string[] {
    const [time, bare] = elapsed(10, [fileURLToPath(command), "--help"], ["-e", ""]);
    const target = verdict(
      `within 100 ms of bare \`node\` (${duration(bare)})`,
      time - bare <= 0.1,
    );
    return ["`handbook --help`", duration(time), target];
  },
};

export function commandTable(chosen: readonly (keyof typeof commands)[]): string {
  return table(
    ["Whole process", "Time", "Target"],
    chosen.map((name) => commands[name]()),
  );
}
