// JSON cannot carry a procedure. A bridge has the id of a procedure that takes one, and takes arrays instead.
export { default as innerprod } from "./innerprod.js";
