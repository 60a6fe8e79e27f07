/** What the trials of the symmetric chain share: II/2 to II/5, II/10 and tristurm. */
import { withSigns } from "../generators/signs.js";
import { randomTridiagonal, tridiagonals, type Tridiagonal } from "../generators/tridiagonal.js";
import { diagonal, norm, transpose, tridiagonal, unit, type Dense } from "../oracles/dense.js";
import { holds, orthogonalityRatio, product, similarityRatio } from "../oracles/residuals.js";
import { eigenvalues, spectrumRatio } from "../oracles/symmetric.js";
import { trial, type Ratios, type Trial } from "./trial.js";

/** Whether the elements that `where` picks are as they were, set or not. */
export const kept = (
  before: Dense,
  after: Dense,
  where: (i: number, j: number) => boolean,
): number =>
  holds(
    before.every((row, i) =>
      row.every((x, j) => !where(i, j) || x === after[i][j] || Object.is(x, after[i][j])),
    ),
  );

export const ascending = (values: readonly number[]): number =>
  holds(values.every((x, k) => k === 0 || values[k - 1] <= x));

function judgeValues({ n, d, e }: Tridiagonal, r: { d: number[] }, eps: number): Ratios {
  const t = tridiagonal(d, e, n);
  return {
    eigenvalues: spectrumRatio(r.d, eigenvalues(t), n * eps * norm(t)),
    order: ascending(r.d.slice(0, n)),
  };
}

/** The trials of a pair of QL procedures: for eigenvalues alone, and with eigenvectors. */
export function qlTrials(values: string, vectors: string, whyNoFailure: string): Trial[] {
  const unreached = { fail: whyNoFailure };
  const chosen = Object.entries(tridiagonals);
  return [
    trial({
      procedure: values,
      generate: (source, n) => ({ ...randomTridiagonal(source, n), macheps: source.macheps }),
      special: chosen.map(([name, t]) => ({ name, args: ({ macheps }) => ({ ...t, macheps }) })),
      unreached,
      judge: judgeValues,
    }),
    trial({
      procedure: vectors,
      generate(source, n) {
        const { macheps, tol } = source;
        if (source.random() < 0.5) return { ...randomTridiagonal(source, n), macheps, z: unit(n) };
        const { d, e, z } = source.call<Tridiagonal & { z: Dense }>("II/2:tred2", {
          n,
          tol,
          a: source.symmetric(n),
        });
        return { n, d, e, macheps, z };
      },
      special: chosen.map(([name, t]) => ({
        name,
        args: ({ macheps }) => ({ ...t, macheps, z: unit(t.n) }),
      })),
      unreached,
      judge(args, r: { d: number[]; z: Dense }, eps) {
        const { n, d, e, z } = args;
        const a = product(product(z, tridiagonal(d, e, n)), transpose(z));
        return {
          ...judgeValues(args, r, eps),
          "AZ − ZΛ": similarityRatio(a, r.z, diagonal(r.d), eps),
          "ZᵀZ − I": orthogonalityRatio(r.z, eps),
        };
      },
    }),
  ].map(withSigns);
}
