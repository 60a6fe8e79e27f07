/** What is copied from an interpreter's window brings its prompts and commands along. */
import { isComment, linesOf } from "./lines.js";
import { type Reading, quote } from "./reading.js";

/** Python, IPython, Mathematica, MATLAB, Octave and Julia. R's ">" counts only before code. */
const PROMPT: RegExp =
  /^\s*(?:(?:>>>|In ?\[\d+\]:=?|K?>>|octave(?::\d+)?>|julia>)(?: |$)|>(?:\s*$| (?=[\p{L}.(][\w.]*\s*(?:$|[<=([$%*/^]|[+-] ))))/u;
const CONTINUATION: RegExp = /^\s*(?:\.\.\.:?|\+)(?: |$)/;
const LABEL: RegExp = /^\s*Out ?\[\d+\](?::|(?:\/\/\w+)?=) ?/;

const depth = (text: string): number =>
  text.replace(/[^([{]/g, "").length - text.replace(/[^)\]}]/g, "").length;

function isSession(text: string): boolean {
  const tail: string = text.slice(-200).trimEnd().split("\n").at(-1)!;
  if (PROMPT.exec(tail)?.[0] === tail) return true;
  for (const line of linesOf(text)) {
    if (!isComment(line.text)) return PROMPT.test(line.text) || LABEL.test(line.text);
  }
  return false;
}

/**
 * The output of a session, on its own lines; or, if nothing was printed, the commands.
 * Any other text comes back as it is.
 */
export function withoutPrompts(text: string, reading: Reading): string {
  if (!isSession(text)) return text;
  const [output, commands]: string[][] = [[], []];
  let over: boolean = false;
  let open: number = 0;
  let printed: boolean = false;
  for (const line of linesOf(text)) {
    if (isComment(line.text)) output[line.number - 1] = line.text;
    else if (PROMPT.test(line.text) || open > 0) {
      commands[line.number - 1] = line.text.replace(open > 0 ? CONTINUATION : PROMPT, "");
      open = Math.max(0, open + depth(commands[line.number - 1]));
      if (printed) over = true;
    } else if (over) {
      throw reading.error(line.number, `${quote(line.text)} is a second output; give one matrix`);
    } else {
      // Spaces for the label keep a table's first line in its place.
      output[line.number - 1] = line.text.replace(LABEL, (label) => " ".repeat(label.length));
      printed ||= /\S/.test(output[line.number - 1]);
    }
  }
  reading.note(undefined, `passed over the prompts${printed ? " and commands" : ""}`);
  return (printed ? output : commands).join("\n");
}
