export { default as gjdef1 } from "./gjdef1.js";
export { default as gjdef2 } from "./gjdef2.js";
