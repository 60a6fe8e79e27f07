/** Printed figures: how a value is laid out like one. */
import { Big } from "../../procedures/machines/libraries.js";
import type { Machine } from "../../procedures/machines/machine.js";
import type { Series } from "../book/schema.js";
import { exactValue } from "./run.js";

interface Layout {
  /** The number of digits after the point. */
  places: number;
  exponent?: number;
  /** One digit before the point and an exponent: the exponent then follows the value. */
  floating: boolean;
}

function layoutOf(printed: string): Layout {
  const [mantissa, exponent] = printed.split("e");
  const [whole, fraction = ""] = mantissa.replace("-", "").split(".");
  const normalised = /^[1-9]$/.test(whole) || Big(printed).eq(0);
  return {
    places: fraction.length,
    exponent: exponent === undefined ? undefined : Number(exponent),
    floating: exponent !== undefined && normalised,
  };
}

/** What one unit in the last printed place is worth. */
export function lastPlace(printed: string): number {
  const { places, exponent = 0 } = layoutOf(printed);
  return 10 ** (exponent - places);
}

/** Whether a value within `bound` of the figure has at least its first digit. */
export const leavesDigit = (bound: number, printed: string): boolean =>
  bound < Math.abs(Number(printed)) / 10;

/** x as the machine would have printed it in the place of `printed`. */
export function printLike(
  printed: string,
  x: unknown,
  machine: Machine,
  { rounding, decimals }: Pick<Series, "rounding" | "decimals"> = {},
): string {
  const { places, exponent: given, floating } = layoutOf(printed);
  const value = exactValue(machine, x);
  const exact = decimals === undefined ? value : value.round(decimals, Big.roundHalfUp);
  const place = (floating ? exact.e : (given ?? 0)) - places;
  const shown =
    !rounding && machine.holds(x)
      ? machine.print(x, place)
      : exact.round(-place, rounding === "cut" ? Big.roundDown : Big.roundHalfUp).toString();

  const size = Big(shown).abs();
  const exponent = floating ? size.e : given;
  const digits = size.times(`1e${-(exponent ?? 0)}`).toFixed(places);
  // Whether a zero has a sign is the printer's habit, not a digit of the result.
  const negative = size.eq(0)
    ? Big(printed).eq(0) && printed.startsWith("-") && exact.lt(0)
    : shown.startsWith("-");
  return (negative ? "-" : "") + digits + (exponent === undefined ? "" : `e${exponent}`);
}
