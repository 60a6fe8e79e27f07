/** Curves on a logarithmic scale. Each has its own dashes and marker, and its name beside it. */
import type { Curve } from "../../worker/curve.js";
import { svg } from "../dom.js";
import { minus } from "../typography.js";
import { placeLabels, type Point } from "./labels.js";

export interface Axes {
  x: string;
  y: string;
  /** The most steps that are drawn. */
  steps: number;
}

const markers = [
  "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  "M-3-3h6v6h-6z",
  "M0-4.5l4.2 7.5h-8.4z",
  "M0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z",
];

const marker = (k: number, [x, y]: Point): SVGElement =>
  svg("path", { class: "marker", d: markers[k], transform: `translate(${x} ${y})` });

/** A short piece of the k-th curve, to stand in text. */
export const key = (k: number): SVGElement =>
  svg(
    "svg",
    { class: `key curve curve-${k}`, viewBox: "0 0 44 12", "aria-hidden": "true" },
    svg("polyline", { points: "0,6 44,6" }),
    marker(k, [22, 6]),
  );

const multiples = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, k) => from + k * step);

export function chart(
  curves: readonly Curve[],
  axes: Axes,
  width: number,
  label: string,
): SVGElement {
  const height = Math.max(340, Math.round(width * 0.58));
  const frame = { x: 48, y: 34, width: width - 58, height: height - 84 };
  const foot = frame.y + frame.height;

  const shown = curves.map(({ values }) => values.slice(0, axes.steps + 1));
  const steps = Math.min(axes.steps, Math.max(...shown.map((values) => values.length)));
  const powers = shown.flatMap((values) => values.filter((v) => v > 0).map(Math.log10));
  const [least, most] = [Math.min(...powers), Math.max(...powers)];
  const stride = [1, 2, 5, 10].find((decades) => (most - least) / decades <= 8) ?? 20;
  const top = Math.ceil(most);
  const bottom = stride * Math.floor(least / stride - 0.3);

  const xOf = (step: number): number => frame.x + (frame.width * step) / steps;
  const yOf = (power: number): number => frame.y + (frame.height * (top - power)) / (top - bottom);
  // An exact zero has no logarithm, and stands on the axis.
  const lines = shown.map((values) =>
    values.map((v, step): Point => [xOf(step), v > 0 ? yOf(Math.log10(v)) : foot]),
  );
  const widths = curves.map(({ label }) => 7.2 * label.length);
  const boxes = placeLabels(lines, widths, 16, frame);

  const decade = (power: number): SVGElement[] => [
    svg("path", { class: "grid", d: `M${frame.x} ${yOf(power)}h${frame.width}` }),
    svg(
      "text",
      { x: frame.x - 8, y: yOf(power) + 5, "text-anchor": "end" },
      power === 0 ? "1" : ["10", svg("tspan", { dy: -6, class: "power" }, minus(String(power)))],
    ),
  ];
  const tick = (step: number): SVGElement[] => [
    svg("path", { class: "axis", d: `M${xOf(step)} ${foot}v5` }),
    svg("text", { x: xOf(step), y: foot + 22, "text-anchor": "middle" }, step),
  ];
  const curve = (line: Point[], k: number): SVGElement =>
    svg(
      "g",
      { class: `curve curve-${k}` },
      svg("polyline", { points: line.join(" ") }),
      line.map((point) => marker(k, point)),
      svg("text", { x: boxes[k].x + widths[k] / 2, y: boxes[k].y + 13 }, curves[k].label),
    );

  return svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": label },
    multiples(bottom, top, stride).map(decade),
    multiples(0, steps, steps > 10 ? 2 : 1).map(tick),
    svg("path", { class: "axis", d: `M${frame.x} ${frame.y}V${foot}h${frame.width}` }),
    svg("text", { class: "name", x: 0, y: 14 }, axes.y),
    svg(
      "text",
      { class: "name", x: xOf(steps / 2), y: height - 5, "text-anchor": "middle" },
      axes.x,
    ),
    // A run that never began has only its line in the caption.
    lines.map((line, k) => line.length > 1 && curve(line, k)),
  );
}
