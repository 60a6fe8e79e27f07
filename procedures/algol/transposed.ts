/** Transposed storage, for the twins that the build makes: scripts/compiler/tuning/columns.ts. */
import { isMatrix, matrix, type Matrix, type Vector } from "./arrays.js";
import { Exit, inPlaceOf } from "./errors.js";
import type { Label } from "./label.js";

const dataOf = (a: Matrix | Vector): Float64Array => (isMatrix(a) ? a.data : a) as Float64Array;

/** Transposing pays if there are this many operations for each element stored. */
const WORTHWHILE = 16;

/** Whether the matrices are worth transposing, and share their storage with no other array in use. */
export function mayTranspose(
  work: number,
  matrices: Matrix[],
  inUse: (Matrix | Vector)[],
): boolean {
  return matrices.every((a) => {
    const { length, buffer } = dataOf(a);
    const sharing = (b: Matrix | Vector): boolean => dataOf(b).buffer === buffer;
    return work >= WORTHWHILE * length && inUse.filter(sharing).length <= 1;
  });
}

/**
 * Declares that an observer looks at no matrix of the call, as one that only shows progress does
 * not. The matrices may then be transposed while it runs; for any other observer they are not.
 */
export function ignoringMatrices<State>(observe: (state: State) => void): (state: State) => void {
  return Object.assign(observe, { ignoresMatrices: true });
}

/** Makes b the transpose of a, row and column 0 included. They may be one matrix. */
function transpose(a: Matrix, b: Matrix): Matrix {
  const from = dataOf(a);
  const to = dataOf(b);
  const m = b.stride;
  const n = a.stride;
  for (let i = 0; i < m; i++) {
    if (a !== b) for (let j = 0; j < n; j++) to[j * m + i] = from[i * n + j];
    else {
      for (let upper = i * n + i + 1, lower = upper + n - 1; lower < n * n; upper++, lower += n) {
        const x = to[upper];
        to[upper] = to[lower];
        to[lower] = x;
      }
    }
  }
  return b;
}

class Jump extends Error {
  constructor(readonly label: Label) {
    super("a jump to a label");
  }
}

/** Goes to a label once the matrices are restored, since it may look at them. */
export function leave(label: Label): never {
  throw new Jump(label);
}

/** The transposes of some matrices. A square one is transposed where it lies. */
export class Transposed {
  readonly matrices: Matrix[];

  constructor(private readonly originals: Matrix[]) {
    this.matrices = originals.map((a) =>
      transpose(a, a.stride === a.rows + 1 ? a : matrix(a.stride - 1, a.rows)),
    );
  }

  restore(): void {
    this.originals.forEach((a, k) => transpose(this.matrices[k], a));
  }

  abandon(error: unknown): never {
    this.restore();
    if (!(error instanceof Jump)) throw error;
    try {
      return error.label();
    } catch (exit) {
      // The exit was taken in the listing, and not here.
      throw exit instanceof Exit && !exit.cause ? inPlaceOf(error, exit) : exit;
    }
  }
}
