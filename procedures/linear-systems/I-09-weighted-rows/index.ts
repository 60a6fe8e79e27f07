export { default as ortholin1 } from "./ortholin1.js";
export { default as ortholin2 } from "./ortholin2.js";
export { default as ortho1 } from "./ortho1.js";
export { default as ortho2 } from "./ortho2.js";
