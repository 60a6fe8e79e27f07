/** Seeded operands, rich in ties, cancellation and the ends of the range. */
import fc from "fast-check";
import { fromDouble, fromNumeral, power, scaled, times, toNumeral, ZERO } from "./ratio.js";

export const valueOf = (machine, a) =>
  machine.fitsDouble ? fromDouble(a) : fromNumeral(machine.exact(a));

export const realOf = (machine, x) => machine.parse(toNumeral(x));

export function operands(rules, seed) {
  const { radix, bits, minExponent, maxExponent } = rules;
  const pool = fc.sample(fc.noBias(fc.nat(2 ** 30 - 1)), { seed, numRuns: 1009 });
  let at = 0;
  // A lagged Fibonacci stream on the pool.
  const below = (n) => {
    at = (at + 1) % 1009;
    pool[at] = (pool[at] + pool[(at + 607) % 1009] + pool[(at + 334) % 1009]) % 2 ** 30;
    return Math.floor((pool[at] / 2 ** 30) * n);
  };
  const between = (low, high) => low + below(high - low + 1);
  const pick = (...choices) => choices[below(choices.length)]();

  const top = 2n ** BigInt(bits);
  const bottom = top / BigInt(radix);
  const clamp = (m) => (m < bottom ? bottom : m >= top ? top - 1n : m);
  const bit = () => 1n << BigInt(below(bits));
  function dense() {
    let m = 0n;
    while (m < top << 8n) m = (m << 20n) + BigInt(below(2 ** 20));
    return bottom + (m % (top - bottom));
  }
  const fraction = () =>
    clamp(
      pick(
        dense,
        dense,
        () => dense() & -bit(),
        () => dense() & (-1n << BigInt(bits >> 1)),
        () => bottom + BigInt(below(40)),
        () => top - 1n - BigInt(below(3) * below(20)),
        () => bottom + bit() + BigInt(between(-1, 1)),
        () => top - bit(),
        () => bottom,
      ),
    );

  function real(m, e) {
    if (below(40) === 0) return ZERO;
    const within = Math.max(minExponent, Math.min(maxExponent, e));
    const size = times(scaled(below(2) ? m : -m, -bits), power(radix, within));
    return rules.limit(size);
  }

  const digits = Math.ceil(bits / Math.log2(radix));
  return {
    below,
    /** A real of moderate size. */
    moderate: (spread) => real(fraction(), between(-spread, spread)),
    pair() {
      const m = fraction();
      const usual = () => between(-4, 4);
      const e = pick(
        usual,
        usual,
        usual,
        usual,
        () => between(minExponent, maxExponent),
        () => minExponent + below(3),
        () => maxExponent - below(3),
      );
      const f = pick(
        usual,
        () => e,
        () => e + between(-2, 2),
        () => e - between(2, 7),
        () => e + between(-digits, digits),
        () => e + (below(2) ? 1 : -1) * (digits + between(-1, 2)),
        () => between(minExponent, maxExponent),
      );
      const n = pick(fraction, fraction, fraction, () => clamp(m + BigInt(between(-2, 2))));
      return [real(m, e), real(n, f)];
    },
  };
}
