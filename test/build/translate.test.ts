import path from "node:path";
import MagicString from "magic-string";
import { expect, test } from "vitest";
import { Kinds } from "../../scripts/compiler/kinds.js";
import { markedProgram } from "../../scripts/compiler/marked-types.js";
import { translate } from "../../scripts/compiler/translate.js";

const translated = {
  "x = x - a[i][j] * y": "x = $sub(x, $mul(a[i][j], y))",
  "x = -(x * 0.0625)": "x = $neg(($mul(x, ($c0_0625 ?? $beyond('0.0625')))))",
  "x = i + 1": "x = $real(i + 1)",
  "x = i / j": "x = $div($real(i), $real(j))",
  "x = i > j ? 1 : y": "x = i > j ? $c1 : y",
  "x = y = 1e-8": "x = y = ($c1eM8 ?? $beyond('1e-8'))",
  "x = sqrt(i) ** 2": "x = $square(sqrt($real(i)))",
  "if (x <= 0) i = i * j": "if ($compare(x, $c0) <= 0) i = i * j",
  "if (x == y) i = 1": "if ($compare(x, y) == 0) i = 1",
  "if (i != x) i = 1": "if ($compare($real(i), x) != 0) i = 1",
  "x = huge": "x = (huge ?? $beyond('1e30'))",
};

const refused = {
  "x = x + n": "is neither real nor integer",
  "const z = x * y": "is neither real nor integer",
  "x = Math.abs(x)": "declare",
  "i = x": "a real is assigned to an integer",
  "x = a[x][i]": "a real is no condition or subscript",
  "if (x) i = 1": "a real is no condition or subscript",
  "x += y": "+= is not defined for reals",
  "x = -x * y": "ALGOL negates last",
  "x = 1e400": "is too large for a double",
  "x = x ** 3": "use power()",
};

const fileOf = (k) => `procedures/sample${k}.ts`;
const statements = [...Object.keys(translated), ...Object.keys(refused)];
const texts = Object.fromEntries(
  statements.map((statement, k) => [
    fileOf(k),
    `import { sqrt, type integer, type Matrix, type real } from "./algol/index.js"; const huge: real = 1e30;
     export function f(x: real, y: real, i: integer, j: integer, n: number, a: Matrix): void { ${statement}; }`,
  ]),
);
const program = markedProgram(Object.keys(texts), texts);
const kinds = new Kinds(program.getTypeChecker());

function build(statement, arithmetic) {
  const file = program.getSourceFile(path.resolve(fileOf(statements.indexOf(statement))));
  const text = new MagicString(file.text);
  translate(text, file, kinds, arithmetic);
  return text.toString();
}

test.each(Object.entries(translated))("%s becomes the machine's", (statement, result) => {
  expect(build(statement, "emulated")).toContain(`{ ${result.replaceAll("'", '"')}; }`);
});

test.each(Object.entries(refused))("%s is a build error", (statement, message) => {
  expect(() => build(statement, "emulated")).toThrow(message);
  expect(() => build(statement, "native")).toThrow(/^procedures.sample\d+\.ts:2: /);
});
