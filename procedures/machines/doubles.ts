/** Exact work on IEEE doubles: exponents, and the rounding errors of their operations. */

const powers = new Float64Array(2098);
for (let i = 0, p = Number.MIN_VALUE; i < powers.length; i++, p *= 2) powers[i] = p;

const word = new Float64Array([1]);
const halves = new Int32Array(word.buffer);
const HIGH = halves[0] === 0 ? 1 : 0;
const LOW = 1 - HIGH;

/** 2^k, for -1074 ≤ k ≤ 1023. */
export function pow2(k: number): number {
  return powers[k + 1074];
}

/** The e with 2^(e-1) ≤ |x| < 2^e; 0 for zero, and 1025 for infinities and NaN. */
export function exponentOf(x: number): number {
  word[0] = x;
  const biased = (halves[HIGH] >>> 20) & 0x7ff;
  return biased !== 0 ? biased - 1022 : subnormalExponent(x);
}

function subnormalExponent(x: number): number {
  return x === 0 ? 0 : exponentOf(x * pow2(64)) - 64;
}

/** x × 2^k for any integer k, rounded once if the result is subnormal. */
export function ldexp(x: number, k: number): number {
  return k >= -1074 && k <= 1023 ? x * pow2(k) : ldexpFar(x, k);
}

function ldexpFar(x: number, k: number): number {
  if (x === 0 || !Number.isFinite(x)) return x;
  const e = exponentOf(x);
  const fraction = x * pow2(-e >> 1) * pow2(-e - (-e >> 1));
  const target = Math.max(-1100, Math.min(1100, e + k));
  return fraction * pow2(target >> 1) * pow2(target - (target >> 1));
}

/** a + b - s exactly, where s is the double a + b (Knuth). */
export function sumError(a: number, b: number, s: number): number {
  const v = s - a;
  return a - (s - v) + (b - v);
}

/** a × b - p exactly, where p is the double a × b (Dekker). Not near either end of the range. */
export function productError(a: number, b: number, p: number): number {
  const ca = a * 134217729;
  const cb = b * 134217729;
  const ah = ca - (ca - a);
  const bh = cb - (cb - b);
  const al = a - ah;
  const bl = b - bh;
  return ah * bh - p + ah * bl + al * bh + al * bl;
}

// The operations below round to odd: an inexact result is that neighbour whose last bit is 1.
// Any further rounding to 51 bits or fewer then gives what it would give on the exact result.

/** |x| times this, added to x, gives the next double (Rump, Zimmermann, Boldo and Melquiond). */
const STEP = pow2(-53) + pow2(-105);

function toOdd(x: number, error: number): number {
  word[0] = x;
  const even = 1 - (halves[LOW] & 1);
  const direction = Number(error > 0) - Number(error < 0);
  return direction === 0 ? x : x + even * direction * STEP * Math.abs(x);
}

/** Rounding to odd never gives an infinity. */
const largest = (x: number): number => Math.sign(x) * Number.MAX_VALUE;

export function oddSum(a: number, b: number): number {
  const s = a + b;
  return toOdd(s, sumError(a, b, s));
}

export function oddProduct(a: number, b: number): number {
  const p = a * b;
  return Number.isFinite(p) ? toOdd(p, productError(a, b, p)) : largest(p);
}

export function oddQuotient(a: number, b: number): number {
  const q = a / b;
  const p = q * b;
  if (!Number.isFinite(q)) return largest(q);
  return toOdd(q, (a - p - productError(q, b, p)) * Math.sign(b));
}

export function oddRoot(a: number): number {
  const r = Math.sqrt(a);
  const p = r * r;
  return toOdd(r, a - p - productError(r, r, p));
}
