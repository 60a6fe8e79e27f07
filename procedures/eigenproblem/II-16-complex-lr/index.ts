export { default as comlr, type ComlrRoot } from "./comlr.js";
