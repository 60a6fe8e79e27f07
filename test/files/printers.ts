/** Prints a matrix of decimal numerals in each form, with `width` columns to a block. */
const join = (rows, between) => rows.map((row) => row.join(between)).join("\n");
const counted = (list, from) => list.map((_, k) => k + from);
const nested = (a, open, close, comma) =>
  open + a.map((row) => open + row.join(comma) + close).join(`${comma}\n `) + close;

function blocks(a, width, print) {
  const starts = counted(a[0], 0).filter((j) => j % width === 0);
  const part = (j) => a.map((row) => row.slice(j, j + width));
  return starts.map((j) => print(part(j), j, j === starts.at(-1))).join("\n");
}

/** The first column to the left, and the others to the right. */
function aligned(rows, gap) {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  const pad = (cell, j) => (j === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[j]));
  return join(
    rows.map((row) => row.map(pad)),
    gap,
  );
}

const frame =
  (name, label, gap, more = "") =>
  (a, width) =>
    blocks(a, width, (part, j, last) => {
      const rows = [
        ["", ...counted(part[0], j).map(name)],
        ...part.map((row, i) => [label(i), ...row]),
      ];
      return aligned(rows, gap).replace("\n", last ? "\n" : `${more}\n`);
    });

const octave = (type, a, ...lines) =>
  [
    "# name: A",
    `# type: ${type}`,
    `# rows: ${a.length}`,
    `# columns: ${a[0].length}`,
    ...lines,
    "",
  ].join("\n");
const triples = (a) => a.flatMap((row, i) => row.map((x, j) => `${i + 1} ${j + 1} ${x}`));

/** By the name of the form that reads it. */
export const PRINTERS = [
  [
    "Matrix Market",
    (a) => {
      const twice = triples(a).flatMap((line) => [line, line.replace(/\S+$/, "0")]);
      return `%%MatrixMarket matrix coordinate real general\n${a.length} ${a[0].length} ${twice.length}\n${twice.join("\n")}\n`;
    },
  ],
  ["Octave's `save`", (a) => octave("matrix", a, join(a, " "))],
  [
    "Octave's `save`",
    (a) => octave("sparse matrix", a, `# nnz: ${a.flat().length}`, ...triples(a)),
  ],
  [
    "MATLAB's and Octave's display",
    (a, width) => {
      const small = a.map((row) => row.map((x) => (x / 1000).toFixed(5)));
      const heading = (from, to) =>
        from === to ? `Column ${to}` : `Columns ${from} through ${to}`;
      const print = (part, j) =>
        `${a[0].length > width ? `  ${heading(j + 1, j + part[0].length)}\n\n` : ""}${join(part, "   ")}\n`;
      return `>> A\n\nA =\n\n   1.0e+03 *\n\n${blocks(small, width, print)}\n>> `;
    },
  ],
  [
    "R's matrix",
    frame(
      (j) => `[,${j + 1}]`,
      (i) => `[${i + 1},]`,
      " ",
    ),
  ],
  [
    "R's matrix",
    frame(
      (j) => `x${j}`,
      (i) => `[${i + 1},]`,
      " ",
    ),
  ],
  [
    "R's matrix",
    frame(
      (j) => `[,${j + 1}]`,
      (i) => `row ${i}`,
      " ",
    ),
  ],
  [
    "R's vector",
    (a, width) => `> x\n${blocks(a, width, ([row], j) => `[${j + 1}] ${row.join(" ")}`)}`,
    "row",
  ],
  [
    "Julia",
    (a) =>
      `julia> A\n${a.length}×${a[0].length} Matrix{Float64}:\n${join(a, "  ").replace(/(?<!\S)0\.00/g, "⋅")}`,
  ],
  ["Julia", (a) => `Float32[${join(a, " ").replaceAll("\n", "; ")}]`],
  [
    "LaTeX",
    (a) =>
      `$$A = \\begin{pmatrix}\n${join(a, " & ").replaceAll("\n", " \\\\\n")}\n\\end{pmatrix}$$`,
  ],
  ["Mathematica", (a) => `Out[1]= ${nested(a, "{", "}", ", ")}`],
  ["JSON object", (a) => `{"a": ${nested(a, "[", "]", ",")}}`],
  ["Brackets", (a) => `In [1]: a\nOut[1]: \narray(${nested(a, "[", "]", ", ")})\n\nIn [2]: `],
  [
    "Markdown",
    (a) => {
      const rows = [
        ["", ...counted(a[0], 0)],
        ["--:", ...a[0].map(() => "--:")],
        ...a.map((row, i) => [3 * i, ...row]),
      ];
      return join(rows, " | ").replace(/^.*$/gm, "| $& |");
    },
  ],
  [
    "pandas' series",
    (a) =>
      `${aligned(
        a.map(([x], i) => [`${i}`, x]),
        "    ",
      )}\ndtype: float64`,
    "column",
  ],
  ["Data frame", frame(String, String, "  ", "  \\")],
  [
    "Data frame",
    frame(
      (j) => `mean of ${j}`,
      (i) => `${2 + 5 * i}`,
      "  ",
      "  \\",
    ),
  ],
  [
    "Data frame",
    frame(
      (j) => `V${j + 1}`,
      (i) => `New York ${i}`,
      " ",
    ),
  ],
  [
    "Fortran",
    (a) =>
      join(
        a.map((row) => row.map((x) => x.padStart(7))),
        "",
      ),
  ],
];
