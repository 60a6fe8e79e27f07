export { default as chobanddet } from "./chobanddet.js";
export { default as chobandsol } from "./chobandsol.js";
