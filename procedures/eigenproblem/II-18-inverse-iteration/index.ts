export { default as tristurm } from "./tristurm.js";
export { default as invit } from "./invit.js";
export { default as cxinvit } from "./cxinvit.js";
