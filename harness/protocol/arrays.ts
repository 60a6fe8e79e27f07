/** Between the protocol's arrays, which start at their declared lower bounds, and ALGOL's. */
import { InputError } from "../../procedures/algol/errors.js";
import type { Extent, Parameter } from "../../procedures/algol/heading.js";
import type { Library } from "../../procedures/editions/link.js";
import type { Matrix, Vector } from "../../procedures/index.js";
import { decodeReal, encodeReal } from "./values.js";

export type AnyArray = Matrix<unknown> | Vector<unknown>;

const MOST_ELEMENTS = 50_000_000;

/** Where the elements of a row begin. An empty range, such as 9:7, needs no storage before it. */
const startOf = ({ first, last }: Extent): number => (last < first ? Math.min(first, 1) : first);

/** Converts the arrays of one call, on one machine. */
export class ArrayCodec {
  /**
   * Fills result arrays, to show afterwards what the procedure did not set. It is as good as zero,
   * since a few listings read such elements and throw the value away.
   */
  readonly unset: unknown;

  constructor(private readonly library: Library) {
    const { fitsDouble, zero } = library.machine;
    this.unset = fitsDouble
      ? 0x5ca1ab1e * Number.MIN_VALUE
      : Object.create(zero as unknown as object);
  }

  private make(
    type: Parameter["type"],
    sizes: number[],
    first: number,
    element: (i: number, j: number) => unknown,
  ): AnyArray {
    const { matrix, vector, booleanMatrix, integerVector } = this.library;
    const fill = (row: Vector<unknown>, i: number): Vector<unknown> => {
      for (let j = first; j < row.length; j++) row[j] = element(i, j - first);
      return row;
    };
    if (sizes.length === 1)
      return fill((type === "real" ? vector : integerVector)(sizes[0], { first }), 0);
    const a =
      type === "real"
        ? matrix(sizes[0], sizes[1], { first })
        : booleanMatrix(sizes[0], sizes[1], { first });
    for (let i = 1; i <= a.rows; i++) fill(a[i], i - 1);
    return a;
  }

  decode(
    name: string,
    { type, declaration }: Parameter,
    extents: Extent[],
    sent: unknown,
  ): AnyArray {
    const square = extents.length === 2;
    const rows = (square ? sent : [sent]) as unknown[][];
    if (!Array.isArray(rows) || !rows.every(Array.isArray)) {
      throw new InputError(
        `${name} is ${declaration}, so it must be an array${square ? " of rows" : ""}`,
      );
    }
    const columns = rows[0]?.length ?? 0;
    const ragged = rows.findIndex((row) => row.length !== columns);
    if (ragged >= 0) {
      throw new InputError(
        `row ${ragged + 1} of ${name} has ${rows[ragged].length} elements, but row 1 has ${columns}`,
      );
    }
    const { origin } = extents[extents.length - 1];
    const first = startOf(extents[extents.length - 1]);
    if (first > MOST_ELEMENTS / (rows.length + 1))
      throw new InputError(`${name} starts at too high a subscript`);
    return this.make(type, square ? [rows.length, columns] : [columns], first, (i, j) => {
      const x = rows[i][j];
      if (type !== "real") return x;
      const where = `${name}[${square ? `${i + 1},` : ""}${first + j - origin}]`;
      return x === null ? NaN : decodeReal(this.library.machine, x, where);
    });
  }

  /** An array that the request did not send. */
  allocate(name: string, { type, role }: Parameter, extents: Extent[]): AnyArray {
    if (extents.some(({ last }) => last === Infinity)) throw new InputError(`${name} is missing`);
    if (extents.reduce((product, { last }) => product * Math.max(1, last), 1) > MOST_ELEMENTS) {
      throw new InputError(`${name} would have more than ${MOST_ELEMENTS} elements`);
    }
    const sizes = extents.map(({ first, last }) => Math.max(0, last - first + 1));
    const blank = type !== "real" ? null : role === "output" ? this.unset : NaN;
    return this.make(type, sizes, startOf(extents[extents.length - 1]), () => blank);
  }

  encodeScalar(type: Parameter["type"], x: unknown): unknown {
    if (x === this.unset || Number.isNaN(x)) return null;
    return type === "real" ? encodeReal(this.library.machine, x) : x;
  }

  /** The array, or as much of it as lies within `extents`. */
  encode({ type }: Parameter, array: AnyArray, extents?: Extent[]): unknown[] {
    const cut = (part: unknown[], depth: number): unknown[] => {
      const extent = extents?.[depth];
      const kept = extent ? part.slice(0, Math.max(0, extent.last - extent.first + 1)) : part;
      return kept.map((x) =>
        Array.isArray(x) && depth === 0 ? cut(x, 1) : this.encodeScalar(type, x),
      );
    };
    return cut(this.library.toArray(array as Vector<unknown>), 0);
  }
}
