/** The form of a trace, `h[2,1] = 1.5000000000000000e+00`, and the looser ones that a port may print. */
import { InputError } from "../../../procedures/algol/errors.js";
import { valueOf } from "../../protocol/plain/words.js";
import { linesOf } from "../stored.js";
import type { Precision, Statement } from "../types.js";
import { labelOf, type Step } from "./trace.js";

/** The significant digits that tell any two numbers apart. */
export const DIGITS: Record<Precision, number> = { double: 17, single: 9 };

/** A real is written as C's `%.16e` or `%.8e` writes it. */
export function shownValue({ type, value }: Step, precision: Precision): string {
  if (type !== "real" || typeof value !== "number") return String(value);
  const sign = Object.is(value, -0) ? "-" : "";
  return sign + value.toExponential(DIGITS[precision] - 1).replace(/(?<=e.)\d$/, "0$&");
}

export const shownStatement = ({ procedure, line, source }: Statement, subject: string): string =>
  `line ${line}${procedure === subject ? "" : ` of ${procedure}`}: ${source}`;

export interface Print {
  /** Its line in the file, and the text there. */
  number: number;
  text: string;
  /** In lower case, as `h` and `h[2,1]`. */
  variable: string;
  label: string;
  /** True is 1, and false 0. */
  value: number;
  /** How many significant digits are written. */
  digits: number;
}

function numberIn(word: string): Pick<Print, "value" | "digits"> | undefined {
  const read = valueOf(word);
  if (read === undefined) return undefined;
  if (read === null) return { value: Number(word.replace(/inf.*/, "Infinity")), digits: 0 };
  const digits = typeof read === "string" ? read.replace(/e.*|\D/g, "").replace(/^0+/, "") : "";
  return { value: Number(read), digits: digits.length };
}

function printOf(text: string, number: number, file: string): Print {
  const [left, right, ...more] = text.toLowerCase().split(/:?=/);
  const [variable = "", ...subscripts] = left.split(/[\s[\](),]+/).filter(Boolean);
  const word = right?.trim() ?? subscripts.pop() ?? "";
  const isPlace =
    /^[a-z][\w.]*$/.test(variable) &&
    subscripts.length <= 2 &&
    subscripts.every((i) => /^[-+]?\d+$/.test(i));
  const value = isPlace && more.length === 0 && numberIn(word);
  if (!value)
    throw new InputError(
      `${file}, line ${number}: "${text.slice(0, 60)}" is not a name, its subscripts and a value, as in h[2,1] = 0.5`,
    );
  return { number, text, variable, label: labelOf(variable, subscripts.map(Number)), ...value };
}

/** What follows `!` or `#` on a line is a comment. */
export function readPrints(whole: string, file: string): Print[] {
  const prints = linesOf(whole.replace(/[!#].*/g, "")).map(({ text, number }) =>
    printOf(text.replace(/\s+/g, " "), number, file),
  );
  if (prints.length === 0) throw new InputError(`${file} holds no prints`);
  return prints;
}
