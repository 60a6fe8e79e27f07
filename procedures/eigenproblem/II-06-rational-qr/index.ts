export { default as ratqr, type RationalStep } from "./ratqr.js";
