/** Unitary similarities by plane rotations: to Hessenberg form, and on to the roots of any matrix. */
import { complexNorm, type Complex } from "./complex.js";
import { list, norm, type Dense } from "./dense.js";
import { magnitude, shifted } from "./scaling.js";

type Pair = readonly [re: number, im: number];

const at = ({ re, im }: Complex<Dense>, i: number, j: number): Pair => [re[i][j], im[i][j]];

/** The similarity in the plane p, q whose rotation of the rows would take (x, y) to (r, 0). */
function rotatePlane({ re, im }: Complex<Dense>, p: number, q: number, x: Pair, y: Pair): void {
  const r = Math.hypot(...x, ...y);
  const [cr, ci, sr, si] = [...x, ...y].map((part) => part / r);
  for (let k = 0; k < re.length; k++) {
    const ur = re[p][k], ui = im[p][k], vr = re[q][k], vi = im[q][k]; // prettier-ignore
    re[p][k] = cr * ur + ci * ui + sr * vr + si * vi;
    im[p][k] = cr * ui - ci * ur + sr * vi - si * vr;
    re[q][k] = cr * vr - ci * vi - sr * ur + si * ui;
    im[q][k] = cr * vi + ci * vr - sr * ui - si * ur;
  }
  for (let k = 0; k < re.length; k++) {
    const ur = re[k][p], ui = im[k][p], vr = re[k][q], vi = im[k][q]; // prettier-ignore
    re[k][p] = cr * ur - ci * ui + sr * vr - si * vi;
    im[k][p] = cr * ui + ci * ur + sr * vi + si * vr;
    re[k][q] = cr * vr + ci * vi - sr * ur - si * ui;
    im[k][q] = cr * vi - ci * vr - sr * ui + si * ur;
  }
}

/** Clears element (q, p − 1) against the subdiagonal element above it. */
function clear(h: Complex<Dense>, p: number, q: number): void {
  if (h.re[q][p - 1] === 0 && h.im[q][p - 1] === 0) return;
  rotatePlane(h, p, q, at(h, p, p - 1), at(h, q, p - 1));
  h.re[q][p - 1] = h.im[q][p - 1] = 0;
}

export function hessenbergForm({ re, im }: Complex<Dense>): Complex<Dense> {
  const h = { re: re.map((row) => [...row]), im: im.map((row) => [...row]) };
  for (let p = 1; p < re.length; p++) for (let q = p + 1; q < re.length; q++) clear(h, p, q);
  return h;
}

/** The root of the 2 × 2 block ending at k that is nearer to element (k, k). */
function nearerRoot(h: Complex<Dense>, k: number): Pair {
  const [a, b, c, d] = [at(h, k - 1, k - 1), at(h, k - 1, k), at(h, k, k - 1), at(h, k, k)];
  const [x, y] = [(a[0] - d[0]) / 2, (a[1] - d[1]) / 2];
  const re = x * x - y * y + b[0] * c[0] - b[1] * c[1];
  const im = 2 * x * y + b[0] * c[1] + b[1] * c[0];
  const [length, angle] = [Math.sqrt(Math.hypot(re, im)), Math.atan2(im, re) / 2];
  const [u, v] = [length * Math.cos(angle), length * Math.sin(angle)];
  const sign = x * u + y * v > 0 ? -1 : 1;
  return [d[0] + x + sign * u, d[1] + y + sign * v];
}

/** The exact roots of a matrix within a few roundings of A, by the QR algorithm with single shifts. */
export function spectrum(a: Complex<Dense>): Complex<number[]> {
  const [n, scale] = [a.re.length, magnitude(a.re, a.im)];
  const h = hessenbergForm({ re: shifted(a.re, -scale), im: shifted(a.im, -scale) });
  const negligible = 2 ** -53 * complexNorm(h);
  const below = (k: number): number => Math.hypot(...at(h, k, k - 1));
  for (let last = n - 1; last > 0; last--) {
    for (let step = 1; below(last) > negligible; step++) {
      if (step > 1000) return { re: list(n, () => NaN), im: list(n, () => NaN) };
      let first = last - 1;
      while (first > 0 && below(first) > negligible) first--;
      // Now and then the shift is pushed aside, since a symmetry can hold it still.
      const push = step % 8 === 0 ? below(last) : 0;
      const [re, im] = nearerRoot(h, last);
      const top: Pair = [
        h.re[first][first] - re - push * Math.cos(step),
        h.im[first][first] - im - push * Math.sin(step),
      ];
      rotatePlane(h, first, first + 1, top, at(h, first + 1, first));
      for (let p = first + 1; p < last; p++) clear(h, p, p + 1);
    }
  }
  const [re, im] = [h.re, h.im].map((part) => list(n, (k) => part[k][k]));
  const isNoise = (y: number): boolean => Math.abs(y) <= 4 * negligible && norm(a.im) === 0;
  const parts = shifted([re, im.map((y) => (isNoise(y) ? 0 : y))], scale);
  return { re: parts[0], im: parts[1] };
}
