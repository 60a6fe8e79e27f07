/** The words for what the headings and the reference data declare, wherever it is shown. */
import type { Heading } from "../../procedures/algol/heading.js";
import type { Defect, Emendation } from "./schema.js";

export const defectClasses: Record<
  NonNullable<Defect["class"]>,
  { name: string; meaning: string }
> = {
  slip: { name: "A slip", meaning: "It shows on ordinary input" },
  extreme: {
    name: "An extreme case",
    meaning: "It needs the ends of the machine's range, or input that the book excludes",
  },
  limit: { name: "A limit", meaning: "The book states it, or it belongs to the method" },
};

export const evidenceKinds: Record<Emendation["evidence"], string> = {
  text: "the book's own text",
  sibling: "a sister procedure",
  mathematics: "the mathematics",
  run: "only that the tables come out",
};

export const amendmentEffects: Record<NonNullable<Heading["amendment"]>, string> = {
  "keeps-bits":
    "On ordinary input that meets no defect, the amended form gives the listing's results to the last bit.",
  "changes-bits":
    "The amended form can differ from the listing even on ordinary input that meets no defect.",
};

export function remedyOf({ remedy }: Defect): [label: string, text: string] {
  return "amended" in remedy ? ["Amended", remedy.amended] : ["Not amended", remedy.limit];
}
