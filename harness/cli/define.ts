/** What the declarations of the commands share. It must stay light: `--help` loads it. */
import { InvalidArgumentError, type Command } from "commander";

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export interface MachineFlags {
  machine?: string;
  digits?: number;
}

export function withMachine(command: Command, fallback: string): Command {
  return command
    .option(
      "--machine <name>",
      `ieee, kdf9, tr4, cdc1604, b5000, univac1108, elliott503, ibm360, ibm360-guard or decimal (default: ${fallback})`,
    )
    .option("--digits <n>", "the length of the decimal machine (default: 50)", wholeNumber);
}

export function withExamples(command: Command, ...examples: string[]): Command {
  const heading = examples.length === 1 ? "Example" : "Examples";
  return command.addHelpText(
    "after",
    `\n${heading}:\n${examples.map((line) => `  ${line}`).join("\n")}`,
  );
}
