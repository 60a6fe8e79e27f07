import { expect, test } from "vitest";
import { call } from "../support/calls.js";
import { provoke } from "../support/defects.js";

test("II/6: a false posdef gives zeros with zero bounds", () => {
  expect(provoke("II/6:false-posdef").results).toEqual({ d: [0, 0, 0], b2: [0, 0, 0] });
});

test("II/6: a negative square is refused", () => {
  const args = { n: 2, m: 2, posdef: false, dlam: 0, eps: 0, d: [1, 2], b2: [-1, -1] };
  expect(call("ratqr", args).error).toContain("b2[2] must satisfy value >= 0");
});
