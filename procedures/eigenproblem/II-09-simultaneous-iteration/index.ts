export { default as ritzit } from "./ritzit.js";
