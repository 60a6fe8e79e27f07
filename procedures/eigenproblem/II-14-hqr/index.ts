export { default as hqr, type HqrIteration } from "./hqr.js";
