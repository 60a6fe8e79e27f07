export { default as comlr2 } from "./comlr2.js";
export { default as elmtrans } from "./elmtrans.js";
export { default as dirtrans } from "./dirtrans.js";
export { default as ortrans } from "./ortrans.js";
export { default as hqr2 } from "./hqr2.js";
