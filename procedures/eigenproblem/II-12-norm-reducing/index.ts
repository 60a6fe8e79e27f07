export { default as eigen, type EigenOptions } from "./eigen.js";
