/** For each kind of problem, the rule by which its answer is settled. */
export * from "./linear.js";
export * from "./optimum.js";
export * from "./spectra.js";
