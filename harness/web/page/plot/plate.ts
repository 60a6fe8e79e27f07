import type { Curve } from "../../worker/curve.js";
import { fill, h } from "../dom.js";
import { numeral } from "../figures.js";
import { scroller, sentence, table } from "../typography.js";
import { chart, key, type Axes } from "./chart.js";

/** A plot, with what it shows in words and in figures. */
export function plate(curves: readonly Curve[], axes: Axes & { caption: string }): HTMLElement {
  // It is drawn at its real width, so that its type keeps its size on a phone.
  const frame = h("div", { class: "frame" });
  let drawn = 0;
  new ResizeObserver(() => {
    const width = frame.clientWidth;
    if (width === drawn || width === 0) return;
    drawn = width;
    requestAnimationFrame(() => fill(frame, chart(curves, axes, width, axes.caption)));
  }).observe(frame);

  const steps = Math.min(axes.steps + 1, Math.max(...curves.map(({ values }) => values.length)));
  const rows = Array.from({ length: steps }, (_, step) => [
    step,
    ...curves.map(({ values: { [step]: v } }) => v && numeral(v.toExponential(1))),
  ]);
  const hasZero = curves.some(({ values }) => values.slice(0, steps).includes(0));
  return h(
    "figure",
    {},
    frame,
    h(
      "figcaption",
      {},
      h("p", {}, axes.caption, hasZero && " A point on the axis is an exact zero."),
      h(
        "ul",
        {},
        curves.map(({ label, outcome }, k) =>
          h("li", {}, key(k), h("span", {}, h("i", {}, label), ": ", sentence(outcome))),
        ),
      ),
      h(
        "details",
        {},
        h("summary", {}, "The plotted values"),
        scroller(axes.y, table("plotted", [axes.x, ...curves.map(({ label }) => label)], rows)),
      ),
    ),
  );
}
