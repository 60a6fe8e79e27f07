import { exponentOf, pow2 } from "./doubles.js";
import { negativeRoot } from "./faults.js";
import type { Machine } from "./machine.js";
import { narrowMachine } from "./narrow.js";

const plain = narrowMachine({
  name: "elliott503",
  title: "Elliott 503",
  description: "29 bits, rounded to odd",
  bits: 29,
  digitBits: 1,
  minExponent: -256,
  maxExponent: 255,
  rounding: "odd",
  twosComplement: true,
});

const { add, mul, div } = plain;

/** The routine of Elliott's ALGOL for the 803: a linear guess on [1/4, 1), three Newton steps. */
function sqrt(a: number): number {
  if (a < 0) negativeRoot();
  if (a === 0) return 0;
  const k = Math.ceil(exponentOf(a) / 2);
  const x = a * pow2(-2 * k);
  let y = add(x / 2, 469010429 * pow2(-30));
  for (let step = 1; step <= 3; step++) y = add(div(x, y), y) / 2;
  return y * pow2(k);
}

/** 10^64, 10^32, ... 10, as the print routine holds them. */
const TENS = [407831525 * pow2(184), 330872243 * pow2(78), 298023223 * pow2(25), 1e8, 1e4, 100, 10];

/** 10^k, as the print routine forms it. */
function tenTo(k: number): number {
  const power = TENS.reduce((x, ten, i) => (Math.abs(k) & (64 >> i) ? mul(x, ten) : x), 1);
  return k < 0 ? div(1, power) : power;
}

/** The digits of the standard layout, FREEPOINT(8). The point stands among them or before them. */
const DIGITS = 8;
const BELOW_A_TENTH = 429496728 * pow2(-32);

/** The numeral that the standard layout gives for x > 0, of which `whole` digits precede the point. */
function freepoint(x: number): { numeral: string; whole: number } {
  let p = 0;
  // The fraction is log10(2).
  let k = Math.max(-76, Math.min(76, Math.floor((exponentOf(x) * 82746495227) / pow2(38))));
  for (;;) {
    p += k;
    x = mul(tenTo(-k), x);
    k = x <= BELOW_A_TENTH ? -1 : 1;
    if (x <= BELOW_A_TENTH || x >= 1) continue;
    if (p < 0) x = mul(tenTo(p), x);
    x = add(x, tenTo(-DIGITS) / 2);
    if (x < 1) break;
  }
  // The whole word is shifted, so the exponent field stays on the end of the fraction.
  const e = exponentOf(x);
  const word = BigInt(Math.floor(x * pow2(38) + (e + 256) * pow2(e)));
  const whole = Math.max(p, 0);
  return { numeral: `${(word * 10n ** BigInt(DIGITS)) >> 38n}e${whole - DIGITS}`, whole };
}

/**
 * By the print routine where `place` is the last of the standard layout, otherwise correctly
 * rounded. A negative number keeps its sign even if every digit shown is 0.
 */
function print(a: number, place: number): string {
  const x = Math.abs(a);
  const standard = x > 1e-70 && x < 10 ** DIGITS ? freepoint(x) : undefined;
  const fits = standard && standard.whole - DIGITS === place;
  return (a < 0 ? "-" : "") + (fits ? String(Number(standard.numeral)) : plain.print(x, place));
}

/** The Elliott 503. */
export const elliott503: Machine<number> = { ...plain, sqrt, print };
