export { default as unshiftedStep } from "./unshifted-step.js";
export { default as singleShiftStep } from "./single-shift-step.js";
export { default as doubleShiftStep } from "./double-shift-step.js";
export { default as repeatStep } from "./repeat-step.js";
export { default as qrIteration1 } from "./qr-iteration1.js";
export { default as qrIteration2 } from "./qr-iteration2.js";
export { default as qrMethod1 } from "./qr-method1.js";
export { default as qrMethod2 } from "./qr-method2.js";
