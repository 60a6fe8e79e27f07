export { default as bqr, type BandStep } from "./bqr.js";
