export { default as innerprod } from "./innerprod.js";
// I/1 has the first claim to three of the names. "Acc" marks these, which accumulate.
export { default as choldet1Acc } from "./choldet1.js";
export { default as cholsol1Acc } from "./cholsol1.js";
export { default as accSolve, type Refinement } from "./acc-solve.js";
export { default as cholinversion1Acc } from "./cholinversion1.js";
export { default as accInverse } from "./acc-inverse.js";
