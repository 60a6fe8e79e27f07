import { machine } from "./this-machine.js";

const { compare, macheps, mul, tol } = machine;

/** Whether the exponents are as few as half precision's: 1/macheps² is then beyond the range. */
export const shortRange: boolean = compare(tol, mul(macheps, macheps)) > 0;
