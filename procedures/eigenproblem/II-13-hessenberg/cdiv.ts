import { abs, finite, halt, input, output, procedure } from "../../algol/index.js";
import type { Options, real, Ref } from "../../algol/index.js";
import { cdivAsRun } from "./as-run.js";

/**
 * II/13. The quotient z = x / y of complex numbers. Both are first divided by the larger part of y,
 * so no square is formed. The machine stops if y is zero.
 */
export function cdiv(
  xr: real,
  xi: real,
  yr: real,
  yi: real,
  zr: Ref<real>,
  zi: Ref<real>,
  options: Options = {},
): void {
  if (options.asRun) return cdivAsRun(xr, xi, yr, yi, zr, zi);
  if (abs(yr) > abs(yi)) {
    const h: real = yi / yr;
    yr = h * yi + yr;
    if (!finite(yr)) halt("overflow in a complex division");
    zr.value = (xr + h * xi) / yr;
    zi.value = (xi - h * xr) / yr;
  } else {
    const h: real = yr / yi;
    yi = h * yr + yi;
    if (!finite(yi)) halt("overflow in a complex division");
    zr.value = (h * xr + xi) / yi;
    zi.value = (h * xi - xr) / yi;
  }
}

export default procedure(cdiv, {
  id: "II/13:cdiv",
  purpose: "Quotient of two complex numbers",
  parameters: {
    xr: input("real", "the real part of the dividend"),
    xi: input("real", "its imaginary part"),
    yr: input("real", "the real part of the divisor"),
    yi: input("real", "its imaginary part"),
    zr: output("real", "the real part of the quotient"),
    zi: output("real", "its imaginary part"),
  },
  options: { asRun: "multiplies by the reciprocal of the denominator" },
});
