/** How KDF9's ALGOL printed a real in its floating layout. All of it is done in 48-bit integers. */
import { exponentOf, ldexp } from "./doubles.js";

/** 1.024 and 0.8 with their reciprocals, times 2^46: they trade 2^10 for 10^3, and 2^3 for 10. */
const TRADES = [
  { bits: 10, digits: 3, up: 72057594037928n, down: 125n << 39n },
  { bits: 3, digits: 1, up: 56294995342131n, down: 5n << 44n },
];

/** 10^-1, 10^-2, 10^-4 and 10^-8, times 2^47. */
const TENTHS = [14073748835533n, 1407374883553n, 14073748836n, 1407375n];

/** The most digits that the layout allows. */
const MOST_DIGITS = 12;

/** |a| as m × 2^-47 × 10^p, with m at least 2^47. */
function toDecimal(a: number): { m: bigint; p: number } {
  const e = exponentOf(a);
  let m = BigInt(ldexp(Math.abs(a), 46 - e));
  let r = Math.abs(e);
  let p = 0;
  for (const { bits, digits, up, down } of TRADES) {
    for (; r >= bits; r -= bits) {
      m = (m * (e >= 0 ? up : down) + (1n << 45n)) >> 46n;
      p += e >= 0 ? digits : -digits;
    }
  }
  m <<= BigInt(e >= 0 ? 1 + r : 1 - r);
  for (; m < 1n << 47n; p--) m *= 10n;
  return { m, p };
}

/** Half a unit in the last of n digits, times 2^43. */
function halfUnit(n: number): bigint {
  let h = 1n << 46n;
  for (const [bit, tenth] of TENTHS.entries()) {
    if (((n - 1) >> bit) & 1) h = (h * tenth + (1n << 46n)) >> 47n;
  }
  return (h + 8n) >> 4n;
}

/** The numeral that is printed for a down to 10^place; none for zero, or if no layout has that place. */
export function write(a: number, place: number): string | undefined {
  if (a === 0) return undefined;
  const decimal = toDecimal(a);
  let { p } = decimal;
  const n = p - place + 1;
  if (n < 1 || n > MOST_DIGITS) return undefined;
  let y = (decimal.m >> 4n) + halfUnit(n);
  if (y >= 10n << 43n) {
    y /= 10n;
    p++;
  }
  const digits = (y * 10n ** BigInt(n - 1)) >> 43n;
  return String(Math.sign(a) * Number(`${digits}e${p - n + 1}`));
}
