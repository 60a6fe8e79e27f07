/** A procedure's code: the bare listing, what each option changes in it, and the source of both. */
import type { Hunk } from "../../book/listing-types.js";
import type { Procedure, Source } from "../content.js";
import { content } from "./content.js";
import { h, joined, type Child } from "./dom.js";
import { procedureLink } from "./routes.js";
import { quiet, scroller, section } from "./typography.js";

const block = (label: string, ...pieces: Child[]): HTMLElement =>
  scroller(label, h("pre", { class: "listing" }, h("code", {}, pieces)));

function coloured(label: string, { text, spans }: Source): HTMLElement {
  const pieces: Child[] = [];
  let done = 0;
  for (const [start, length, kind] of spans) {
    pieces.push(text.slice(done, start));
    done = start + length;
    pieces.push(h("span", { class: kind }, text.slice(start, done)));
  }
  return block(label, pieces, text.slice(done));
}

function marked(line: string): Child {
  if (line.startsWith(" ")) return `${line}\n`;
  return h(line.startsWith("+") ? "ins" : "del", {}, `${line}\n`);
}

function difference(title: string, option: string, hunks?: Hunk[]): Child {
  if (!hunks) return undefined;
  return section(title, [
    quiet("With ", h("code", {}, option), ", the lines marked + come in and those marked - go."),
    block(
      title,
      hunks.map(({ oldStart, lines }) => [
        h("span", { class: "place" }, `From line ${oldStart}:\n`),
        lines.map(marked),
      ]),
    ),
  ]);
}

export function listingSections({ listing, file, calls, helpers }: Procedure): Child[] {
  const folded = (name: string): Child => {
    const source = content.sources.find((one) => one.file === name)!;
    return h("details", {}, h("summary", {}, h("code", {}, name)), coloured(name, source));
  };
  return [
    section("Listing", [
      quiet(
        "The translation, with no option, guard or heading in it.",
        calls.length > 0 && [" It draws on ", joined(calls.map(procedureLink)), "."],
      ),
      coloured("Listing", listing),
    ]),
    difference("As it was run", "asRun", listing.differences.asRun),
    difference("As amended", "amended", listing.differences.amended),
    section("Source", [file, ...helpers].map(folded)),
  ];
}
