/** Inputs on which a small residual once hid wrong digits, with answers from exact or long arithmetic. */
import { expect, test } from "vitest";
import { answer } from "../../harness/protocol/answer.js";
import { readLines } from "../support/calls.js";
import { distance, expectFactor, expectHermitian, expectRoots } from "../support/digits.js";
import { expectNear } from "../support/problems.js";

const judges = {
  roots: (_, reply, right) => expectRoots(reply, right, 1e-8),
  hermitian: (request, reply, right) => expectHermitian(request, reply, right.re),
  graded: (_, reply, right) => expectNear(reply.values, right.values, 1e-12),
  det: (_, reply, right) => expectNear(reply.value, right.det, 1e-6),
  cholesky: ({ a }, { l }) => expectFactor(a, l),
  fit: ({ a, b }, { x }, right) => expectNear(distance(a, x, b), right.distance, 0.01),
  lp(_, reply, right) {
    expect(reply.status).toBe(right.status);
    if (right.status === "optimal") expectNear(reply.objective, right.objective, 1e-6);
  },
};

// The lines of kind `accurate` are tested with that option.
const lines = readLines("answers.jsonl").filter(({ kind }) => kind !== "accurate");

test.each(lines)("$kind: $name", ({ kind, request, right }) => {
  const reply = answer(request);
  expect(reply.error).toBeUndefined();
  judges[kind](request, reply, right);
  if (kind === "roots" || kind === "graded") {
    judges[kind](request, answer({ ...request, vectors: false }), right);
  }
});
