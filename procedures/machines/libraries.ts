/**
 * This package's own constructors of big.js and decimal.js. Those that the libraries export are
 * shared with the program that imports us, which may set `Big.PE`, `Big.strict` or `Decimal.set`.
 */
export { Big } from "./big.js";
export { Decimal } from "./decimal-js.js";
