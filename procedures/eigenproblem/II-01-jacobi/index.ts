export { default as jacobi } from "./jacobi.js";
