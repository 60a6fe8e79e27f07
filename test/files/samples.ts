import { readFileSync } from "node:fs";

export const jsonLines = (name) =>
  readFileSync(new URL(name, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/**
 * What pandas, NumPy, SciPy, R, Octave and gfortran printed, and some forms that were typed. Each
 * has the matrix that was printed, with perhaps a word of its note; or a word of its refusal.
 */
export const PRINTED = jsonLines("printed.jsonl");

/** One matrix, written in every way that the readers know. */
export const CLEAN = [
  [1.5, -2, 3],
  [4, 0.25, -6],
  [7, 8, 1000],
];

const CSV = "1.5,-2,3\n4,0.25,-6\n7,8,1000\n";
const named = (names, delimiter = ",") =>
  CSV.split("\n", 3)
    .map((row, i) => `${names[i]},${row}\n`.replaceAll(",", delimiter))
    .join("");
const SEMICOLONS = CSV.replaceAll(",", ";").replaceAll(".", ",");
const SPACED = CSV.replaceAll(",", "  ");

export const TABLES = {
  CSV,
  CRLF: CSV.replaceAll("\n", "\r\n"),
  CR: CSV.replaceAll("\n", "\r"),
  "a byte-order mark, and no last line end": `\ufeff${CSV.trim()}`,
  TSV: CSV.replaceAll(",", "\t"),
  "TSV with decimal commas": SEMICOLONS.replaceAll(";", "\t"),
  "spaces with decimal commas": SEMICOLONS.replaceAll(";", " "),
  "semicolons and points": CSV.replaceAll(",", ";"),
  "semicolons and decimal commas": SEMICOLONS,
  "Excel's sep line": `sep=;\n${SEMICOLONS}`,
  "spaces after commas": CSV.replaceAll(",", ", "),
  "tabs after commas": CSV.replaceAll(",", ",\t"),
  "tabs and spaces mixed": "1.5 -2\t3\n4\t0.25 -6\n7 8 1000\n",
  "no-break spaces": CSV.replaceAll(",", "\u00a0"),
  "all quoted": CSV.replace(/[^,\n]+/g, '"$&"'),
  "quoted decimal commas": '"1,5",-2,3\n4,"0,25",-6\n7,8,1000\n',
  "trailing delimiters": CSV.replaceAll("\n", ",,\n"),
  "trailing semicolons": SEMICOLONS.replaceAll("\n", ";\n"),
  "empty rows": `\n,,\n${CSV.replaceAll("\n", "\n,,\n\n")}`,
  "an empty column on the left": named(["", "", ""]),
  "a title": `Stiffness of frame 3, in kN\n${CSV}`,
  "a padded title and a header": `Stiffness;;\n;;\na;b;c\n${SEMICOLONS}`,
  "a title with a number": `Matrix 1\n${SPACED}`,
  "a header with awkward names": `"a, ""b""","two\nlines",c\n${CSV}`,
  "a Markdown fence": "```csv\n" + CSV + "```\n",
  "full-width digits": CSV.replace("1.5", "１．５"),
  "row names": named(["a", "b", "c"]),
  "a header and row names": `name,a,b,c\n${named(["x", "NA", "i"])}`,
  "years above row names": `,2019,2020,2021\n${named(["x", "y", "z"])}`,
  "R's write.csv": `"","V1","V2","V3"\n${named(['"1"', '"2"', '"3"'])}`,
  "R's write.csv2": `"";"V1";"V2";"V3"\n${named(['"1"', '"2"', '"3"'], ";").replaceAll(".", ",")}`,
  "R's write.table": `"V1" "V2" "V3"\n${named(['"1"', '"2"', '"3"'], " ")}`,
  "R's write.table, unquoted": `V1 V2 V3\n${named([1, 2, 3], " ")}`,
  "R's write.table, no header": named(['"1"', '"2"', '"3"'], " "),
  "R's numbered columns": `"10","20","30"\n${CSV}`,
  "R's print":
    "     [,1]  [,2] [,3]\n[1,]  1.5 -2.00    3\n[2,]  4.0  0.25   -6\n[3,]  7.0  8.00 1000\n",
  "pandas' to_csv": `,0,1,2\n${named([0, 1, 2])}`,
  "pandas' to_csv, with tabs": `\t0\t1\t2\n${named([0, 1, 2], "\t")}`,
  "pandas' to_csv, with dates": `,a,b,c\n${named(["2020-01-01", "2020-01-02", "2020-01-03"])}`,
  "pandas' print": `   0  1  2\n${named([0, 1, 2], "  ")}`,
  comments: "# one\n% two\n1.5 -2 3 # three\n4 0.25 -6 % four\n  # five\n7 8 1000\n",
  "Fortran's exponents": " 0.15D+01 -2.d0 +3.\n 4E0 .25 -0.6D1\n 7 8 1D3\n",
  "fractions and typeset minus signs": "3/2 \u22122 3\n4 1/4 \u20136\n7 8 1e4/10\n",
  "MATLAB's display": `A =\n\n${SPACED}\n`,
  "MATLAB's rows on one line": "1.5 -2 3; 4 0.25 -6; 7 8 1000",
  "MATLAB's rows on several": CSV.replaceAll("\n", ";\n"),
};

export const BRACKETS = {
  MATLAB: "[1.5 -2 3; 4 0.25 -6; 7 8 1000]",
  "a MATLAB script": "% A\nA = [1.5, -2, ...\n 3; % one\n 4, 0.25, -6\n 7, 8, 1000;\n];\n",
  "MATLAB without semicolons": `[${SPACED}]`,
  "NumPy's str": "[[ 1.5e+00 -2.0e+00  3.0e+00]\n [ 4.0e+00  2.5e-01 -6.0e+00]\n [ 7.  8.  1000.]]",
  "NumPy's wrapped rows": "[[1.5 -2.\n  3.]\n [4. 0.25\n  -6.]\n [7. 8.\n  1000.]]",
  "NumPy's repr": "array([[1.5, -2., 3.],\n [4., 0.25, -6.],\n [7., 8., 1000.]],\n dtype=float32)",
  Python: "a = np.array([[1.5, -2, 3], [4, 1/4, -6], [7, 8, 1000],])  # c",
  JSON: JSON.stringify(CLEAN),
  "indented JSON": JSON.stringify(CLEAN, null, 2),
  "JSON of strings": JSON.stringify(CLEAN.map((row) => row.map(String))),
  "fenced JSON with a comment": "```json\n// [A]\n" + JSON.stringify({ a: CLEAN }) + "\n```",
  "JSON lines": CLEAN.map((row) => JSON.stringify(row)).join("\n"),
  "a JSON object": JSON.stringify({ title: 'a "[', index: [0, 1, 2], data: CLEAN }, null, 1),
};

const BY_COLUMNS = "1.5\n4\n7\n-2\n0.25\n8\n3\n-6\n1000\n";
const TRIPLES = CLEAN.flatMap((row, i) => row.map((x, j) => `${i + 1} ${j + 1} ${x}\n`)).join("");

export const MATRIX_MARKET = {
  array: `%%MatrixMarket matrix array real general\n% c\n3 3\n${BY_COLUMNS}`,
  coordinate: `%%MatrixMarket matrix coordinate real general\n3 3 9\n${TRIPLES}`,
  coloured: `\x1b[1m%%MatrixMarket\x1b[0m matrix array real general\n3 3\n${BY_COLUMNS}\x1a`,
  untidy: `\n %MatrixMarket MATRIX Coordinate Real GENERAL\r\n\r\n  3\t3  9\r\n\r\n  ${TRIPLES}\n`,
};
