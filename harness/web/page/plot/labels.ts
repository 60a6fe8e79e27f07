/** Finds each curve's label a place beside it that is clear of the other curves and labels. */

export type Point = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const GAP = 9;

/** Points along a line, close enough that no label fits between two. */
function sampled(line: readonly Point[]): Point[] {
  return line.flatMap(([x, y], k) => {
    const [x1, y1] = line[k + 1] ?? [x, y];
    const n = Math.ceil(Math.hypot(x1 - x, y1 - y) / 4) || 1;
    return Array.from({ length: n }, (_, i): Point => [
      x + ((x1 - x) * i) / n,
      y + ((y1 - y) * i) / n,
    ]);
  });
}

const distance = (box: Box, [x, y]: Point): number =>
  Math.hypot(
    Math.max(box.x - x, 0, x - box.x - box.width),
    Math.max(box.y - y, 0, y - box.y - box.height),
  );

const overlap = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width + GAP &&
  b.x < a.x + a.width + GAP &&
  a.y < b.y + b.height &&
  b.y < a.y + a.height;

const inside = (a: Box, b: Box): boolean =>
  a.x >= b.x && a.y >= b.y && a.x + a.width <= b.x + b.width && a.y + a.height <= b.y + b.height;

export function placeLabels(
  lines: readonly Point[][],
  widths: readonly number[],
  height: number,
  frame: Box,
): Box[] {
  const samples = lines.map(sampled);
  const placed: Box[] = [];
  samples.forEach((own, k) => {
    const width = widths[k];
    const others = samples.filter((_, j) => j !== k).flat();
    // From the end of the curve backwards: to the right, below, to the left, above.
    const candidates = own.toReversed().flatMap(([x, y]) =>
      [
        [x + GAP, y - height / 2],
        [x - width / 2, y + GAP],
        [x - GAP - width, y - height / 2],
        [x + GAP / 2, y - height - GAP / 2],
        [x - width, y - height - GAP],
      ].map(([x, y]) => ({ x, y, width, height })),
    );
    const cost = (box: Box, rank: number): number =>
      (inside(box, frame) ? 0 : 1e6) +
      (placed.some((other) => overlap(box, other)) ? 1e5 : 0) +
      1e3 * others.filter((point) => distance(box, point) < GAP + 2).length +
      1e3 * own.filter((point) => distance(box, point) < GAP / 2).length +
      rank;
    const costs = candidates.map(cost);
    placed.push(candidates[costs.indexOf(Math.min(...costs))]);
  });
  return placed;
}
