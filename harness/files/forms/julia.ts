/** Julia's display of an array, and the literals with a type that its `print` writes. */
import type { Line } from "../lines.js";
import type { Page } from "../page.js";
import type { MatrixData, Reading } from "../reading.js";
import { Rows, requireShape } from "../rows.js";
import { SPACES, splitCells } from "../table/cells.js";
import { readBrackets } from "./brackets.js";

const SUMMARY: RegExp = /^\s*(\d+)(?:[×x](\d+)|-element) [\w.]+[{(].*:\s*$/;
const TYPED: RegExp =
  /^(\s*(?:\w+\s*=\s*)?)(?:Complex|Float|U?Int|Big|Rational|Bool|Real|Number|Any)\w*(?:\{[\w{}, ]*\})?(?=\[)/;

/** 1//3 and 1.5f-3 as others write them. */
const plain = (text: string): string =>
  text.replace(/(?<=\d)\/\/(?=\d)/g, "/").replace(/(?<=\.\d{1,20})f(?=-?\d)/g, "e");

export function readJulia(page: Page, reading: Reading): MatrixData | undefined {
  const first: Line | undefined = page.opening(
    ({ text }) => SUMMARY.test(text) || TYPED.test(text),
  );
  if (!first) return undefined;
  if (TYPED.test(first.text)) {
    return readBrackets(plain(page.textFrom(first).replace(TYPED, "$1")), first.number, reading);
  }
  page.startAt(first);
  const [, m, n = "1"] = SUMMARY.exec(first.text)!;
  const rows: Rows = new Rows(reading);
  for (const line of page.linesFrom(first).slice(1)) {
    const cells: string[] = splitCells({ ...line, text: plain(line.text) }, SPACES, reading);
    rows.addRow(
      cells.map((cell) => (cell === "⋅" ? "0" : cell)),
      line.number,
    );
  }
  return requireShape(rows.result(), [+m, +n], first.number, reading);
}
