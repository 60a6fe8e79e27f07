export { default as svd } from "./svd.js";
export { default as minfit } from "./minfit.js";
export type { SvdStep } from "./iteration.js";
