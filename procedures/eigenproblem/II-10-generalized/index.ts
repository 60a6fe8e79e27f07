export { default as reduc1 } from "./reduc1.js";
export { default as reduc2 } from "./reduc2.js";
export { default as rebaka } from "./rebaka.js";
export { default as rebakb } from "./rebakb.js";
