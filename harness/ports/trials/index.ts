export { default as I01 } from "./I-01.js";
export { default as I02 } from "./I-02.js";
export { default as I11 } from "./I-11.js";
