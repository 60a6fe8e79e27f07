/** A procedure's code: the bare listing, what each option changes in it, and the source of both. */
import { count } from "../../../procedures/algol/plural.js";
import type { Hunk } from "../../book/listing-types.js";
import type { Emendation } from "../../book/schema.js";
import { evidenceKinds } from "../../book/terms.js";
import type { Procedure, Source } from "../content.js";
import { content } from "./content.js";
import { h, joined, type Child } from "./dom.js";
import { procedureLink } from "./routes.js";
import { capital, prose, quiet, scroller, section, sentence } from "./typography.js";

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

function emendation({ where, scanned, adopted, reason, evidence }: Emendation): HTMLElement {
  const reading = (name: string, text: string): Child => [
    h("dt", {}, name),
    h("dd", {}, h("samp", {}, text)),
  ];
  return h(
    "article",
    { class: "entry emendation" },
    h("h3", {}, prose(capital(where))),
    h("dl", {}, reading("Scanned", scanned), reading("Adopted", adopted)),
    h(
      "p",
      {},
      prose(sentence(reason)),
      h("span", { class: "quiet" }, " Evidence: ", prose(evidenceKinds[evidence]), "."),
    ),
  );
}

export function listingSections(procedure: Procedure): Child[] {
  const { listing, file, calls, helpers, emendations } = procedure;
  const folded = (name: string): Child => {
    const source = content.sources.find((one) => one.file === name)!;
    return h("details", {}, h("summary", {}, h("code", {}, name)), coloured(name, source));
  };
  return [
    section("Listing", [
      quiet(
        "The translation, with no option, guard or heading in it.",
        emendations.length > 0 &&
          ` It departs from the scan of the book in ${count(emendations.length, "place")}, given beneath it.`,
        calls.length > 0 && [" It draws on ", joined(calls.map(procedureLink)), "."],
      ),
      coloured("Listing", listing),
    ]),
    emendations.length > 0 &&
      section("Emendations", [
        quiet(
          "A fault here may be the scanner’s or the printer’s, so none is counted as an erratum.",
        ),
        emendations.map(emendation),
      ]),
    difference("As it was run", "asRun", listing.differences.asRun),
    difference("As amended", "amended", listing.differences.amended),
    section("Source", [file, ...helpers].map(folded)),
  ];
}
