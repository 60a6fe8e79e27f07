import Big from "big.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { edition } from "../../procedures/editions/index.js";
import { call } from "../support/calls.js";

const factor = fc
  .tuple(fc.integer({ min: -(2 ** 30), max: 2 ** 30 }), fc.integer({ min: -3, max: 3 }))
  .map(([m, e]) => m * 2 ** e);

// Products of 60 bits, spread over 12 more: beyond one length, but within two on both machines.
test.each(["ieee", "kdf9"])(
  "innerprod is exact while the sum fits, however it is split, on %s",
  (name) => {
    const { innerprod, machine, ref } = edition(name);
    const exact = (x) => Big(machine.exact(x));
    const property = fc.property(
      fc.array(fc.tuple(factor, factor), { maxLength: 12 }),
      fc.nat(12),
      (terms, cut) => {
        const [k, d1, d2] = [ref(), ref(), ref()];
        const [ak, bk] = [(k) => terms[k - 1][0], () => terms[k.value - 1][1]];
        cut = Math.min(cut, terms.length);
        innerprod(1, 1, cut, 0, 0, ak, bk, k, d1, d2);
        innerprod(terms.length, -1, cut + 1, d1.value, d2.value, ak, bk, k, d1, d2);
        const sum = terms.reduce((s, [a, b]) => s.plus(exact(a).times(exact(b))), Big(0));
        expect(exact(d1.value).plus(exact(d2.value)).toFixed()).toBe(sum.toFixed());
        expect(d1.value + 0).toBe(machine.parse(sum.toFixed()) + 0);
      },
    );
    fc.assert(property, { seed: 1966, numRuns: 300 });
  },
);

test.each(["I/1:choldet1", "I/2:choldet1"])(
  "%s takes a singular matrix for positive definite",
  (procedure) => {
    const { exit, results } = call(
      procedure,
      {
        n: 2,
        a: [
          [5, 5],
          [5, 5],
        ],
      },
      { machine: "kdf9" },
    );
    expect([exit, results.d1 > 0]).toEqual([null, true]);
  },
);

test("refinement then finds it out", () => {
  const kdf9 = { machine: "kdf9" };
  const { a, p } = call(
    "I/2:choldet1",
    {
      n: 2,
      a: [
        [5, 5],
        [5, 5],
      ],
    },
    kdf9,
  ).results;
  const eps = 2 ** -39;
  expect(call("acc solve", { n: 2, r: 1, a, p, b: [[1], [2]], eps }, kdf9).exit).toBe("ill");
  expect(
    call(
      "acc inverse",
      {
        n: 2,
        eps,
        a: [
          [5, 5],
          [5, 5],
          [0, 0],
        ],
      },
      kdf9,
    ).exit,
  ).toBe("ill");
});
