/** Where a figure parts from the right value, and how that is marked. */
import { Big } from "../../procedures/machines/libraries.js";

/**
 * The position in `figure` of its first wrong digit: the first whose unit is less than twice the
 * distance from `right`. Undefined if every digit holds.
 */
export function firstWrongDigit(figure: string, right: string): number | undefined {
  const error = Big(figure).minus(right).abs().times(2);
  const [mantissa, exponent = "0"] = figure.split("e");
  let place = Number(exponent) + mantissa.replace("-", "").split(".")[0].length;
  for (let position = 0; position < mantissa.length; position++) {
    if (!/\d/.test(mantissa[position])) continue;
    if (error.gt(`1e${--place}`)) return position;
  }
  return undefined;
}

/** The figure, with room for a sign and with brackets round the digit at that position. */
export function bracketed(figure: string, at?: number): string {
  const text =
    at === undefined ? figure : `${figure.slice(0, at)}[${figure[at]}]${figure.slice(at + 1)}`;
  return figure.startsWith("-") ? text : ` ${text}`;
}
