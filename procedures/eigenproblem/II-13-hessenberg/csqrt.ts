import { abs, input, output, procedure, sqrt } from "../../algol/index.js";
import type { real, Ref } from "../../algol/index.js";
import { cabs } from "./cabs.js";

/**
 * II/13. The square root y of a complex x, with a real part that is not negative. The larger part
 * of y comes from a sum without cancellation, and the smaller from 2 yr yi = xi.
 */
export function csqrt(xr: real, xi: real, yr: Ref<real>, yi: Ref<real>): void {
  const h: real = sqrt((abs(xr) + cabs(xr, xi)) / 2);
  if (xi !== 0) xi = xi / (2 * h);
  if (xr >= 0) xr = h;
  else if (xi >= 0) {
    xr = xi;
    xi = h;
  } else {
    xr = -xi;
    xi = -h;
  }
  yr.value = xr;
  yi.value = xi;
}

export default procedure(csqrt, {
  id: "II/13:csqrt",
  purpose: "Square root of a complex number",
  parameters: {
    xr: input("real", "the real part"),
    xi: input("real", "the imaginary part"),
    yr: output("real", "the real part of the root, never negative"),
    yi: output("real", "its imaginary part"),
  },
});
