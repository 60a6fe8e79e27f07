// JSON cannot carry a procedure. A bridge has the id of a procedure that takes one, and takes arrays instead.
export { default as innerprod } from "./innerprod.js";
export { default as cg } from "./cg.js";
export { default as ritzit } from "./ritzit.js";
export { default as cxInnerprod } from "./cx-innerprod.js";
export { default as lp } from "./lp.js";
