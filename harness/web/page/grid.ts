/** A matrix of figures in a box that scrolls. Of a large one, only what is near the view is set. */
import type { Cell } from "../worker/own.js";
import { fill, h, type Child } from "./dom.js";
import { marked } from "./figures.js";
import { scroller } from "./typography.js";

export interface Grid {
  label: string;
  /** The heads of the rows and of the columns. */
  rows: readonly string[];
  columns: readonly string[];
  cell(i: number, j: number): [re: Cell, im?: Cell];
}

/** The rows and columns that are set move in these steps, and four steps cover any view. */
const [ROW_STEP, COLUMN_STEP] = [12, 6];

const NARROWEST = 10;

/** A zero is set as 0, and a power of ten is left out where it is 1. */
const plain = ({ text }: Cell): string => text.replace(/^-?0\.0*e.*/, "0").replace(/e\+0$/, "");

/** In digits, with room for a sign and a gap. */
const widthOf = (cell: Cell): number => plain(cell).replace(/^-|\+/g, "").length + 3.5;

/** An imaginary part stands under its real part, unless it is rightly zero. */
function contentOf([re, im]: ReturnType<Grid["cell"]>): Child {
  const hasPart = im && (plain(im) !== "0" || im.wrong !== undefined);
  return [
    marked(plain(re), re.wrong),
    hasPart && h("div", {}, marked(plain(im), im.wrong, "+"), "\u2009", h("i", {}, "i")),
  ];
}

export function grid({ label, rows, columns, cell }: Grid): HTMLElement {
  // Every row has one height and each column a known width, so that the place of any cell is known.
  let isComplex = false;
  const widths = columns.map((head, j) =>
    rows.reduce(
      (most, _, i) => {
        const [re, im] = cell(i, j);
        isComplex ||= im !== undefined;
        return Math.max(most, widthOf(re), im ? widthOf(im) + 1 : 0);
      },
      Math.max(NARROWEST, head.length + 2.5),
    ),
  );
  const margin = rows.reduce((most, head) => Math.max(most, head.length), 0) + 2;
  const edges = [0];
  for (const width of widths) edges.push(edges.at(-1)! + width);
  const whole = margin + edges.at(-1)!;

  const extent = h("div", { class: "extent" });
  const box = scroller(label, extent);
  box.classList.add("grid");
  extent.style.setProperty("--lines", isComplex ? "2" : "1");
  extent.style.setProperty("--rows", String(rows.length));
  extent.style.width = `${whole}ch`;

  function head(text: string, width: number): HTMLElement {
    const element = h("th", { scope: "col" }, text);
    element.style.width = `${width}ch`;
    return element;
  }

  /** The subscripts to set, when the view begins at `start`. */
  function near(length: number, start: number, step: number): number[] {
    const first = length <= 4 * step ? 0 : Math.max(0, Math.floor(start / step - 0.5) * step);
    return Array.from({ length: Math.min(4 * step, length - first) }, (_, k) => first + k);
  }

  let drawn = "";
  function draw(): void {
    const [top, left] = [
      box.scrollTop / box.scrollHeight || 0,
      box.scrollLeft / box.scrollWidth || 0,
    ];
    const down = near(rows.length, top * rows.length, ROW_STEP);
    const across = near(
      columns.length,
      edges.findLastIndex((edge) => edge <= Math.max(0, left) * whole),
      COLUMN_STEP,
    );
    if (drawn === (drawn = `${down[0]} ${across[0]}`)) return;
    extent.style.setProperty("--above", String(down[0]));
    extent.style.paddingLeft = `${edges[across[0]]}ch`;
    const row = (i: number): HTMLElement =>
      h(
        "tr",
        { "aria-rowindex": i + 2 },
        h("th", { scope: "row" }, rows[i]),
        across.map((j) => h("td", { "aria-colindex": j + 2 }, contentOf(cell(i, j)))),
      );
    fill(
      extent,
      h(
        "table",
        { "aria-rowcount": rows.length + 1, "aria-colcount": columns.length + 1 },
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            head("", margin),
            across.map((j) => head(columns[j], widths[j])),
          ),
        ),
        h("tbody", {}, down.map(row)),
      ),
    );
  }
  box.onscroll = draw;
  // A box that has left the page comes back unscrolled, and no event says so.
  new ResizeObserver(draw).observe(box);
  draw();
  return box;
}
