export { default as imtql1 } from "./imtql1.js";
export { default as imtql2 } from "./imtql2.js";
