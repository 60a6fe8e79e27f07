/** Complex linear algebra to 96 decimals, in BigInt. It shares no code with the machines or the procedures. */

const BITS = 320n;
const UNIT = 1n << BITS;

const make = (re, im = 0n) => ({ re, im });

/** From a number or a decimal numeral, or from a quotient such as "1/3". */
export function num(x, im = 0) {
  if (typeof x === "object") return x;
  const [top, bottom] = String(x).split("/");
  if (bottom) return over(top, bottom);
  const [digits, e = "0"] = top.split("e");
  const [whole, fraction = ""] = digits.split(".");
  const [n, power] = [BigInt(whole + fraction) << BITS, BigInt(Number(e) - fraction.length)];
  return make(power < 0n ? n / 10n ** -power : n * 10n ** power, im === 0 ? 0n : num(im).re);
}

const lifted = (f) => (x, y) => f(num(x), num(y));
export const plus = lifted((x, y) => make(x.re + y.re, x.im + y.im));
export const minus = lifted((x, y) => make(x.re - y.re, x.im - y.im));
export const times = lifted((x, y) =>
  make((x.re * y.re - x.im * y.im) >> BITS, (x.re * y.im + x.im * y.re) >> BITS),
);
export const over = lifted((x, y) => {
  const square = y.re * y.re + y.im * y.im;
  const [re, im] = [x.re * y.re + x.im * y.im, x.im * y.re - x.re * y.im];
  return make((re << BITS) / square, (im << BITS) / square);
});
export const re = (x) => make(num(x).re);
export const im = (x) => make(num(x).im);
export const complex = (x, y = 0) => make(num(x).re, num(y).re);
export const size = (x) => Math.hypot(Number(num(x).re), Number(num(x).im)) / Number(UNIT);

/** Of the real part, or of zero if that is negative. */
export function sqrt(x) {
  const n = num(x).re << BITS;
  if (n <= 0n) return make(0n);
  let root = BigInt(Math.ceil(Math.sqrt(Number(n)) * 1.001));
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return make(root);
}

/** x or −x, whichever has the sign of `like`. */
export const signed = (x, like) => (num(x).re * num(like ?? 1).re < 0n ? minus(0, x) : num(x));

export const list = (n, f) => Array.from({ length: n }, (_, k) => f(k + 1));
export const table = (m, n, f) => list(m, (i) => list(n, (j) => num(f(i, j))));
export const each = (a, f) => a.map((row, i) => row.map((x, j) => f(x, i + 1, j + 1)));
export const unit = (n) => table(n, n, (i, j) => Number(i === j));
export const column = (a, j) => a.map((row) => row[j - 1]);
export const transposed = (a) => list(a[0].length, (j) => column(a, j));
export const dot = (x, y) => x.reduce((sum, xk, k) => plus(sum, times(xk, y[k])), num(0));
export const scaled = (v, factor) => v.map((x) => times(x, factor));
export const applied = (a, v) => a.map((row) => dot(row, v));
export const shifted = (a, by) => each(a, (x, i, j) => (i === j ? minus(x, by) : x));
export const product = (...all) =>
  all.reduce((a, b) => transposed(transposed(b).map((v) => applied(a, v))));
const conjugate = (v) => v.map((x) => make(num(x).re, -num(x).im));

/** Gaussian elimination with interchanges. */
export function factored(matrix) {
  const a = each(matrix, (x) => num(x));
  const steps = [];
  let determinant = num(1);
  for (let k = 0; k < a.length; k++) {
    const p = a.reduce((best, row, i) => (i > k && size(row[k]) > size(a[best][k]) ? i : best), k);
    [a[k], a[p]] = [a[p], a[k]];
    determinant = times(determinant, p === k ? a[k][k] : minus(0, a[k][k]));
    steps.push([k, p]);
    for (let i = k + 1; i < a.length; i++) {
      if (size(a[i][k]) === 0) continue;
      const m = over(a[i][k], a[k][k]);
      a[i] = a[i].map((x, j) => (j > k && size(a[k][j]) > 0 ? minus(x, times(m, a[k][j])) : x));
      steps.push([k, i, m]);
    }
  }
  function solve(b) {
    const x = [...b];
    for (const [k, i, m] of steps) {
      if (m) x[i] = minus(x[i], times(m, x[k]));
      else [x[k], x[i]] = [x[i], x[k]];
    }
    for (let k = a.length - 1; k >= 0; k--)
      x[k] = over(minus(x[k], dot(a[k].slice(k + 1), x.slice(k + 1))), a[k][k]);
    return x;
  }
  return { determinant, solve };
}

export const solved = (a, b) => transposed(transposed(b).map(factored(a).solve));
export const inverse = (a) => solved(a, unit(a.length));

/** The solution of least squares and least norm, as the limit of a damped one. */
export const leastSquares = (a, b) =>
  solved(shifted(product(transposed(a), a), "-1e-36"), product(transposed(a), b));

/** Three steps of inverse iteration: the root nearest to `near`, and a vector of it. */
export function eigenpair(a, near, start = list(a.length, (k) => `1/${k * k + 2}`)) {
  const shift = plus(near, "1e-24");
  const { solve } = factored(shifted(a, shift));
  let [vector, step] = [start, 0];
  for (let k = 0; k < 3; k++) {
    const y = solve(vector);
    step = over(dot(conjugate(y), vector), dot(conjugate(y), y));
    vector = scaled(y, step);
    vector = scaled(vector, 1 / Math.max(...vector.map(size)));
  }
  return { root: plus(shift, step), vector };
}

export const rayleigh = (a, v) => over(dot(conjugate(v), applied(a, v)), dot(conjugate(v), v));

/** Lanczos's process from the first or last unit vector, as far as it goes: e[k] joins z[k] to z[k + 1]. */
export function lanczos(a, from) {
  const [d, e, z] = [[], [], [unit(a.length)[from - 1]]];
  for (let k = 0; ; k++) {
    let w = applied(a, z[k]);
    d.push(dot(z[k], w));
    for (const v of z.slice(-2)) {
      const part = dot(v, w);
      w = w.map((x, i) => minus(x, times(part, v[i])));
    }
    const length = sqrt(dot(w, w));
    if (k === a.length - 1 || size(length) < 1e-30) return { d, e: [...e, 0], z };
    e.push(length);
    z.push(scaled(w, over(1, length)));
  }
}

export function cholesky(a) {
  const l = each(a, () => num(0));
  a.forEach((row, i) => {
    for (let j = 0; j <= i; j++) {
      const rest = minus(row[j], dot(l[i], l[j]));
      l[i][j] = j === i ? sqrt(rest) : over(rest, l[j][j]);
    }
  });
  return l;
}
