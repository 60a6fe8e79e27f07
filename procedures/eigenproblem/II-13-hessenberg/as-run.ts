/** How the programs behind the tables of II/13 and II/16 differed from the listings. */
import { abs, finite, halt } from "../../algol/index.js";
import type { real, Ref } from "../../algol/index.js";

/** The earlier `cdiv`, which multiplied by the reciprocal of the denominator. */
export function cdivAsRun(
  xr: real,
  xi: real,
  yr: real,
  yi: real,
  zr: Ref<real>,
  zi: Ref<real>,
): void {
  const isFlat = abs(yr) > abs(yi);
  const h: real = isFlat ? yi / yr : yr / yi;
  const denominator: real = isFlat ? h * yi + yr : h * yr + yi;
  if (!finite(denominator)) halt("overflow in a complex division");
  const w: real = 1 / denominator;
  zr.value = (isFlat ? xr + h * xi : h * xr + xi) * w;
  zi.value = (isFlat ? xi - h * xr : h * xi - xr) * w;
}
