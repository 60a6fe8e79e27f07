/** The problem of each example, written out as a reader would paste it into "Try your own". */
import type { BookExample } from "../book/contributions.js";
import { list, table } from "../conformance/oracles/dense.js";
import type { Posed } from "./content.js";

type Entry = number | string;
type Rows = Entry[][];
type Problem = Omit<Posed, "texts"> & { matrices: Partial<Record<keyof Posed["texts"], Rows>> };

/** The inputs that are read here. Each example has some of them. */
type Inputs = Record<"n" | "m" | "M" | "t" | "column" | "multiple", number> &
  Record<"d" | "e" | "b2" | "s" | "digits" | "orders" | "c", number[]> &
  Record<"a" | "b" | "h" | "f" | "g" | "z" | "ar" | "ai" | "aa", number[][]>;

/** By the book's subscripts, which start at 1. */
const ruled = (n: number, rule: (i: number, j: number) => Entry, columns: number = n): Rows =>
  table(n, columns, (i, j) => rule(i + 1, j + 1));

/** `beside(i)` joins rows i − 1 and i. */
const tridiagonal = (n: number, on: (i: number) => Entry, beside: (i: number) => Entry): Rows =>
  ruled(n, (i, j) => (i === j ? on(i) : Math.abs(i - j) === 1 ? beside(Math.max(i, j)) : 0));

const complex = (re: Rows, im: Rows): Rows =>
  re.map((row, i) => row.map((x, j) => `${x}+${im[i][j]}i`.replace("+-", "-")));

const beam = ({ n }: Inputs): Rows =>
  ruled(n, (i, j) => (i === j && (i === 1 || i === n) ? 5 : ([6, -4, 1][Math.abs(i - j)] ?? 0)));

const membrane = ({ m }: Inputs): Rows =>
  ruled(m * m, (i, j) => {
    const gap = Math.abs(i - j);
    return gap === 0 ? 4 : gap === m || (gap === 1 && Math.min(i, j) % m !== 0) ? -1 : 0;
  });

const triangle = ({ m, n }: Inputs, on: (i: number) => number): Rows =>
  ruled(m, (i, j) => (i === j ? on(i) : j > i ? -1 : 0), n);

/** Row i of `a` starts at the diagonal, from which the shift `t` has been taken. */
const band = ({ a, t = 0 }: Inputs): Rows =>
  ruled(a.length, (i, j) =>
    i === j ? a[i - 1][0] + t : (a[Math.min(i, j) - 1][Math.abs(i - j)] ?? 0),
  );

const of = (task: Posed["task"], a: Rows, b?: Rows, note?: string): Problem => ({
  task,
  matrices: { a, ...(b && { b }) },
  note,
});

const forColumn = (a: Rows, { n, column = 1, multiple = 1 }: Inputs): Problem =>
  of("solve", a, [list(n, (i) => (i + 1 === column ? multiple : 0))]);

/** The least common multiple of 1 to 20. */
const COMMON = 232_792_560;

function rowSums({ m }: Inputs): Problem {
  const sum = (i: number): number => list(m, (k) => COMMON / (i + k + 2)).reduce((s, x) => s + x);
  const a = ruled(m, (i, k) => `1/${i + k}`);
  return of("solve", a, [list(m, (i) => `${sum(i)}/${COMMON}`)], "These are the equations of J2.");
}

function sixParts({ aa, b, c }: Inputs): Problem {
  const bounds = b.flat();
  return {
    task: "lp",
    matrices: {
      c: [c.slice(aa.length + 1)],
      a: aa.slice(0, 2),
      b: [bounds.slice(0, 2)],
      aeq: [aa[2]],
      beq: [[bounds[2]]],
    },
    note: "This is the program of part 3.",
  };
}

function piMatrix({ n, M, digits }: Inputs): Rows {
  const place = (i: number, j: number): number => (i - 1) * n - (i * (i - 1)) / 2 + j - 1;
  return ruled(n, (i, j) => M + digits[place(Math.min(i, j), Math.max(i, j))]);
}

/** The examples whose matrix is a rule, or whose problem is not an eigenproblem. The first match holds. */
const special: [RegExp, (inputs: Inputs) => Problem][] = [
  [/^I\/[127]:determinant/, ({ a }) => of("det", a)],
  [/^I\/[1239]:inverse/, ({ a }) => of("inverse", a)],
  [/^I\/2:\w+-column|^I\/7:table-1/, (x) => forColumn(x.a, x)],
  [/^I\/4:|^I\/6:table-1/, (x) => forColumn(beam(x), x)],
  [/^I\/5:table-3|^I\/6:determinants/, (x) => of("eig", beam(x))],
  [/^I\/6:/, (x) => of("eig", membrane(x))],
  [
    /^I\/7:/,
    ({ h, s }) =>
      of(
        "inverse",
        complex(
          h,
          h.map((row, k) => row.map((x) => x * s[k])),
        ),
      ),
  ],
  [/^I\/[89]:|^I\/10:table-3/, ({ a, b }) => of("lstsq", a, b)],
  [/^I\/10:tables-1-2/, ({ a }) => of("svd", a)],
  [
    /^I\/10:orthogonal-rows/,
    (x) =>
      of(
        "svd",
        triangle(x, (i) => x.n - i),
      ),
  ],
  [
    /^I\/10:/,
    (x) =>
      of(
        "svd",
        triangle(x, () => 1),
      ),
  ],
  [/^I\/11:order/, rowSums],
  [/^I\/11:/, sixParts],
  [
    /^II\/1:example-a/,
    ({ n }) =>
      of(
        "eig",
        ruled(n, (i, k) => n + 1 - Math.min(i, k)),
      ),
  ],
  [/^II\/[178]:/, (x) => of("eig", band(x))],
  [
    /^II\/5:matrix-of-ones/,
    ({ n }) =>
      of(
        "eig",
        tridiagonal(
          n,
          (i) => [1, 49][i - 1] ?? 0,
          (i) => (i === 2 ? 7 : 0),
        ),
      ),
  ],
  [
    /^II\/5:table-1/,
    ({ n }) =>
      of(
        "eig",
        tridiagonal(
          n,
          (i) => i ** 4,
          (i) => i - 1,
        ),
      ),
  ],
  [
    /^II\/5:table-2/,
    ({ n }) =>
      of(
        "eig",
        tridiagonal(
          n,
          (i) => Math.abs(110 - 10 * i),
          () => 1,
        ),
      ),
  ],
  [
    /^II\/6:example-a/,
    ({ n, d, b2 }) =>
      of(
        "eig",
        ruled(n, (i, j) => (i === j ? d[i - 1] : j === i + 1 ? b2[i] : Number(j === i - 1))),
        undefined,
        "The book gives the squares of the off-diagonal. With those above and ones below, the eigenvalues are the same.",
      ),
  ],
  [/^II\/9:/, (x) => of("eig", piMatrix(x))],
  [
    /^II\/11:matrix-c/,
    ({ n }) =>
      of(
        "eig",
        ruled(n, (i, j) => (j === i + 1 ? (i % 2 ? 1 : 100) : Number(i === j + 1 && j % 2 === 1))),
      ),
  ],
  [/^II\/16:matrix/, ({ a, b }) => of("eig", complex(a, b))],
  [
    /^II\/16:reflected/,
    ({ a, b }) =>
      of(
        "eig",
        ruled(a.length, (i, j) => complex(b, a).at(-j)!.at(-i)!),
      ),
  ],
  [
    /^II\/18:splitting/,
    ({ orders: [n] }) =>
      of(
        "eig",
        ruled(n, (i, j) => (i === j ? n : 1)),
      ),
  ],
  [
    /^II\/18:table-[12]/,
    ({ n }) =>
      of(
        "eig",
        tridiagonal(
          n,
          (i) => Math.abs(11 - i),
          () => 1,
        ),
      ),
  ],
  [
    /^II\/18:table-3/,
    ({ n }) =>
      of(
        "eig",
        ruled(n, (i, j) => (j < i - 1 ? 0 : 14 - Math.max(i, j))),
      ),
  ],
];

function eigenproblem({ a, z, h, ar, ai, f, g, d, e }: Inputs): Problem {
  if (f) return of("eig", f, g, "This is Fx = λGx.");
  if (d)
    return of(
      "eig",
      tridiagonal(
        d.length,
        (i) => d[i - 1],
        (i) => e[i - 1],
      ),
    );
  return of("eig", ar ? complex(ar, ai) : z ? complex(a, z) : (a ?? h));
}

/** Of order 3969 and 1000: no text to read, and no problem for the methods for full matrices. */
const tooLarge = /^I\/5:example-c|^II\/6:example-b/;

function textOf(rows: Rows): string {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => String(row[j]).length)));
  return rows.map((row) => row.map((x, j) => String(x).padStart(widths[j])).join("  ")).join("\n");
}

export function posedBy(example: BookExample): Posed | undefined {
  const id = example.of ?? example.id;
  if (tooLarge.test(id)) return undefined;
  const pose = special.find(([ids]) => ids.test(id))?.[1] ?? eigenproblem;
  const { matrices, ...rest } = pose(example.inputs as unknown as Inputs);
  const texts = Object.entries(matrices).map(([field, rows]) => [field, textOf(rows)]);
  return { ...rest, texts: Object.fromEntries(texts) };
}
