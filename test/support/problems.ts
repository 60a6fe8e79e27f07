import { expect } from "vitest";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { judgeProblem } from "../../harness/conformance/problems/index.js";
import { answer } from "../../harness/protocol/answer.js";
import { findMachine } from "../../procedures/machines/index.js";

/** Holds the reply to the checker's mathematics, which sees no more than a double's digits. */
export function expectRight(problem, name = "ieee") {
  const machine = findMachine(name);
  const reply = answer(problem, machine);
  const ratios = judgeProblem(problem, reply, Math.max(machine.epsilon, 2 ** -52));
  if (!Object.values(ratios).every((ratio) => ratio < THRESHOLD) || /no route/.test(reply.error)) {
    expect.fail(JSON.stringify({ problem, reply, ratios }));
  }
  return reply;
}

/** The reason of the `NoAnswer` that a call throws. */
export function refusal(call) {
  try {
    call();
  } catch (error) {
    expect(error.name, error.message).toBe("NoAnswer");
    return error.reason;
  }
  return "none";
}

/** Element by element, relative to the expected value. */
export function expectNear(actual, expected, tolerance = 1e-14) {
  const [got, wanted] = [[actual].flat(2), [expected].flat(2)];
  expect(got).toHaveLength(wanted.length);
  wanted.forEach((x, k) =>
    expect(Math.abs(got[k] - x), `${got[k]} for ${x}`).toBeLessThanOrEqual(tolerance * Math.abs(x)),
  );
}
