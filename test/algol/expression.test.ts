import { expect, test } from "vitest";
import { headings } from "../../harness/book/procedures.js";
import { expression } from "../../procedures/algol/expression.js";

const inHeadings = headings
  .flatMap(({ parameters }) => Object.values(parameters))
  .flatMap(({ bounds, reads, must, used }) => [...bounds.flatMap(Object.values), reads, must, used])
  .flatMap((part) => part?.text ?? []);
const others = [
  "a - b - c",
  "a / b * c",
  "-a * -b + 1e-2 + .5",
  "!a == b",
  "a ? b ? 1 : 2 : c ? 3 : 4",
];

const functions = {
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  at: (v, i) => Number(v[i]),
  count: (c, n) => c.slice(1, n + 1).filter(Boolean).length,
};

test("bounds and conditions mean what they would in JavaScript", () => {
  for (const text of new Set([...inHeadings, ...others])) {
    const { names, evaluate } = expression(text);
    const inJavaScript = new Function(
      "scope",
      `with (scope) return Number(${text.replace(/\bcase\b/g, "scope.case")})`,
    );
    const isArray = (name) => new RegExp(`(at|count)\\(${name},`).test(text);
    for (let seed = 0; seed < 40; seed++) {
      const valueOf = (k) => Math.floor(Math.abs(Math.sin(seed * 7 + k * k + 1)) * 4000) % 4;
      const entry = (name, k) => [name, isArray(name) ? [0, 1, 0, 1, 1] : valueOf(k)];
      const scope = Object.fromEntries(names.map(entry));
      expect(evaluate(scope) + 0, text).toBe(inJavaScript({ ...functions, ...scope }) + 0);
    }
  }
});

test.each(["", "n +", "(n", "n)", "n m", "a ? b", "a[1]", "a = b", "sqrt(n)", "min(n,"])(
  "%j is refused",
  (text) => expect(() => expression(text)).toThrow(SyntaxError),
);
