/** Results go to stdout and progress to stderr; colour and progress only on a terminal. */
import { stringify } from "../protocol/values.js";

export const hasColour: boolean = process.stdout.isTTY === true && process.stdout.hasColors();

const codes = { bold: 1, dim: 2, red: 31, green: 32 };

export function styled(style: keyof typeof codes, text: string): string {
  return hasColour ? `\x1b[${codes[style]}m${text}\x1b[0m` : text;
}

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

export function printJson(value: unknown): void {
  print(stringify(value));
}

/** Replaces the line of progress; with no text, clears it. */
export function progress(text = ""): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}
