import { input } from "../../algol/index.js";

/** How every heading here begins. The block may be empty, as `balance` can leave it. */
export const block = {
  n: input("integer", "the order of H", { must: "n >= 0" }),
  low: input("integer", "low from balance, or 1", { must: "low >= 1" }),
  upp: input("integer", "hi from balance, or n", { must: "upp >= low - 1 && upp <= n" }),
};
