/** The symmetric eigenproblem: section 3.1 of the introduction to Part II. */
import { copy, halt, macheps, matrix, ref, vector } from "../../algol/index.js";
import type { integer, Matrix, Vector } from "../../algol/index.js";
import { imtql2, jacobi, tql2, tred2 } from "../../index.js";
import { list, submatrix } from "./arrays.js";
import { byBlocks, type Spectrum } from "./blocks.js";
import { lossOfOrthogonality, spectralResidual } from "./checks.js";
import { grading, inOrderGiven, keepsSmallRoots } from "./grading.js";
import { levelled, normalise, orient } from "./scaling.js";
import { allRoots, reduced, rootsResidual } from "./tridiagonal.js";
import { amended, TOL, type Routed, type Trail } from "./trail.js";

/** The roots d and the vectors z of a levelled symmetric matrix, which is left as it is. */
export type SymmetricMethod = (a: Matrix, trail: Trail) => { d: Vector; z: Matrix };

function tridiagonal(a: Matrix, trail: Trail): { d: Vector; e: Vector; z: Matrix } {
  const n: integer = a.rows;
  const [d, e, z] = [vector(n), vector(n), matrix(n, n)];
  trail.use(tred2)(n, TOL, a, d, e, z, amended);
  return { d, e, z };
}

export const byQl: SymmetricMethod = (a, trail) => {
  const { d, e, z } = tridiagonal(a, trail);
  const found = ({ l }: { l: integer }): integer => l - 1;
  trail.use(tql2)(a.rows, macheps, d, e, z, undefined, trail.watching(a.rows, found));
  return { d, z };
};

const byImplicitQl: SymmetricMethod = (a, trail) => {
  const { d, e, z } = tridiagonal(a, trail);
  trail.use(imtql2)(a.rows, macheps, d, e, z, undefined, amended);
  return { d, z };
};

export const byJacobi: SymmetricMethod = (a, trail) => {
  const n: integer = a.rows;
  const [d, z] = [vector(n), matrix(n, n)];
  trail.use(jacobi)(n, true, copy(a), d, z, ref<integer>());
  return { d, z };
};

/** The order of the rows is not always enough for the small roots; `jacobi` needs none. */
const byGuardedQl: SymmetricMethod = (a, trail) => {
  const { d, z } = byQl(a, trail);
  if (!keepsSmallRoots(a, d, z)) halt("a small root has lost digits");
  return { d, z };
};

/** Beyond this order `jacobi` takes too long to be worth those digits. */
const MOST_BY_ROTATIONS: integer = 200;

export function symmetricEig(whole: Matrix, trail: Trail, vectors = true): Routed<Spectrum> {
  return byBlocks([whole], (given) => {
    const { parts, top } = levelled(given);
    const n: integer = given[0].rows;
    const { order, steep } = grading(parts[0]);
    const a = order ? submatrix(parts[0], order) : parts[0];
    const guarded = steep && n <= MOST_BY_ROTATIONS;
    const restored = (d: Vector): Vector[] => [list(n, (j) => trail.restore(d[j], top))];

    const by = (method: SymmetricMethod) => (): Spectrum => {
      const found = method(a, trail);
      const z = inOrderGiven(found.z, order);
      normalise([z]);
      orient([z]);
      const values = restored(found.d);
      const residual = spectralResidual(parts, values, -top, [z]);
      return { values, vectors: vectors ? [z] : [], residual, loss: lossOfOrthogonality(z) };
    };
    const alone = (): Spectrum | undefined => {
      if (vectors || guarded) return undefined;
      const t = reduced(a, trail);
      const values = restored(allRoots(t, trail));
      return { values, vectors: [], residual: rootsResidual(a, t, values[0], -top, 1) };
    };
    const methods = guarded
      ? [byGuardedQl, byJacobi, byQl, byImplicitQl]
      : [byQl, byImplicitQl, byJacobi];
    return trail.first(n, [alone, ...methods.map(by)]);
  });
}
