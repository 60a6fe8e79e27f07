/** Results go to stdout and progress to stderr; colour and progress only on a terminal. */
import { stringify } from "../protocol/values.js";
import { escaped, escapedJson } from "../text/escape.js";
import { pour } from "../text/pieces.js";

export const hasColour: boolean = process.stdout.isTTY === true && process.stdout.hasColors();

const codes = { bold: 1, dim: 2, red: 31, green: 32 };

export function styled(style: keyof typeof codes, text: string): string {
  return hasColour ? `\x1b[${codes[style]}m${text}\x1b[0m` : text;
}

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

export function printJson(value: unknown): void {
  print(escapedJson(stringify(value)));
}

/** As `print`, for as many lines as there may be. */
export function printAll(lines: Iterable<string>): Promise<void> {
  function* ended(): Generator<string> {
    for (const line of lines) yield `${line}\n`;
  }
  return pour(ended(), process.stdout);
}

/** What `stringify` gives, cut after each row of a matrix. */
function* jsonPieces(value: unknown): Generator<string> {
  const isMatrix = Array.isArray(value) && Array.isArray(value[0]);
  if (!isMatrix && value?.constructor !== Object) return yield escapedJson(stringify(value));
  let before = "";
  yield isMatrix ? "[" : "{";
  for (const [key, member] of Object.entries(value as object)) {
    if (member === undefined) continue;
    yield isMatrix ? before : `${before}${JSON.stringify(key)}:`;
    yield* jsonPieces(member);
    before = ",";
  }
  yield isMatrix ? "]" : "}";
}

/** As `printJson`, for a reply with matrices of any size. */
export async function printLongJson(value: object): Promise<void> {
  await pour(jsonPieces(value), process.stdout);
  print("");
}

/** What was passed over or assumed, or what is to come. */
export function note(text: string): void {
  progress();
  console.error(`handbook: note: ${escaped(text)}`);
}

/** Replaces the line of progress; with no text, clears it. */
export function progress(text = ""): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${escaped(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}
