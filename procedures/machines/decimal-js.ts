/** Apart from libraries.ts, so that the package's declarations need no types for big.js. */
import { Decimal as SharedDecimal } from "decimal.js";

export type Decimal = SharedDecimal;
export const Decimal: typeof SharedDecimal = SharedDecimal.clone({ defaults: true });
