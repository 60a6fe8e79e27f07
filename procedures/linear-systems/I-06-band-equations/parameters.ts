/** The parameters that the procedures of I/6 have in common. */
import { exit, inout, input, output } from "../../algol/index.js";

export const band = {
  n: input("integer", "the order of A", { must: "n >= 1" }),
  m1: input("integer", "the number of diagonals below the main one", {
    must: "m1 >= 0 && m1 <= n",
  }),
  m2: input("integer", "the number of diagonals above it", { must: "m2 >= 0" }),
};

/** For the procedures whose listings need no first row. */
export const anyBand = { ...band, n: input("integer", "the order of A", { must: "n >= 0" }) };

export const precision = input("real", "the machine precision", { must: "macheps >= 0" });

/** Of bandet1 and bandet2, from e to d2. */
export const factorisation = {
  e: input(
    "integer",
    "what a zero pivot does: 0, it leads to fail; 1, it is replaced by macheps × ‖A‖∞",
    { must: "e == 0 || e == 1" },
  ),
  lambda: input("real", "the shift: it is A − lambda I that is factorised"),
  macheps: precision,
  a: inout(
    "real[n, -m1:m2]",
    "element (i, i+j) of A in a[i,j], with zeros in the corners; then element (i, i+m1+j) of U in a[i,j], so that the pivots are in column -m1",
  ),
  d1: output("real", "the determinant is d1 × 2^d2, with 1/16 ≤ |d1| < 1 or d1 = 0"),
  d2: output("integer", "the determinant's exponent, a multiple of 4"),
};

export const singular = exit("a − lambda I is singular, and e = 0");

/** Of bansol1 and bansol2, from e to a. */
export const solution = {
  e: input("integer", "0 to solve; 1 for the back substitution alone", {
    must: "e == 0 || e == 1",
  }),
  r: input("integer", "the number of right-hand sides", { must: "r >= 0" }),
  a: input("real[n, -m1:m2]", "element (i, i+m1+j) of U in a[i,j], from the factorisation", {
    reads: "i + j + m1 <= n",
  }),
};

export const rightHandSides = inout(
  "real[n, r]",
  "the right-hand sides, by columns; then the solutions",
);

/** Of symray and unsray. */
export const iteration = {
  r: input("integer", "the number of eigenvalues given", { must: "r >= 0" }),
  la: input("integer", "the most iterations for one vector; 0 acts as 1", { must: "la >= 0" }),
  lambda: inout("real[r]", "approximate eigenvalues; then the Rayleigh quotients of their vectors"),
  fail: exit("never taken, since zero pivots are replaced"),
};
