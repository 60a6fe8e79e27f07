/** The forms of text that have a reader of their own, in the order in which they are tried. */
import type { Page } from "../page.js";
import type { MatrixData, Reading } from "../reading.js";
import { readBracketed } from "./brackets.js";
import { readFortran } from "./fortran.js";
import { readFrame, readSeries } from "./frame.js";
import { readJsonObject } from "./json.js";
import { readJulia } from "./julia.js";
import { readLatex } from "./latex.js";
import { readMarkdown } from "./markdown.js";
import { readMathematica } from "./mathematica.js";
import { readMatlabDisplay } from "./matlab.js";
import { readMatrixMarket } from "./matrix-market.js";
import { readOctaveSave } from "./octave.js";
import { readRMatrix, readRVector } from "./r.js";
import { REFUSED, refusing } from "./refused.js";

export interface Form {
  /** These two are its row in docs/files.md, in Markdown. */
  name: string;
  covers: string;
  /** Gives undefined for a text of another form, and throws for a faulty one of its own. */
  read(page: Page, reading: Reading): MatrixData | undefined;
}

/** A text that none of them knows is a table. */
export const FORMS: readonly Form[] = [
  {
    name: "Matrix Market",
    covers:
      "Array, coordinate; real, integer, unsigned-integer, complex, pattern; general, symmetric, skew-symmetric, hermitian",
    read: readMatrixMarket,
  },
  {
    name: "Octave's `save`",
    covers: "One full, diagonal, permutation or sparse matrix, or a scalar, of the declared size",
    read: readOctaveSave,
  },
  {
    name: "Refused by name",
    covers: REFUSED.map(({ name }) => name).join("; "),
    read: refusing,
  },
  {
    name: "MATLAB's and Octave's display",
    covers: "`A =`, a scale factor `1.0e+03 *`, blocks under `Columns 1 through 7`",
    read: readMatlabDisplay,
  },
  {
    name: "R's matrix",
    covers: "`[,1]` above the columns or `[1,]` before the rows, in blocks or not",
    read: readRMatrix,
  },
  {
    name: "R's vector",
    covers: "`[1] 1.5 2.0`, on any number of lines: one row",
    read: readRVector,
  },
  {
    name: "Julia",
    covers: "`2×2 Matrix{Float64}:` with `⋅` for zero, `ComplexF64[1 + 2im 3; 4 5]`, `1//3`",
    read: readJulia,
  },
  {
    name: "LaTeX",
    covers: "`bmatrix` and its kin, `array`, `tabular`; `\\frac{1}{3}`, `2 \\times 10^{-3}`",
    read: readLatex,
  },
  {
    name: "Mathematica",
    covers: "`{{1, 2}, {3, 4}}`, `1.5*^-3`, `1 + 2 I`",
    read: readMathematica,
  },
  {
    name: "JSON object",
    covers: "One array of rows among its members, or `re` and `im`",
    read: readJsonObject,
  },
  {
    name: "Brackets",
    covers:
      "MATLAB's `A = [1 2; 3 4];`, NumPy's `[[1. 2.] [3. 4.]]` and `array(...)`, a JSON array of rows, or a row a line",
    read: readBracketed,
  },
  { name: "Markdown", covers: "A table with a rule under its header", read: readMarkdown },
  {
    name: "pandas' series",
    covers: "An index and values above `dtype:`: one column",
    read: readSeries,
  },
  {
    name: "Data frame",
    covers:
      "As pandas and R print it, known by its alignment: any index, names with spaces, blocks",
    read: readFrame,
  },
  {
    name: "Fortran",
    covers: "Complex `(1.0,2.0)`, exponents such as `0.123-100`, fields that touch",
    read: readFortran,
  },
];
