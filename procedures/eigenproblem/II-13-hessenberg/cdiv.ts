import { abs, finite, halt, input, output, procedure } from "../../algol/index.js";
import type { Options, real, Ref } from "../../algol/index.js";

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
  if (abs(yr) > abs(yi)) {
    const h: real = yi / yr;
    yr = h * yi + yr;
    zr.value = over(xr + h * xi, yr, options);
    zi.value = over(xi - h * xr, yr, options);
  } else {
    const h: real = yr / yi;
    yi = h * yr + yi;
    zr.value = over(h * xr + xi, yi, options);
    zi.value = over(h * xi - xr, yi, options);
  }
}

/** The listing divides. The program that made the tables multiplied by a reciprocal. */
function over(x: real, y: real, options: Options): real {
  if (!finite(y)) halt("overflow in a complex division");
  return options.asRun ? x * (1 / y) : x / y;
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
