/** The drivers for eigenvalues and singular values. With `vectors: false` they give those alone. */
import type { Matrix } from "../algol/arrays.js";
import * as settling from "./accurate/index.js";
import { accurately, isAccurate } from "./accurate/ladder.js";
import { readComplex, readFlag, readRows, shapedLike } from "./input.js";
import { Job } from "./job.js";
import type { Spectrum } from "./routes/blocks.js";
import type { Routed } from "./routes/trail.js";
import { readChoice } from "./selection.js";
import { isHermitian, readHermitian, readSymmetric } from "./symmetry.js";
import type { DriverOptions, EigResult, Having, HermitianEigResult, Real } from "./types.js";
import type { Rows, Selection, SvdResult, SymmetricEigResult } from "./types.js";

type EigOptions<N extends boolean> = DriverOptions<N> & {
  ai?: Rows;
  /** Takes the unsymmetric route even for a symmetric or Hermitian matrix. */
  general?: boolean;
};
type SymmetricOptions<N extends boolean> = DriverOptions<N> & Selection & { b?: Rows };
type HermitianOptions<N extends boolean> = DriverOptions<N> & Selection & { ai?: Rows };

interface Wanted {
  vectors?: boolean;
}

/** The values in ascending order, the vectors likewise, and what else there is to say. */
function sorted<T>(job: Job<T>, found: Routed<Spectrum & { first?: number }>, descending = false) {
  const order = job.ascending(found.values);
  if (descending) order.reverse();
  return {
    values: job.lists(found.values, order),
    vectors: found.vectors.map((part) => job.rows(part, order)),
    rest: { ...(found.first !== undefined && { first: found.first }), ...job.report(found) },
  };
}

const complex = <T>([re, im]: T[][][]): object => (re ? { vectors: { re, im } } : {});

/** The matrix without an imaginary part that is all zero. */
function simplest<T>({ machine }: Job<T>, [re, im]: Matrix[]): Matrix[] {
  for (let i = 1; im && i <= im.rows; i++) {
    for (let j = 1; j <= im.rows; j++) if (machine.compare(im[i][j], machine.zero)) return [re, im];
  }
  return [re];
}

/** The eigenvalues and eigenvectors of a real matrix, or with `ai` of the complex a + i ai. */
export function eig<N extends boolean = false, V extends boolean = boolean>(
  a: Rows,
  options: EigOptions<N> & { vectors: V },
): Having<V, EigResult<Real<N>>>;
export function eig<N extends boolean = false>(
  a: Rows,
  options?: EigOptions<N>,
): EigResult<Real<N>>;
export function eig(a: Rows, options: EigOptions<boolean> & Wanted = {}): object {
  if (isAccurate(options))
    return accurately(options, settling.roots(a, options.ai), (o) => eig(a, o));
  const job = new Job(options, "ai", "vectors", "general");
  const wanted = readFlag("vectors", options.vectors, true);
  const parts = readComplex(job.machine, a, options.ai);
  const hermitian = !readFlag("general", options.general, false) && isHermitian(job.machine, parts);
  const found = job.run((on, trail) =>
    hermitian ? on.hermitianEig(simplest(job, parts), trail, wanted) : on.eig(parts, trail, wanted),
  );
  const { values, vectors, rest } = sorted(job, found);
  const [re, im = re.map(() => job.real(job.machine.zero))] = values;
  return { re, im, ...complex(vectors), ...rest };
}

/** Those of a symmetric matrix; or with a positive definite `b`, those of Ax = λBx. */
export function symmetricEig<N extends boolean = false, V extends boolean = boolean>(
  a: Rows,
  options: SymmetricOptions<N> & { vectors: V },
): Having<V, SymmetricEigResult<Real<N>>>;
export function symmetricEig<N extends boolean = false>(
  a: Rows,
  options?: SymmetricOptions<N>,
): SymmetricEigResult<Real<N>>;
export function symmetricEig(a: Rows, options: SymmetricOptions<boolean> & Wanted = {}): object {
  if (isAccurate(options))
    return accurately(options, settling.realRoots(a, options), (o) => symmetricEig(a, o));
  const job = new Job(options, "b", "vectors", "index", "interval");
  const { machine } = job;
  const wanted = readFlag("vectors", options.vectors, true);
  const left = readSymmetric(machine, "a", a);
  const right =
    options.b !== undefined && shapedLike(left, "b", readSymmetric(machine, "b", options.b));
  const choice = readChoice(machine, options, left.rows);
  const found = job.run((on, trail) => {
    if (!right) {
      return choice
        ? on.chosenEig(left, choice, trail, wanted)
        : on.symmetricEig(left, trail, wanted);
    }
    // Only the vectors can show what an ill-conditioned B has done to the roots.
    const all = on.generalizedEig(left, right, trail);
    return { ...(choice ? on.selected(all, choice) : all), ...(!wanted && { vectors: [] }) };
  });
  const { values, vectors, rest } = sorted(job, found);
  return { values: values[0], ...(wanted && { vectors: vectors[0] }), ...rest };
}

/** Those of the Hermitian matrix a + i ai: real values, and orthonormal vectors. */
export function hermitianEig<N extends boolean = false, V extends boolean = boolean>(
  a: Rows,
  options: HermitianOptions<N> & { vectors: V },
): Having<V, HermitianEigResult<Real<N>>>;
export function hermitianEig<N extends boolean = false>(
  a: Rows,
  options?: HermitianOptions<N>,
): HermitianEigResult<Real<N>>;
export function hermitianEig(a: Rows, options: HermitianOptions<boolean> & Wanted = {}): object {
  if (isAccurate(options))
    return accurately(options, settling.realRoots(a, options), (o) => hermitianEig(a, o));
  const job = new Job(options, "ai", "vectors", "index", "interval");
  const wanted = readFlag("vectors", options.vectors, true);
  const parts = simplest(job, readHermitian(job.machine, a, options.ai));
  const choice = readChoice(job.machine, options, parts[0].rows);
  const found = job.run((on, trail) => {
    const all = on.hermitianEig(parts, trail, wanted);
    return choice ? on.selected(all, choice) : all;
  });
  const { values, vectors, rest } = sorted(job, found);
  return { values: values[0], ...complex(vectors), ...rest };
}

/** The thin singular value decomposition A = U diag(s) Vᵀ of a matrix of any shape. */
export function svd<N extends boolean = false, V extends boolean = boolean>(
  a: Rows,
  options: DriverOptions<N> & { vectors: V },
): Having<V, SvdResult<Real<N>>>;
export function svd<N extends boolean = false>(
  a: Rows,
  options?: DriverOptions<N>,
): SvdResult<Real<N>>;
export function svd(a: Rows, options: DriverOptions & Wanted = {}): object {
  if (isAccurate(options)) return accurately(options, settling.singularValues(a), (o) => svd(a, o));
  const job = new Job(options, "vectors");
  const wanted = readFlag("vectors", options.vectors, true);
  const given = readRows(job.machine, "a", a);
  const found = job.run((on, trail) => on.singularValues(given, trail, wanted));
  const { values, vectors, rest } = sorted(job, found, true);
  return { s: values[0], ...(wanted && { u: vectors[0], v: vectors[1] }), ...rest };
}
