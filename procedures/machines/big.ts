/** Apart from libraries.ts, so that a bundle of `ieee` alone does not carry decimal.js. */
import SharedBig from "big.js";

export type Big = SharedBig;
export const Big: typeof SharedBig = SharedBig();
