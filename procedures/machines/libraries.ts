/**
 * This package's own constructors of big.js and decimal.js. Those that the libraries export are
 * shared with the program that imports us, which may set `Big.PE`, `Big.strict` or `Decimal.set`.
 */
import { Decimal as SharedDecimal } from "decimal.js";

export { Big } from "./big.js";

export type Decimal = SharedDecimal;
export const Decimal: typeof SharedDecimal = SharedDecimal.clone({ defaults: true });
