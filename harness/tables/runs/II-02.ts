import {
  matrix,
  toArray,
  tol,
  trbak1,
  trbak3,
  tred1,
  tred2,
  tred3,
  vector,
} from "../../../procedures/index.js";
import type { integer, real, Vector } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { byBisection, byTred1, vectorsOf } from "./symmetric.js";
import { packed } from "./tables.js";

/** The elements in which two vectors agree. */
const common = (u: Vector, v: Vector): (real | undefined)[] =>
  toArray(u).map((x, k: integer) => (x === v[k + 1] ? x : undefined));

function byTred1AndTred3(given: Given): Outputs {
  const n = given.integer("n");
  const first = byTred1(given.matrix("a"));
  const third = { d: vector(n), e: vector(n), e2: vector(n) };
  tred3(n, tol, packed(given.matrix("a")), third.d, third.e, third.e2);
  const [d, e, e2] = [
    common(first.d, third.d),
    common(first.e, third.e),
    common(first.e2, third.e2),
  ];
  return { d, e, e2, dAbove: d, eAbove: e, e2Above: e2 };
}

function byTred2(given: Given): Outputs {
  const n = given.integer("n");
  const t = { d: vector(n), e: vector(n), z: matrix(n, n) };
  tred2(n, tol, given.matrix("a"), t.d, t.e, t.z);
  const [d, e, z] = [toArray(t.d), toArray(t.e), toArray(t.z)];
  return { d, e, z, dAbove: d, eAbove: e, zAbove: z };
}

const eigenvalues = (given: Given): Outputs => ({
  x: byBisection(given.matrix("a"), given.precision("eps1")),
});

const runs: Runs = {
  "II/2:table-1-a-tred1": byTred1AndTred3,
  "II/2:table-1-a-tred2": byTred2,
  "II/2:table-1-b-tred1": byTred1AndTred3,
  "II/2:table-1-b-tred2": byTred2,
  "II/2:table-2-a": eigenvalues,
  "II/2:table-2-b": eigenvalues,
  "II/2:table-3-a": byTred2,
  "II/2:table-3-b": byTred2,

  "II/2:by-trbak1"(given) {
    const [n, a] = [given.integer("n"), given.matrix("a")];
    const [d, e] = [vector(n), vector(n)];
    tred1(n, tol, a, d, e, vector(n));
    const z = vectorsOf({ d, e });
    trbak1(n, 1, n, a, e, z);
    return { z: toArray(z) };
  },

  "II/2:by-trbak3"(given) {
    const [n, a] = [given.integer("n"), packed(given.matrix("a"))];
    const [d, e] = [vector(n), vector(n)];
    tred3(n, tol, a, d, e, vector(n));
    const z = vectorsOf({ d, e });
    trbak3(n, 1, n, a, z);
    return { z: toArray(z) };
  },
};

export default runs;
