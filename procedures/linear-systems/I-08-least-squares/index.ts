export { default as leastSquaresSolution } from "./least-squares-solution.js";
