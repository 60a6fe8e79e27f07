export { default as balance, type BalanceSweep } from "./balance.js";
export { default as balbak, type BalbakOptions } from "./balbak.js";
