/** What a text leaves open and an option settles: as data for a page, and in words for a terminal. */
import { InputError } from "../../procedures/algol/errors.js";

export type DecimalMark = "point" | "comma";

/** Each is found from the text if omitted. A form that declares it takes no notice of the option. */
export interface TableOptions {
  decimal?: DecimalMark;
  header?: boolean;
  rowNames?: boolean;
}

export interface Choice {
  /** To be added to the options of the next reading. */
  options: TableOptions;
  /** What the user would be saying, such as "the line is a header". */
  meaning: string;
}

export interface Doubt {
  /** The place and the cause, with no word of flags. */
  question: string;
  choices: Choice[];
}

export const HEADER: Choice = { options: { header: true }, meaning: "the line is a header" };
export const NO_HEADER: Choice = { options: { header: false }, meaning: "the line is a row" };
export const ROW_NAMES: Choice = {
  options: { rowNames: true },
  meaning: "the first column holds names",
};
export const NO_ROW_NAMES: Choice = {
  options: { rowNames: false },
  meaning: "the first column belongs to the matrix",
};

export function decimalChoice(
  decimal: DecimalMark,
  meaning: string = `the ${decimal} marks decimals`,
): Choice {
  return { options: { decimal }, meaning };
}

function flagsOf({ decimal, header, rowNames }: TableOptions): string {
  const flag = (name: string, on?: boolean): string[] =>
    on === undefined ? [] : [`--${on ? "" : "no-"}${name}`];
  const mark: string[] = decimal ? [`--decimal ${decimal}`] : [];
  return [...mark, ...flag("header", header), ...flag("row-names", rowNames)].join(" ");
}

export function inWords({ question, choices }: Doubt): string {
  const ways: string[] = choices.map(({ options, meaning }) => `${flagsOf(options)} if ${meaning}`);
  return ways.length === 0 ? question : `${question}; give ${ways.join(", or ")}`;
}

/** A refusal that any one of `doubt.choices` lifts. */
export class DoubtError extends InputError {
  constructor(readonly doubt: Doubt) {
    super(inWords(doubt));
  }
}
