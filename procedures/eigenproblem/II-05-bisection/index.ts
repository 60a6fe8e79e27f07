export { default as bisect } from "./bisect.js";
