/** What the declarations of the commands share. It must stay light: `--help` loads it. */
import type { Command } from "commander";
import { machineNames } from "../../procedures/machines/names.js";
import { wholeNumber } from "../text/whole-number.js";

export interface MachineFlags {
  machine?: string;
  digits?: number;
}

export function withMachine(command: Command, fallback: string): Command {
  return command
    .option("--machine <name>", `${machineNames.join(", ")} (default: ${fallback})`)
    .option("--digits <n>", "the length of the decimal machine (default: 50)", wholeNumber);
}

export function withExamples(command: Command, ...examples: string[]): Command {
  const heading = examples.length === 1 ? "Example" : "Examples";
  return command.addHelpText(
    "after",
    `\n${heading}:\n${examples.map((line) => `  ${line}`).join("\n")}`,
  );
}
