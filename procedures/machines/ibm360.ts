import type { Machine } from "./machine.js";
import { system360 } from "./system360.js";
import type { WideReal } from "./wide.js";

/** The IBM 360/50 as first delivered, with no guard digit in long precision. */
export const ibm360: Machine<WideReal> = system360(
  {
    name: "ibm360",
    title: "IBM 360/50",
    description: "14 hexadecimal digits, chopped, no guard digit",
  },
  0,
);

/** The IBM 360/67, with the guard digit that later hardware had. */
export const ibm360Guard: Machine<WideReal> = system360(
  {
    name: "ibm360-guard",
    title: "IBM 360/67",
    description: "14 hexadecimal digits, chopped, one guard digit",
  },
  1,
);
