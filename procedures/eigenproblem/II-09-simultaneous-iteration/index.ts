export { default as ritzit, type RitzitVariables } from "./ritzit.js";
