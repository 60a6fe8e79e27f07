/** Forms that are known but not read. As tables they would give a wrong matrix, or wrong advice. */
import { lineAt } from "../lines.js";
import { SAVE_WHOLE } from "../numerals.js";
import type { Page } from "../page.js";
import type { Reading } from "../reading.js";

interface Refused {
  name: string;
  /** Found near the beginning or the end of the text. */
  mark: RegExp;
  advice: string;
}

export const REFUSED: readonly Refused[] = [
  {
    name: "a sparse listing",
    mark: /^ *\(\d+, ?\d+\)[ \t]+(?:-> +)?\(?[-+.\d]+(?!.*,)|^(?:Compressed Column Sparse|<.* sparse (?:matrix|array) of )/m,
    advice:
      "it may leave out the last rows and columns; print the full matrix (full, toarray), or save it as Matrix Market (mmwrite)",
  },
  {
    name: "a Harwell-Boeing file",
    mark: /^[RCPIQ][SUHZR][AE](?: +\d+){3,4} *\n *\(\d*I\d+\)/im,
    advice: "convert it to Matrix Market (scipy.io.hb_read, then mmwrite)",
  },
  {
    name: "a linear program in MPS",
    mark: /^ROWS[ \t]*\n(?:\*.*\n|\n)*[ \t]*[NLGE][ \t]/m,
    advice: "give it alone to lp",
  },
  {
    name: "an array of three dimensions",
    mark: /^(?:\w+\(:,:,\d[\d,]*\) =|, , [^,\n]+(?=\n\n)|\[:, :, \d[\d, ]*\] =) *$/m,
    advice: "give one matrix of it",
  },
  {
    name: "a print that R cut short",
    mark: /^ *\[ reached .*max\.print/m,
    advice: SAVE_WHOLE,
  },
  {
    name: "the rounded print of a tibble or of polars",
    mark: /^# A tibble: |^shape: \([\d_]+,[ \d_]*\)\n[┌+]/m,
    advice: "save it as CSV",
  },
  {
    name: "R code",
    mark: /^(?:[\w.]+ *(?:<-|=) *)?(?:(?:structure|matrix|[rc]bind)\( *c\(|c\([-.\d]+L?, )/m,
    advice: "it is not evaluated; print the matrix, or save it with write.csv",
  },
];

const NEAR: number = 4000;

export function refusing({ text }: Page, reading: Reading): undefined {
  // The last piece begins with a whole line.
  const starts: number[] = [0, text.indexOf("\n", Math.max(0, text.length - NEAR))];
  for (const { name, mark, advice } of REFUSED) {
    for (const start of starts.filter((at) => at >= 0)) {
      const found: number = text.slice(start, start + NEAR).search(mark);
      if (found >= 0)
        throw reading.error(lineAt(text, start + found), `this is ${name}: ${advice}`);
    }
  }
}
