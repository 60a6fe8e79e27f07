/** The machine of two doubles, against exact fractions. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { doubleDouble as m } from "../../procedures/machines/index.js";
import * as R from "./ratio.js";

const valueOf = (a) => R.plus(R.fromDouble(a.hi), R.fromDouble(a.lo));
const fraction = fc.oneof(
  fc.noBias(fc.bigInt({ min: -(2n ** 100n), max: 2n ** 100n })),
  fc.integer({ min: -9, max: 9 }).map((k) => 2n ** 99n + BigInt(k)),
);
const real = fc
  .tuple(fraction, fc.oneof(fc.constant(-99), fc.integer({ min: -220, max: 20 })))
  .map(([f, e]) => m.parse(R.toNumeral(R.scaled(f, e))));

function expectNear(a, exact) {
  if (exact.n === 0n) return expect(m.exact(a)).toBe("0");
  const unit = R.power(2, R.exponent(exact) - 100);
  const error = R.over(R.abs(R.minus(valueOf(a), exact)), unit);
  expect(R.order(error, R.ratio(7, 10n))).toBe(-1);
  expect(R.order(R.toMultiple(valueOf(a), unit, "chop"), valueOf(a))).toBe(0);
  expect(m.exponent(a)).toBe(R.exponent(valueOf(a)));
}

test("each result has 100 bits, and is within 0.7 of a unit", () => {
  const property = fc.property(real, real, (a, b) => {
    const [x, y] = [a, b].map(valueOf);
    expectNear(m.add(a, b), R.plus(x, y));
    expectNear(m.sub(a, b), R.minus(x, y));
    expectNear(m.mul(a, b), R.times(x, y));
    if (y.n !== 0n) expectNear(m.div(a, b), R.over(x, y));
    expectNear(m.sqrt(m.abs(a)), R.nearRoot(R.abs(x), 110));
    expect(Math.sign(m.compare(a, b)) + 0).toBe(R.order(x, y));
  });
  fc.assert(property, { seed: 1971, numRuns: 600 });
});

test("a sum of products keeps 145 bits of its largest terms", () => {
  const property = fc.property(fc.array(fc.tuple(real, real), { maxLength: 6 }), (terms) => {
    const plain = terms.reduce((s, [a, b]) => m.add(s, m.mul(a, b)), m.zero);
    const sum = m.accumulator(m.zero, m.neg(plain));
    let [exact, size] = [R.neg(valueOf(plain)), R.ZERO];
    for (const [a, b] of terms) {
      sum.add(a, b);
      exact = R.plus(exact, R.times(valueOf(a), valueOf(b)));
      size = R.plus(size, R.abs(R.times(valueOf(a), valueOf(b))));
    }
    const error = R.abs(R.minus(exact, R.plus(valueOf(sum.high()), valueOf(sum.low()))));
    expect(R.order(error, R.times(size, R.power(2, -145)))).toBeLessThanOrEqual(0);
  });
  fc.assert(property, { seed: 1971, numRuns: 200 });
});
