/** Fractions of BigInts. They share no code with the machines that they check. */
export interface Ratio {
  n: bigint;
  d: bigint;
}

export const ratio = (n, d = 1n): Ratio => (d < 0n ? { n: -n, d: -d } : { n: BigInt(n), d });
export const ZERO = ratio(0);
export const HALF = ratio(1, 2n);

export const neg = (x) => ratio(-x.n, x.d);
export const abs = (x) => (x.n < 0n ? neg(x) : x);
export const plus = (x, y) =>
  x.d % y.d === 0n ? ratio(x.n + y.n * (x.d / y.d), x.d) : ratio(x.n * y.d + y.n * x.d, x.d * y.d);
export const minus = (x, y) => plus(x, neg(y));
export const times = (x, y) => ratio(x.n * y.n, x.d * y.d);
export const over = (x, y) => ratio(x.n * y.d, x.d * y.n);
export const sign = (x) => (x.n < 0n ? -1 : x.n > 0n ? 1 : 0);
export const order = (x, y) => sign(ratio(x.n * y.d - y.n * x.d));
export const floor = (x) => (x.n - (((x.n % x.d) + x.d) % x.d)) / x.d;

export const power = (base, k) =>
  k >= 0 ? ratio(BigInt(base) ** BigInt(k)) : ratio(1, BigInt(base) ** BigInt(-k));

/** n × 2^k. */
export const scaled = (n, k) => times(ratio(n), power(2, k));

/** The e with radix^(e-1) ≤ |x| < radix^e. */
export function exponent(x, radix = 2) {
  const hexDigits = abs(x).n.toString(16).length - x.d.toString(16).length;
  let e = Math.floor((4 * (hexDigits - 1)) / Math.log2(radix));
  while (order(abs(x), power(radix, e)) >= 0) e++;
  return e;
}

/** The integer that a rounding makes of x. */
export function whole(x, rounding): bigint {
  const below = floor(x);
  const rest = minus(x, ratio(below));
  if (rest.n === 0n) return below;
  const side = order(rest, HALF);
  const odd = below % 2n !== 0n;
  const up = {
    "ties-even": side > 0 || (side === 0 && odd),
    "ties-away": side > 0 || (side === 0 && x.n > 0n),
    "ties-up": side >= 0,
    chop: x.n < 0n,
    floor: false,
    ceiling: true,
    odd: !odd,
  }[rounding];
  return up ? below + 1n : below;
}

export const toMultiple = (x, unit, rounding) => times(ratio(whole(over(x, unit), rounding)), unit);

/** A fraction so near the root of x that no rounding to `bits` bits can tell them apart. */
export function nearRoot(x, bits) {
  if (x.n === 0n) return x;
  const k = bits + 8 - Math.floor(exponent(x) / 2);
  const square = times(x, power(4, k));
  const limit = floor(square);
  let r = 0n;
  for (let bit = 1n << BigInt(bits + 10); bit > 0n; bit >>= 1n)
    if ((r + bit) ** 2n <= limit) r += bit;
  return times(plus(ratio(r), order(ratio(r * r), square) === 0 ? ZERO : HALF), power(2, -k));
}

export function fromNumeral(text) {
  const [digits, e = "0"] = text.split("e");
  const [before, after = ""] = digits.split(".");
  return times(ratio(before + after), power(10, Number(e) - after.length));
}

export function fromDouble(x) {
  if (!Number.isFinite(x)) throw new Error(`${x} is not finite`);
  let k = 0;
  for (; !Number.isInteger(x); k -= 16) x *= 65536;
  return scaled(x, k);
}

/** The numeral of a fraction whose denominator divides a power of ten. */
export function toNumeral(x) {
  const k = x.d.toString(2).length;
  return `${(x.n * 10n ** BigInt(k)) / x.d}e-${k}`;
}
