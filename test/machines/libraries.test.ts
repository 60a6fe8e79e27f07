import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root } from "../support/handbook.js";

const SETTINGS = `
  Object.assign(Big, { PE: 2, NE: -1, DP: 0, RM: 0, strict: true });
  Decimal.set({ precision: 2, rounding: 1, toExpNeg: 0, toExpPos: 0, minE: -2, maxE: 2 });`;

/** The host's settings are made before the package is loaded, or after. */
function printed(before, after) {
  const program = `
    import Big from "big.js";
    import { Decimal } from "decimal.js";
    ${before}
    const { findMachine } = await import("wilkinson-reinsch/machines");
    const { det } = await import("wilkinson-reinsch/drivers");
    ${after}
    for (const machine of ["ieee", "kdf9", "cdc1604", "ibm360", "decimal"].map((x) => findMachine(x))) {
      for (const x of ["12345.678", "0.00012345"].map((x) => machine.parse(x)))
        console.log(machine.exact(x), machine.format(x), machine.print(x, -6));
      console.log(det([[1234.5, 1], [1, 7000]], { machine, numerals: true }));
    }`;
  const args = ["--input-type=module", "--eval", program];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return stdout + stderr;
}

test("a host's settings of big.js and decimal.js change nothing that a machine prints", () => {
  const plain = printed("", "");
  expect(plain).toContain("12345.678 12345.678 12345.678");
  expect(printed(SETTINGS, "")).toBe(plain);
  expect(printed("", SETTINGS)).toBe(plain);
});
