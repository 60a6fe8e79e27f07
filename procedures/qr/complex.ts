/** The type `complex`, which Francis added to ALGOL, on the machine's reals. */
import { ref } from "../algol/index.js";
import type { real } from "../algol/index.js";
import { cabs } from "../eigenproblem/II-13-hessenberg/cabs.js";
import { csqrt } from "../eigenproblem/II-13-hessenberg/csqrt.js";

export interface Complex {
  readonly re: real;
  readonly im: real;
}

export const complex = (re: real, im: real): Complex => ({ re, im });
export const conj = (x: Complex): Complex => complex(x.re, -x.im);
export const modulus = (x: Complex): real => cabs(x.re, x.im);
export const add = (x: Complex, y: Complex): Complex => complex(x.re + y.re, x.im + y.im);
export const sub = (x: Complex, y: Complex): Complex => complex(x.re - y.re, x.im - y.im);
export const mul = (x: Complex, y: Complex): Complex =>
  complex(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);
export const times = (r: real, x: Complex): Complex => complex(r * x.re, r * x.im);
export const over = (x: Complex, r: real): Complex => complex(x.re / r, x.im / r);

export function squareRoot(x: Complex): Complex {
  const [re, im] = [ref<real>(), ref<real>()];
  csqrt(x.re, x.im, re, im);
  return complex(re.value, im.value);
}
