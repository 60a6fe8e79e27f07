export { default as I01 } from "./I-01.js";
export { default as I02 } from "./I-02.js";
export { default as I11 } from "./I-11.js";
export { default as II02 } from "./II-02.js";
export { default as II03 } from "./II-03.js";
export { default as II04 } from "./II-04.js";
export { default as II05 } from "./II-05.js";
export { default as II10 } from "./II-10.js";
