/** Mathematica's lists, which are also C's initialisers. */
import type { Line } from "../lines.js";
import type { Page } from "../page.js";
import type { MatrixData, Reading } from "../reading.js";
import { readBrackets } from "./brackets.js";

const OPENING: RegExp = /^\s*(?:\w{1,99}\s*=\s*)?\{\s*(?:\{\s*)?[-+.\dI]/;

/**
 * Only commas part entries, for a space multiplies; so each is put in quotes. Its line ends move
 * behind it, and later lines keep their numbers.
 */
function quoted(entry: string): string {
  if (!/\S/.test(entry)) return entry;
  const [before] = /^\s*/.exec(entry)!;
  const rest: string = entry.slice(before.length);
  const numeral: string = rest
    .replace(/\\\n\s*/g, "")
    .replace(/\s+/g, " ")
    .replace(/`{1,2}[\d.]*/g, "")
    .replace(/\*\^| ?[*×] ?10\^/g, "e")
    .replace(/\((?:([\d.]+)[* ])?I\)\/(\d+)|\bI\/(\d+)/, (_, p = "1", q, r) => `${p}/${q ?? r}i`)
    .replace(/\bI\b/, "i");
  return `${before}"${numeral.replaceAll('"', "'").trim()}"${rest.replace(/[^\n]/g, "")}`;
}

export function readMathematica(page: Page, reading: Reading): MatrixData | undefined {
  const first: Line | undefined = page.head[0];
  if (!first || !OPENING.test(page.text.slice(first.offset))) return undefined;
  const text: string = page.textFrom(first);
  const closed: boolean = text.lastIndexOf("}") > text.lastIndexOf("{");
  const [start, end] = [text.indexOf("{"), closed ? text.lastIndexOf("}") + 1 : text.length];
  const list: string = text
    .slice(start, end)
    .replace(/[^{},]+|[{}]/g, (piece) =>
      piece === "{" ? "[" : piece === "}" ? "]" : quoted(piece),
    );
  // To the reader of brackets "//" begins a comment; here it applies a function.
  const rest: string = text
    .slice(end)
    .replace(/\/\/\s*(?:Matrix|Table|Input)Form\b/, "")
    .replace("//", "/ /");
  const flat: boolean = !/^\[\s*\[/.test(list) && list.indexOf("]") === list.length - 1;
  const lines: string = text.slice(0, start).replace(/[^\n]/g, "");
  return readBrackets(lines + (flat ? `[${list}]` : list) + rest, first.number, reading);
}
