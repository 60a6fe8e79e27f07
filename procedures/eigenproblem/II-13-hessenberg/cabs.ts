import { abs, input, procedure, sqrt } from "../../algol/index.js";
import type { real } from "../../algol/index.js";

/** II/13. The modulus of xr + i xi. The larger part is taken out first, so no square overflows. */
export function cabs(xr: real, xi: real): real {
  xr = abs(xr);
  xi = abs(xi);
  if (xi > xr) {
    const h: real = xr;
    xr = xi;
    xi = h;
  }
  return xi === 0 ? xr : xr * sqrt(1 + (xi / xr) ** 2);
}

export default procedure(cabs, {
  id: "II/13:cabs",
  purpose: "Modulus of a complex number",
  parameters: {
    xr: input("real", "the real part"),
    xi: input("real", "the imaginary part"),
  },
  returns: "the modulus",
});
