export { default as tred1 } from "./tred1.js";
export { default as trbak1 } from "./trbak1.js";
export { default as tred2 } from "./tred2.js";
export { default as tred3 } from "./tred3.js";
export { default as trbak3 } from "./trbak3.js";
