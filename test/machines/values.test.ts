/** Single results: measured on an emulator, or worked out from the rules independently. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  b5000,
  cdc1604,
  elliott503,
  ibm360,
  ibm360Guard,
  kdf9,
  tr4,
  univac1108,
} from "../../procedures/machines/index.js";
import { realOf } from "./operands.js";
import { scaled } from "./ratio.js";

const p = (k) => 2 ** k;

function holdsFor(machine, rows) {
  test.each(rows)("%s(%d, %d) = %d", (op, a, b, result) => expect(machine[op](a, b)).toBe(result));
}

describe("kdf9", () => {
  test("gives every operation measured on ee9", () => {
    const text = readFileSync(new URL("../data/kdf9-operations.jsonl", import.meta.url), "utf8");
    const lines = text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(lines).toHaveLength(1435);
    expect(lines.filter(({ op, a, b, r }) => !Object.is(kdf9[op](a, b), r + 0))).toEqual([]);
  });

  holdsFor(kdf9, [
    ["div", 5, 391, 449928031827 * p(-45)],
    ["div", 1, 203, 346644059989 * p(-46)],
    ["div", 5, 165, 533096546800 * p(-44)],
    ["div", 5, -149, -295170906785 * p(-43)],
    ["div", -5, 391, -449928031826 * p(-45)],
    ["div", -1, -33, 533096546800 * p(-44)],
    ["div", 0, -3, 0],
    [
      "div",
      kdf9.parse("-6.372206849409849"),
      kdf9.parse("4.804411967634223"),
      -364577162238 * p(-38),
    ],
    ["sqrt", 549113606836 * p(-39), 0, 549434616532 * p(-39)],
    ["add", 1, -(p(38) + 2) * p(-41), 481036337152 * p(-39)],
    ["sub", 1, (p(38) + 2) * p(-41), 481036337151 * p(-39)],
    ["sub", 1, (p(38) + 6) * p(-41), 481036337150 * p(-39)],
    ["sub", 1, (p(38) + 10) * p(-41), 481036337150 * p(-39)],
    ["sub", 1, (p(38) + 4) * p(-42), 515396075519 * p(-39)],
    ["sub", 1, (p(38) + 12) * p(-42), 515396075519 * p(-39)],
    ["sub", 1, (p(38) + 16) * p(-44), 541165879295 * p(-39)],
    ["sub", 1, (p(38) + 32) * p(-45), 545460846592 * p(-39)],
    ["sub", 1, (p(38) + 1) * p(-40), 412316860416 * p(-39)],
    ["sub", 1.5, (p(38) + 4) * p(-41), 377957122048 * p(-38)],
    ["sub", -33 / 32, -(p(38) + 10) * p(-41), -498216206334 * p(-39)],
    ["sub", -1, -(p(38) + 12) * p(-42), -515396075518 * p(-39)],
    ["sqrt", 226, 0, 516540130370 * p(-35)],
    ["sqrt", 757, 0, 472680615449 * p(-34)],
    ["mul", -p(126), 2, -p(127)],
    ["mul", p(-128), 0.5, p(-129)],
    ["mul", p(-128), -0.5, 0],
    ["neg", p(-129), 0, 0],
    ["compare", p(-129) + p(-167), p(-129), 0],
  ]);

  test.each([
    [0, 1 + p(-38), 1 + p(-38), 1 + p(-37), p(-76)],
    [1, p(-39), 1, 1 + p(-38), -p(-39)],
    [1, p(-40), p(-40), 1, 0],
    [1, -p(-40), p(-40), 1, -p(-78)],
  ])("accumulates %d + %d × %d to 78 bits", (c1, a, b, d1, d2) => {
    const sum = kdf9.accumulator(c1, 0);
    sum.add(a, b);
    expect([sum.high(), sum.low()]).toEqual([d1, d2]);
  });

  test("prints as its output routine did, which may turn a near tie the other way", () => {
    expect(Number(kdf9.print(kdf9.parse("48510.0315047503"), -7))).toBe(48510.0315047);
    expect(Number(kdf9.print(kdf9.parse("-9.996"), -2))).toBe(-10);
    expect(Number(kdf9.print(0, -11))).toBe(0);
  });

  test("prints 11 true digits throughout the range", () => {
    for (let e = -38; e <= 37; e++) {
      for (const digits of ["1", "1.0240000001", "-9.9999999987"]) {
        const text = `${digits}e${e}`;
        expect(Number(kdf9.print(kdf9.parse(text), e - 10))).toBe(Number(text));
      }
    }
  });

  test("stops at the ends of its range", () => {
    expect(() => kdf9.add(p(127) - p(88), p(87))).toThrow("overflow");
    expect(() => kdf9.neg(-p(127))).toThrow("overflow");
    expect(() => kdf9.compare(p(126), -p(126))).toThrow("overflow");
    expect(() => kdf9.accumulator(0, 0).add(p(100), p(100))).toThrow("overflow");
    expect(() => kdf9.round(p(39))).toThrow("too large for an integer");
    expect(() => kdf9.entier(p(39))).toThrow("too large for an integer");
    expect(kdf9.entier(p(39) - 1)).toBe(p(39) - 1);
  });
});

describe("tr4", () => {
  holdsFor(tr4, [
    ["div", 1, 3, 91625968981 * p(-38)],
    ["div", 1, 10, 27487790694 * p(-38)],
    ["div", 10, 3, 57266230613 * p(-34)],
    ["add", 1, p(-36), 1],
    ["sub", -1, p(-35), -(1 + p(-34))],
  ]);

  test("prints by rounding to 12 digits and dropping the rest", () => {
    expect(tr4.print(tr4.div(1, 10), -12)).toBe("0.099999999998");
    expect(tr4.print(tr4.div(-2, 3), -11)).toBe("-0.66666666666");
    // 1 + 10 × 2^-34 = 1.000000000582...; 1 + 12 × 2^-34 = 1.000000000698...
    expect(tr4.print(1 + 10 * p(-34), -10)).toBe("1.0000000005");
    expect(tr4.print(1 + 12 * p(-34), -10)).toBe("1.0000000007");
  });
});

describe("cdc1604", () => {
  const u = p(-35);
  holdsFor(cdc1604, [
    ["add", 1, p(-36), 1 + u],
    ["sub", 1, p(-36), 1 - u],
    ["sub", 1, p(-37), 1],
    ["add", 1 + u, 1, 2],
    ["mul", 1, 1 + u, 1 + 2 * u],
    ["div", 1, 3, 45812984490 * p(-37)],
    ["div", -1, 3, -45812984490 * p(-37)],
    ["div", 1, -3, -45812984491 * p(-37)],
    ["div", 5, 7, 49085340525 * p(-36)],
    ["div", 5, -7, -49085340526 * p(-36)],
    ["div", 3, -1, -3],
    ["div", 1, 10, 54975581388 * p(-39)],
    ["sqrt", 2, 0, 48592007999 * u],
    ["sqrt", 3, 0, 59512812588 * u],
    ["sqrt", 5, 0, 38415355340 * p(-34)],
    ["sqrt", 17, 0, 35417207639 * p(-33)],
    ...[1, 2, 3, 63].map((n) => ["sqrt", n * n, 0, n]),
  ]);
});

describe("b5000", () => {
  holdsFor(b5000, [
    ["add", 1, p(-37), 1 + p(-36)],
    ["add", 8 ** 13 - 2, 1, 8 ** 13 - 1],
    ["add", 8 - p(-36), p(-37), 8],
    // The product 1 - 2^-72 has a mantissa of all sevens.
    ["mul", 1 + p(-36), 1 - p(-36), 1 - p(-39)],
  ]);
});

describe("univac1108", () => holdsFor(univac1108, [["sub", 1, 1 - p(-27), p(-26)]]));

describe("elliott503", () => {
  holdsFor(elliott503, [
    ["sqrt", 1, 0, 1 + p(-28)],
    ["sqrt", 2, 0, 189812531 * p(-27)],
    ["sqrt", 3, 0, 58117981 * p(-25)],
  ]);

  // From the original routine, run on a simulated 803. Correct rounding gives another last digit.
  test.each([
    [-341556155 * p(-29), -8, -0.63619791],
    [269284563 * p(-29), -8, 0.50158158],
    [455260041 * p(-25), -6, 13.567806],
    [292258141 * p(-30), -8, 0.27218661],
    [-428177165 * p(-32), -8, -0.09969277],
    [-418407735 * p(-21), -5, -199.51235],
  ])("prints %d as its routine did", (a, place, shown) => {
    expect(Number(elliott503.print(a, place))).toBe(shown);
    expect(Number(a.toFixed(-place))).not.toBe(shown);
  });

  test("prints the sign of a negative number that rounds to zero", () => {
    expect([-p(-40), p(-40), -0.25].map((a) => elliott503.print(a, -8))).toEqual([
      "-0",
      "0",
      "-0.25",
    ]);
  });
});

describe("ibm360", () => {
  const { div, mul, sub, sqrt, fromNumber, print } = ibm360;
  const hex = (fraction, c = 0) => realOf(ibm360, scaled(`0x${fraction}`, 4 * c - 56));
  const one = fromNumber(1);
  const third = div(one, fromNumber(3));

  test("loses a digit that the later model guards", () => {
    expect(third).toEqual(hex("55555555555555"));
    expect(mul(third, one)).toEqual(hex("55555555555550"));
    expect(sub(one, third)).toEqual(hex("AAAAAAAAAAAAB0"));
    expect(ibm360Guard.mul(third, one)).toEqual(third);
    expect(ibm360Guard.sub(one, third)).toEqual(hex("AAAAAAAAAAAAAB"));
  });

  test("takes roots as the library did", () => {
    expect(sqrt(fromNumber(2))).toEqual(hex("16A09E667F3BCD", 1));
    expect(sqrt(hex("B4A674A4D5DCF0", 1))).toEqual(hex("35C3316A39F58D", 1));
    expect(sqrt(hex("9303595BEEA423", -1))).toEqual(hex("307FE48341E232"));
  });

  test("prints as the output routine did", () => {
    expect(print(sqrt(fromNumber(2)), -15)).toBe("1.414213562373094");
    expect(print(ibm360.neg(sqrt(fromNumber(10))), -15)).toBe("-3.162277660168379");
    expect(print(ibm360.zero, -15)).toBe("0");
  });

  test("prints 14 true digits throughout the range", () => {
    for (let e = -78; e <= 75; e++) {
      for (const digits of ["1", "4.5035996273705", "-7.2057594037927"]) {
        const text = `${digits}e${e}`;
        expect(Number(print(ibm360.parse(text), e - 13))).toBe(Number(text));
      }
    }
  });

  test("has reals that are frozen and show their value", () => {
    expect(Object.isFrozen(third)).toBe(true);
    expect(`${third}`).toBe("0.333333333333333329");
    expect(JSON.stringify(third)).toBe('"0.333333333333333329"');
    expect(+third).toBe(1 / 3);
  });
});
