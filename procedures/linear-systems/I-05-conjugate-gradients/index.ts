export { default as cg, type GradientOptions, type GradientStep } from "./cg.js";
