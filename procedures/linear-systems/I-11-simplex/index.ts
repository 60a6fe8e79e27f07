export { default as lp } from "./lp.js";
export { default as ap, type Ap } from "./ap.js";
export { default as p, type P } from "./p.js";
export type { Problem } from "./cases.js";
export { lpStorage, type LpStorage } from "./storage.js";
