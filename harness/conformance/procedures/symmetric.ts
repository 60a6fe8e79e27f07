/** What the trials of the symmetric chain share: II/2 to II/5, II/10 and tristurm. */
import { Source } from "../generators/random.js";
import { withSigns } from "../generators/signs.js";
import { randomTridiagonal, tridiagonals, type Tridiagonal } from "../generators/tridiagonal.js";
import { about, shownBy, worstOf, type Check, type Checks } from "../judging/checks.js";
import {
  eigenpairs,
  orthonormal,
  symmetricSystem,
  type Eigensystem,
} from "../judging/eigensystem.js";
import { besideList, label, type Label } from "../judging/evidence.js";
import { diagonal, norm, transpose, tridiagonal, unit, type Dense } from "../oracles/dense.js";
import { holds, product, similarityRatio } from "../oracles/residuals.js";
import { eigenvalues, spectrumRatio } from "../oracles/symmetric.js";
import { trial, type Trial } from "./trial.js";

/** Whether the elements of a result that `where` picks are as they were, set or not. */
export function kept(
  name: string,
  before: Dense,
  after: Dense,
  where: (i: number, j: number) => boolean,
): Check {
  const isKept = (x: number, i: number, j: number): boolean =>
    !where(i, j) || x === after[i][j] || Object.is(x, after[i][j]);
  return about(name, holds(before.every((row, i) => row.every((x, j) => isKept(x, i, j)))));
}

export const ascending = (name: Label, values: number[]): Check =>
  worstOf(
    values.map((x, k) => holds(k === 0 || values[k - 1] <= x)),
    (k) =>
      besideList(
        name,
        values,
        values.toSorted((x, y) => x - y),
        k,
      ),
  );

/** AV − VΛ, for a symmetric A. */
export function diagonalised(
  a: Dense,
  values: number[],
  v: Dense,
  names: [string, string],
  eps: number,
): Check {
  const system = (): Eigensystem => symmetricSystem(a, values, v, names);
  return eigenpairs(similarityRatio(a, v, diagonal(values), eps), system, eps);
}

function judgeValues({ n, d, e }: Tridiagonal, r: { d: number[] }, eps: number): Checks {
  const t = tridiagonal(d, e, n);
  const truth = eigenvalues(t);
  return {
    eigenvalues: shownBy(spectrumRatio(r.d, truth, n * eps * norm(t)), () =>
      besideList(label("d"), r.d, truth),
    ),
    order: ascending(label("d"), r.d.slice(0, n)),
  };
}

/** The trials of a pair of QL procedures: for eigenvalues alone, and with eigenvectors. */
export function qlTrials(
  values: string,
  vectors: string,
  whyNoFailure: string,
  more: Record<string, (source: Source) => Tridiagonal> = {},
): Trial[] {
  const unreached = { fail: whyNoFailure };
  const chosen = Object.entries({ ...tridiagonals, ...more }).map(([name, t]) => ({
    name,
    args: (source: Source) => ({
      ...(typeof t === "function" ? t(source) : t),
      macheps: source.macheps,
    }),
  }));
  return [
    trial({
      procedure: values,
      generate: (source, n) => ({ ...randomTridiagonal(source, n), macheps: source.macheps }),
      special: chosen,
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
      special: chosen.map(({ name, args }) => ({
        name,
        args(source) {
          const t = args(source);
          return { ...t, z: unit(t.n) };
        },
      })),
      unreached,
      judge(args, r: { d: number[]; z: Dense }, eps) {
        const { n, d, e, z } = args;
        const a = product(product(z, tridiagonal(d, e, n)), transpose(z));
        return {
          ...judgeValues(args, r, eps),
          "AZ − ZΛ": diagonalised(a, r.d, r.z, ["d", "z"], eps),
          "ZᵀZ − I": orthonormal("z", r.z, eps),
        };
      },
    }),
  ].map(withSigns);
}
