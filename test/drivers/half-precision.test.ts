/** Every driver on machines of 8 and 11 bits, held to its answer in doubles. */
import { describe, expect, test } from "vitest";
import { hilbert } from "../../harness/conformance/generators/named.js";
import { Source } from "../../harness/conformance/generators/random.js";
import {
  difference,
  fromUpper,
  norm,
  table,
  transpose,
} from "../../harness/conformance/oracles/dense.js";
import * as drivers from "../../procedures/drivers/index.js";
import { defineMachine, findMachine, ieee } from "../../procedures/machines/index.js";

const { cholesky, det, eig, hermitianEig, inverse, lp, lstsq, solve, svd, symmetricEig } = drivers;

/** It has no subnormal numbers, and stops where `float16` would go on with an infinity. */
const own = defineMachine({
  radix: 2,
  digits: 11,
  rounding: "ties-even",
  minExponent: -13,
  maxExponent: 16,
});

function problem(seed, n) {
  const source = new Source(seed, "uniform", ieee);
  const [a, ai, [b]] = [n, n, 1].map((m) => table(m, n, () => source.integer(-15, 15)));
  const dominant = (x) => table(n, n, (i, j) => (i === j ? 8 * (n + 1) : x[i][j]));
  return { a, ai, b, s: fromUpper(a), regular: dominant(a), definite: dominant(fromUpper(a)) };
}

const moduli = ({ re, im }) => re.map((x, j) => Math.hypot(x, im[j])).sort((x, y) => x - y);
const positive = (row) => row.map((x) => Math.abs(x) + 1);

const calls = {
  eig: ({ a }, on) => moduli(eig(a, on)),
  "complex eig": ({ a, ai }, on) => moduli(eig(a, { ...on, ai })),
  "eig without vectors": ({ a }, on) => moduli(eig(a, { ...on, vectors: false })),
  symmetricEig: ({ s }, on) => symmetricEig(s, on).values,
  "symmetricEig without vectors": ({ s }, on) => symmetricEig(s, { ...on, vectors: false }).values,
  "chosen roots": ({ s }, on) => symmetricEig(s, { ...on, index: [1, s.length - 1] }).values,
  "Ax = λBx": ({ s, definite: b }, on) => symmetricEig(s, { ...on, b }).values,
  hermitianEig: ({ s, ai }, on) =>
    hermitianEig(s, { ...on, ai: difference(ai, transpose(ai)) }).values,
  svd: ({ a, ai }, on) => svd([...a, ...ai], on).s,
  "svd of low rank": ({ b }, on) => svd(hilbert(b.length + 2), on).s,
  "svd without vectors": ({ a }, on) => svd(a, { ...on, vectors: false }).s,
  solve: ({ regular, b }, on) => solve(regular, b, on).x,
  "complex solve": ({ regular, ai, b }, on) => solve(regular, b, { ...on, ai }).x,
  inverse: ({ regular }, on) => inverse(regular, on).x.flat(),
  lstsq: ({ regular, b }, on) => lstsq([...regular, b], [...b, 1], on).x,
  "wide lstsq": ({ regular, b }, on) =>
    lstsq(
      regular.map((row) => [...row, ...row]),
      b,
      on,
    ).x,
  det({ a }, on) {
    const { mantissa, exponent } = det(a, on);
    return [mantissa * 2 ** exponent];
  },
  cholesky: ({ definite }, on) => cholesky(definite, on).l.flat(),
  lp: ({ a, b }, on) => [lp(b, a.map(positive), positive(b), on).objective],
};

describe.each([findMachine("float16"), findMachine("bfloat16"), own])("on $name", (machine) => {
  test.each(Object.entries(calls))("%s", (_, call) => {
    [2, 2, 3, 4, 6, 10].forEach((n, seed) => {
      const given = problem(seed, n);
      const [found, right] = [call(given, { machine }), call(given, {})];
      expect(norm(found.map((x, j) => x - right[j]))).toBeLessThanOrEqual(
        16 * machine.epsilon * norm(right),
      );
    });
  });
});
