/**
 * The solution of I/5's Dirichlet problem in closed form, row after row, good to about 15 digits.
 * It is a sine series along the rows, each of whose terms dies away on both sides of the load.
 */
export function membrane(side: number, row: number, point: number): number[] {
  const n = side + 1;
  const x = new Array<number>(side * side).fill(0);
  for (let k = 1; k < n; k++) {
    const angle = (k * Math.PI) / n;
    const rate = 2 * Math.asinh(Math.sin(angle / 2));
    const wave = Array.from({ length: side }, (_, j) => Math.sin((j + 1) * angle));
    const weight = (2 * wave[point - 1]) / (n * Math.sinh(rate) * Math.sinh(n * rate));
    for (let i = 1; i < n; i++) {
      const fall = Math.sinh(Math.min(i, row) * rate) * Math.sinh((n - Math.max(i, row)) * rate);
      for (let j = 0; j < side; j++) x[(i - 1) * side + j] += weight * fall * wave[j];
    }
  }
  return x;
}
