export { default as comeig, type ComeigOptions, type ComeigSweep } from "./comeig.js";
