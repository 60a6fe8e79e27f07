/** What `options.amended` adds to II/12, besides ../unit-size.ts. */
import type { integer } from "../../algol/index.js";

/**
 * How often the fiftieth sweep may be repeated. With two or more complex pairs the sweeps converge
 * only linearly: a hundred are common at order 10, and some matrices take several hundred. Far
 * more would only pile up rounding errors on a defective matrix.
 */
export const SPARE_SWEEPS: integer = 1000;
