/** Each pass acts on the plain case, and leaves alone what it cannot show to be safe. */
import { describe, expect, test } from "vitest";
import { transposeMatrices } from "../../scripts/compiler/tuning/columns.js";
import { inlineInnerprod } from "../../scripts/compiler/tuning/innerprod.js";
import { makeKernels } from "../../scripts/compiler/tuning/kernels.js";
import { holdRows } from "../../scripts/compiler/tuning/rows.js";
import { parse } from "../../scripts/compiler/tuning/syntax.js";
import { unroll } from "../../scripts/compiler/tuning/unroll.js";
import { unswitch } from "../../scripts/compiler/tuning/unswitch.js";

const procedure = (body) =>
  `import { innerprod } from "./innerprod.js";
  function f(n: integer, x: real, a: Matrix, fail: Label) { ${body} }`;
const kernel = (body) => `function $kernel0_(n, a, flag) { ${body} }`;
const loop = (body) => `for (let k = 1; k <= n; k++) ${body}`;
const hot = (body) => `for (;;) for (let j = 1; j <= n; j++) ${loop(body)}`;
const down = hot("a[k][j] = 0;");
const call = (s, ak, k) =>
  `const m = ref(); innerprod(1, ${s}, n, 0, 0, ${ak}, () => x, ${k}, y, z);`;

const passes = {
  innerprod: {
    pass: inlineInnerprod,
    acts: [procedure(call(1, "(k) => a[n][k]", "m")), "$sum.add(a[n][$k], x)"],
    refuses: {
      "another step": procedure(call(-1, "(k) => a[n][k]", "m")),
      "a factor that makes a call": procedure(call(1, "(k) => g(k)", "m")),
      "a factor that reads the bound variable": procedure(call(1, "() => a[n][m.value]", "m")),
      "a bound variable of the caller's": procedure(call(1, "(k) => a[n][k]", "n")),
    },
  },
  columns: {
    pass: (file) => transposeMatrices(file, { f: { matrices: ["a"], work: "n" } }),
    acts: [procedure(`x = g(a[1]); ${down}`), "a[j][k] = 0"],
    refuses: {
      "a loop along rows": procedure(hot("a[j][k] = 0;")),
      "a row under another name": procedure(`const row = a[1]; ${down}`),
      "a matrix passed on while transposed": procedure(hot("{ a[k][j] = 0; g(a); }")),
      "a row assigned to another name": procedure(`let row: Vector; row = a[1]; ${down}`),
      "a closure": procedure(`const g = () => a[1][2]; ${down}`),
      "a label passed on": procedure(`g(fail); ${down}`),
      "a parameter that may be an element": procedure(down).replace("real", "Ref<real>"),
    },
  },
  kernels: {
    pass: makeKernels,
    acts: [procedure(hot("x = x + a[k][j];")), "$reals[0] = x; $kernel0_(n,a); x = $reals[0];"],
    refuses: {
      "a jump": procedure(hot("if (x > 0) break;")),
      "a call": procedure(hot("fail();")),
      "an integer result": procedure(hot("n = k;")),
      "a result that a closure reads": procedure(`g(() => x); ${hot("x = 1;")}`),
      "a result that a handler reads": procedure(`try { ${hot("x = 1;")} } catch { g(x); }`),
    },
  },
  unswitch: {
    pass: unswitch,
    acts: [kernel(loop("if (flag) a[k] = 0;")), "if (flag) { for"],
    refuses: { "a flag that changes": kernel(loop("if (flag) flag = false;")) },
  },
  rows: {
    pass: (file) => holdRows(file, new Set(["a"])),
    acts: [procedure(loop("x = a[n - 1][k];")), "$held0 = a?.[n - 1]"],
    refuses: {
      "another kind of array": procedure(loop("x = b[n][k];")),
      "a matrix that changes": procedure(loop("[a, x] = [b, a[n][k]];")),
      "a matrix that a call may change": procedure(`g = () => (a = b); ${loop("g(a[n][k]);")}`),
    },
  },
  unroll: {
    pass: unroll,
    acts: [kernel(loop("a[k] = 0;")), "while (k + 7 <= n)"],
    refuses: {
      "a limit that changes": kernel(loop("n--;")),
      "a counter that is moved": kernel(loop("a[k++] = 0;")),
      "a jump": kernel(loop("if (a[k] === 0) continue;")),
      "another step": kernel("for (let k = 1; k <= n; k += 2) a[k] = 0;"),
    },
  },
};

describe.each(Object.entries(passes))("%s", (_, { pass, acts: [plain, result], refuses }) => {
  const tuned = (text) => pass(parse("procedures/sample.ts", text));

  test("acts on the plain case", () => expect(tuned(plain)).toContain(result));

  test.each(Object.entries(refuses))("leaves %s alone", (_, text) => {
    expect(tuned(text)).toBe(text);
  });
});

test("a row is not held if its subscript may change", () => {
  const bodies = [
    loop("x = a[(n = n - 1) + 1][k] + a[n][k];"),
    `g = () => n++; ${loop("g(a[n][k]);")}`,
  ];
  for (const body of bodies) {
    const text = holdRows(parse("procedures/sample.ts", procedure(body)), new Set(["a"]));
    expect(text).toContain("$imul(n, ");
  }
});
