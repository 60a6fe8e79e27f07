/** Each machine's rules as docs/machines.md states them, in exact fractions. Slow and plain. */
import {
  abs,
  exponent,
  floor,
  fromNumeral,
  HALF,
  minus,
  nearRoot,
  neg,
  order,
  over,
  plus,
  power,
  ratio,
  scaled,
  sign,
  times,
  toMultiple,
  whole,
  ZERO,
} from "./ratio.js";

export class Overflow extends Error {}

/** Every result exact, then rounded once. */
export function plainRules({
  radix,
  bits,
  rounding,
  minExponent,
  maxExponent,
  twosComplement = false,
}) {
  const unit = (x, length = bits) => times(power(radix, exponent(x, radix)), power(2, -length));
  const round = (x, how = rounding, length = bits) =>
    x.n === 0n ? ZERO : toMultiple(x, unit(x, length), how);
  const stored = (x) => {
    const e = exponent(x, radix);
    return twosComplement && order(x, neg(power(2, e - 1))) === 0 ? e - 1 : e;
  };
  const limit = (x) => {
    if (x.n === 0n || stored(x) < minExponent) return ZERO;
    if (stored(x) > maxExponent) throw new Overflow();
    return x;
  };
  return {
    radix,
    bits,
    minExponent,
    maxExponent,
    unit,
    round,
    stored,
    limit,
    add: (a, b) => limit(round(plus(a, b))),
    sub: (a, b) => limit(round(minus(a, b))),
    mul: (a, b) => limit(round(times(a, b))),
    div: (a, b) => limit(round(over(a, b))),
    sqrt: (a) => limit(round(nearRoot(a, bits))),
    neg: (a) => limit(neg(a)),
    abs: (a) => limit(abs(a)),
    compare: order,
    /** What a double-length sum keeps after each term. */
    keep: (s) => s,
  };
}

const plain = (radix, bits, rounding, minExponent, maxExponent, twosComplement = false) =>
  plainRules({ radix, bits, rounding, minExponent, maxExponent, twosComplement });

const bySize = (a, b) => (order(abs(a), abs(b)) >= 0 ? [a, b] : [b, a]);
const withSub = (rules) => ({ ...rules, sub: (a, b) => rules.add(a, neg(b)) });

function kdf9() {
  const { round, limit, stored, unit } = plain(2, 39, "ties-up", -128, 127, true);
  const fraction = (x) => floor(times(x, power(2, 39 - stored(x))));
  function sub(a, b) {
    const x = minus(a, b);
    if (a.n === 0n || b.n === 0n || x.n === 0n) return limit(x);
    const tie = order(minus(round(x), x), times(unit(x), HALF)) === 0;
    const cancelled = order(abs(x), power(2, stored(a) - 1)) < 0;
    const near = [3, 4, 5, 6].includes(stored(a) - stored(b));
    const clear = ((fraction(b) % 16n) + 16n) % 16n < 8n;
    return limit(tie && cancelled && near && clear ? minus(round(x), unit(x)) : round(x));
  }
  return {
    ...plain(2, 39, "ties-up", -128, 127, true),
    sub,
    compare: (a, b) => sign(sub(a, b)),
    div: (a, b) =>
      a.n === 0n ? ZERO : limit(round(plus(over(a, b), over(scaled(127, stored(a) - 53), abs(b))))),
    sqrt(a) {
      if (a.n === 0n) return ZERO;
      const e = stored(a);
      const m = fraction(a) * (e % 2 === 0 ? 16n : 32n);
      let x = 2n * m + 16335752117124n;
      const q = () => whole(ratio(m * 2n ** 47n, x), "ties-up");
      x = x + q();
      x = (x + 2n) / 4n + q();
      x = x + q();
      return round(scaled(x, Math.floor(e / 2) + 1 - 47));
    },
    keep: (s) => round(s, "floor", 78),
  };
}

function b5000() {
  const rules = plain(8, 39, "ties-away", -50, 76);
  function result(x) {
    if (x.n === 0n) return ZERO;
    const allSevens = floor(over(abs(x), rules.unit(x))) === 8n ** 13n - 1n;
    return rules.limit(rules.round(x, allSevens ? "chop" : "ties-away"));
  }
  return { ...rules, mul: (a, b) => result(times(a, b)), div: (a, b) => result(over(a, b)) };
}

/** The sum when the smaller operand is first cut to `length` bits of the larger. */
const alignedSum = (rules, length, alignment) => (a, b) => {
  const [large, small] = bySize(a, b);
  if (small.n === 0n) return large;
  const sum = plus(large, toMultiple(small, rules.unit(large, length), alignment));
  return rules.limit(rules.round(sum, "chop"));
};

function univac1108() {
  const rules = plain(2, 27, "chop", -128, 127);
  const add = alignedSum(rules, 27, "chop");
  function sqrt(a) {
    if (a.n === 0n) return ZERO;
    const k = Math.ceil(exponent(a) / 2);
    const w = over(a, power(4, k));
    const [slope, height] = order(w, HALF) < 0 ? [28, 9] : [18, 14];
    const step = (y) => times(add(y, rules.div(w, y)), HALF);
    const guess = rules.round(plus(times(scaled(slope, -5), w), scaled(height, -5)));
    return times(step(step(guess)), power(2, k));
  }
  return withSub({ ...rules, add, sqrt });
}

function cdc1604() {
  const rules = plain(2, 36, "ties-away", -1023, 1023);
  const parts = (x) => ({ X: floor(over(abs(x), rules.unit(x))), e: exponent(x) - 36 });
  const signed = (a, b, n, e) => rules.limit(scaled(BigInt(sign(a) * sign(b)) * n, e));
  const add = alignedSum(rules, 36, "ties-away");
  function mul(a, b) {
    if (a.n === 0n || b.n === 0n) return ZERO;
    const [x, y] = [parts(a), parts(b)];
    return signed(a, b, (x.X * y.X + 2n ** 35n) / 2n ** 36n, x.e + y.e + 36);
  }
  function div(a, b) {
    if (a.n === 0n) return ZERO;
    const [x, y] = [parts(a), parts(b)];
    let q = (x.X * 2n ** 36n) / y.X;
    if (b.n < 0n) q += 1n;
    if (q >= 2n ** 36n) q -= q % 2n;
    return signed(a, b, q, x.e - y.e - 36);
  }
  function sqrt(a) {
    if (a.n === 0n) return ZERO;
    const k = Math.floor(exponent(a) / 2);
    const w = over(a, power(4, k));
    const [c1, c2] = ["3.090316", "8.550053"].map((text) => rules.round(fromNumeral(text)));
    const step = (y) => times(add(y, div(w, y)), HALF);
    return times(step(step(add(c1, neg(div(c2, add(w, c1)))))), power(2, k));
  }
  return withSub({ ...rules, add, mul, div, sqrt });
}

function elliott503() {
  const rules = plain(2, 29, "odd", -256, 255, true);
  function sqrt(a) {
    if (a.n === 0n) return ZERO;
    const k = Math.ceil(exponent(a) / 2);
    const x = over(a, power(4, k));
    const step = (y) => times(rules.add(rules.div(x, y), y), HALF);
    return times(step(step(step(rules.add(times(x, HALF), scaled(469010429, -30))))), power(2, k));
  }
  return { ...rules, sqrt };
}

function ibm360(guard) {
  const rules = plain(16, 56, "chop", -64, 63);
  const { round, unit, limit, div } = rules;
  const add = alignedSum(rules, guard ? 60 : 56, "chop");
  function mul(a, b) {
    if (a.n === 0n || b.n === 0n) return ZERO;
    if (guard) return rules.mul(a, b);
    return limit(
      toMultiple(times(a, b), power(16, exponent(a, 16) + exponent(b, 16) - 14), "chop"),
    );
  }
  const short = (v) => round(v, "chop", 24);
  const half = (v, n) => (v.n === 0n ? v : toMultiple(times(v, HALF), unit(v, 4 * n), "chop"));
  function sqrt(x) {
    if (x.n === 0n) return ZERO;
    const c = exponent(x, 16);
    const P = times(short(over(x, power(16, c))), scaled(0xe38e39, -24));
    const L = whole(over(P, unit(P)), "chop") % 16n ** 8n;
    let y = times(short(plus(short(P), scaled(0x38e38e, -24))), power(16, Math.ceil(c / 2)));
    if (c % 2 !== 0) y = short(over(y, ratio(4)));
    const S1 = short(plus(y, short(over(short(x), y))));
    const S2 = short(plus(half(S1, 6), short(over(short(x), half(S1, 6)))));
    y = plus(half(S2, 6), times(ratio(L), unit(S2)));
    y = half(add(y, div(x, y)), 14);
    return add(y, half(add(div(x, y), neg(y)), 14));
  }
  return withSub({ ...rules, add, mul, sqrt });
}

export const oldMachines = {
  kdf9: kdf9(),
  tr4: plain(16, 38, "ties-away", -127, 127),
  cdc1604: cdc1604(),
  b5000: b5000(),
  univac1108: univac1108(),
  elliott503: elliott503(),
  ibm360: ibm360(false),
  "ibm360-guard": ibm360(true),
};
