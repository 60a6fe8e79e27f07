export { default as bandrd } from "./bandrd.js";
