/**
 * This package's own constructors of big.js and decimal.js. Those that the libraries export are
 * shared with the program that imports us, which may set `Big.PE`, `Big.strict` or `Decimal.set`.
 */
import SharedBig from "big.js";
import { Decimal as SharedDecimal } from "decimal.js";

export type Big = SharedBig;
export const Big: typeof SharedBig = SharedBig();

export type Decimal = SharedDecimal;
export const Decimal: typeof SharedDecimal = SharedDecimal.clone({ defaults: true });
