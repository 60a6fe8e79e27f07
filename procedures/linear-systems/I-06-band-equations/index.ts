export { default as bandet1 } from "./bandet1.js";
export { default as bansol1 } from "./bansol1.js";
export { default as bandet2 } from "./bandet2.js";
export { default as bansol2 } from "./bansol2.js";
export { default as symray } from "./symray.js";
export { default as unsray } from "./unsray.js";
