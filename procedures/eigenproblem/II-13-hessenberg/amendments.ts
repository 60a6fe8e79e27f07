/** What `options.amended` adds to II/13. */
import { ref } from "../../algol/index.js";
import type { integer, Matrix, real } from "../../algol/index.js";
import { innerprod } from "../../linear-systems/I-02-refinement/innerprod.js";

/** Applies N⁻¹, from `dirhes`, to the columns on the right of the block k..l. */
export function transformBeyondBlock(n: integer, k: integer, l: integer, a: Matrix): void {
  const m = ref<integer>();
  const [y, z] = [ref<real>(), ref<real>()];
  for (let j: integer = l + 1; j <= n; j++) {
    for (let i: integer = k + 2; i <= l; i++) {
      innerprod(k + 1, 1, i - 1, -a[i][j], 0, (m) => a[i][m - 1], (m) => a[m][j], m, y, z); // prettier-ignore
      a[i][j] = -y.value;
    }
  }
}
