/** The wordings that made the tables of II/15, where they are not the listings'. */
import type { real, Ref } from "../../algol/index.js";
import { cdiv } from "../II-13-hessenberg/cdiv.js";

/**
 * A component of a vector of the triangle, as `comlr2` formed it for Table 1: with the signs that
 * `hqr2` has. y is the other root less the vector's own, and `small` stands for it where it is zero.
 * The signs matter because KDF9 does not round symmetrically.
 */
export function componentAsRun(
  zr: real,
  zi: real,
  yr: real,
  yi: real,
  small: real,
  re: Ref<real>,
  im: Ref<real>,
): void {
  if (yr === 0 && yi === 0) yr = small;
  cdiv(-zr, -zi, yr, yi, re, im);
}
