import { describe, expect, test } from "vitest";
import { Source } from "../../harness/conformance/generators/random.js";
import { findMachine, machineNames } from "../../procedures/machines/index.js";
import { call } from "../support/calls.js";

const kdf9 = { machine: "kdf9" };
const amended = { amended: true };
const eps = 2 ** -52;

describe("I/7:", () => {
  test.each(machineNames)("amending unsymdet changes no bit of a regular case on %s", (machine) => {
    const source = new Source(5, "graded", findMachine(machine));
    const args = { n: 6, eps: source.macheps, a: source.fullRank(6) };
    const listed = call("unsymdet", args, { machine });
    expect(listed.exit).toBeNull();
    expect(call("unsymdet", args, { machine, ...amended })).toEqual(listed);
  });

  test("the amended unsymdet takes rows whose squares overflow or underflow", () => {
    const args = { n: 2, eps, a: [[1e200, 2e200], [3e-200, 4e-200]] }; // prettier-ignore
    expect(call("unsymdet", args).error).toContain("overflow in the squares of a row");
    const { d1, d2 } = call("unsymdet", args, amended).results;
    expect(d1 * 2 ** d2).toBeCloseTo(-2, 14);
  });

  test("a zero row of compdet divides by zero, and amended takes fail", () => {
    const args = { n: 2, a: [[1, 0, 2, 0], [0, 0, 0, 0]] }; // prettier-ignore
    expect(call("compdet", args).error).toContain("division by zero");
    expect(call("compdet", args, amended).exit).toBe("fail");
  });

  test("compdet accepts two equal rows, which unsymdet rejects and cxAccSolve finds ill", () => {
    const a = [[-7, 0, -9, 0], [-7, 0, -9, 0]]; // prettier-ignore
    const { detr, a: aa, int: p } = call("compdet", { n: 2, a }, kdf9).results;
    expect(detr).not.toBe(0);
    const b = [[6, 0], [-4, 0]]; // prettier-ignore
    expect(call("cxAccSolve", { n: 2, r: 1, a, aa, p, b, eps: 2 ** -38 }, kdf9).exit).toBe("ill");
    const real = a.map((row) => [row[0], row[2]]);
    expect(call("unsymdet", { n: 2, eps: 2 ** -38, a: real }, kdf9).exit).toBe("fail");
  });

  // prettier-ignore
  test.each([
    ["compdet", { n: 1, a: [[1e200, 0]] }, "overflow in the squares of a row"],
    ["compdet", { n: 2, a: [[9e153, 0, 9e153, 0], [-9e153, 0, 9e153, 0]] }, "overflow in the square of a pivot"],
    ["compsol", { n: 1, r: 1, a: [[1e200, 0]], int: [1], b: [[1, 0]] }, "overflow in the square of a pivot"],
    ["cxAccSolve", { n: 1, r: 1, a: [[1, 0]], aa: [[1, 0]], p: [1], b: [[1e200, 0]], eps }, "overflow in the squares of a solution"],
    ["unsymAccSolve", { n: 2, r: 1, a: [[1, 0], [0, 3]], aa: [[1, 0], [0, 3]], p: [1, 2], b: [[1e200], [2 ** -600]], eps: 0 }, "L3 would never end"],
    ["cxAccSolve", { n: 2, r: 1, a: [[1, 0, 0, 0], [0, 0, 3, 0]], aa: [[1, 0, 0, 0], [0, 0, 3, 0]], p: [1, 2], b: [[1e100, 0], [2 ** -300, 0]], eps: 0 }, "L3 would never end"],
    ["unsymsol", { n: 2, r: 1, a: [[1, 0], [0, 1]], int: [1.5, 2], b: [[1], [1]] }, "int[1] must satisfy"],
  ])("%s names what stops it (%#)", (procedure, args, message) => {
    expect(call(procedure, args).error).toContain(message);
  });
});
