/** Reads words and numbers as Fortran's `WRITE (*,*)` and C's `printf` write them. */
import { InputError } from "../../../procedures/algol/errors.js";

/** Fortran may write D for E, and drops the letter before an exponent of three digits. */
const NUMERAL = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+))(?:(?:[edq]|(?=[-+]))([-+]?\d+))?$/i;
const NOT_FINITE = /^[-+]?(nan[qs]?(\(\w*\))?|inf(inity)?)$/i;
const LOGICAL = /^\.?(?:(t|true)|f|false)\.?$/i;

export const quoted = (word: string | undefined): string =>
  word === undefined ? "nothing" : JSON.stringify(word.slice(0, 40));

/** A numeral in JavaScript's spelling, a Boolean, `null` for NaN and Infinity, or undefined. */
export function valueOf(word: string): string | boolean | null | undefined {
  const [, mantissa, exponent] = NUMERAL.exec(word) ?? [];
  if (mantissa) return exponent ? `${mantissa}e${exponent}` : mantissa;
  if (NOT_FINITE.test(word)) return null;
  const logical = LOGICAL.exec(word);
  return logical ? logical[1] !== undefined : undefined;
}

export class Words {
  private position = 0;
  private repeated = { word: "", times: 0 };

  constructor(private readonly text: string) {}

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found?.[0];
  }

  /** Some compilers part values by commas, and write 3*0.0 for three zeros. */
  next(): string | undefined {
    if (this.repeated.times > 0) {
      this.repeated.times--;
      return this.repeated.word;
    }
    const found = this.match(/[^\s,]+/g);
    const [, times, word] = /^([1-9]\d*)\*([^*]+)$/.exec(found ?? "") ?? [];
    if (!word) return found;
    this.repeated = { word, times: Number(times) - 1 };
    return word;
  }

  restOfLine(): string {
    return this.match(/.*/y)?.trim() ?? "";
  }

  wholeNumber(what: string): number {
    const word = this.next();
    if (word !== undefined && /^\d{1,9}$/.test(word)) return Number(word);
    throw new InputError(`${what} must be a whole number, but is ${quoted(word)}`);
  }
}
