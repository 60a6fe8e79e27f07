/** What the headings of the reductions and of their back-transformations have in common. */
import { input } from "../../algol/index.js";

const k = input("integer", "the first row of the block: low from balance, or 1", {
  must: "k >= 1",
});
const last = "the last row of the block: hi from balance, or n";

/** The block may be empty: `balance` gives 1 and 0 for a matrix that it makes triangular. */
export const reduction = {
  n: input("integer", "the order of A", { must: "n >= 0" }),
  k,
  l: input("integer", last, { must: "l >= k - 1 && l <= n" }),
};

export const backTransformation = {
  k,
  l: input("integer", last, { must: "l >= k - 1" }),
  r: input("integer", "the number of vectors", { must: "r >= 0" }),
};

/** The rows and columns that a reduction changes. */
export const transformed = { reads: "i <= l && ((i > k && j >= k) || (j > k && j <= l))" };

/** The part of the block below its subdiagonal. */
export const multipliers = { reads: "j >= k && i > j + 1" };

/** The rows of the vectors that a back-transformation changes. */
export const changedRows = { reads: "i > k" };
