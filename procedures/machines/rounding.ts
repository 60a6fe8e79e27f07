const isOdd = (n: number): boolean => Math.floor(n / 2) * 2 !== n;

/** Each way of rounding, as the integer that it makes of q. The common ones do not branch. */
export const roundings = {
  "ties-even": (q: number): number => {
    const n = Math.round(q);
    return n - q === 0.5 && isOdd(n) ? n - 1 : n;
  },
  "ties-away": (q: number): number => {
    const n = Math.trunc(q);
    return n + Math.trunc(2 * (q - n));
  },
  "ties-up": (q: number): number => {
    const n = Math.floor(q);
    return n + Math.floor(2 * (q - n));
  },
  chop: Math.trunc,
  floor: Math.floor,
  ceiling: Math.ceil,
  odd: (q: number): number => {
    const n = Math.floor(q);
    return n === q ? n : 2 * Math.floor(n / 2) + 1;
  },
};

export type Rounding = keyof typeof roundings;

export const roundingInWords: Record<Rounding, string> = {
  "ties-even": "rounded to nearest, ties to even",
  "ties-away": "rounded to nearest, ties away from zero",
  "ties-up": "rounded to nearest, ties upward",
  chop: "chopped toward zero",
  floor: "rounded downward",
  ceiling: "rounded upward",
  odd: "rounded to odd",
};

/** Whether 1 + half a unit exceeds 1 as a tie, which makes `macheps` half a unit. */
export function tieRaisesOne(rounding: Rounding): boolean {
  return rounding === "ties-away" || rounding === "ties-up";
}
