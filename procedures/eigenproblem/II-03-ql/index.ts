export { default as tql1 } from "./tql1.js";
export { default as tql2 } from "./tql2.js";
export type { QlIteration } from "./iteration.js";
