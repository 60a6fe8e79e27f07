/** The parameters that the steps and their drivers have in common. */
import { exit, inout, input, output } from "../algol/index.js";

export const order = input("integer", "the order of the matrix", { must: "n >= 1" });

export const hessenberg = (meaning: string) =>
  inout("real[n, n]", meaning, { reads: "j >= i - 1" });

/** The matrix of a search for roots, which leaves nothing of use in it. */
export const spentHessenberg = (meaning: string) =>
  inout("real[n, n]", `${meaning}; destroyed`, { reads: "j >= i - 1", incidental: "work space" });

export const imaginaryParts = (incidental?: "work space") =>
  inout("real[n, n]", "its imaginary parts, on and above the diagonal: the subdiagonal is real", {
    reads: "j >= i",
    incidental,
  });

export const delta = input("real", "a subdiagonal element of at most this size counts as zero", {
  must: "delta >= 0",
});

/** How the list of each driver ends. */
export const search = {
  delta,
  limit: input("integer", "the most iterations, for all roots together", {
    must: "limit >= 0 && limit <= 1000000",
  }),
  wr: output("real[n]", "the real parts of the eigenvalues, found from the last to the first"),
  wi: output("real[n]", "their imaginary parts"),
  count: output("integer", "the number of iterations made", { incidental: "diagnostic" }),
  fail: exit("the limit on iterations has been reached"),
};

export const observe = "sees the subdiagonal after each iteration";
