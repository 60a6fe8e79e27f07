export { default as cxInnerprod } from "./cx-innerprod.js";
export { default as unsymdet } from "./unsymdet.js";
export { default as unsymsol } from "./unsymsol.js";
export { default as unsymAccSolve } from "./unsym-acc-solve.js";
export { default as compdet } from "./compdet.js";
export { default as compsol } from "./compsol.js";
export { default as cxAccSolve } from "./cx-acc-solve.js";
