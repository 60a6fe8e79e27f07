/** The protocol's problems, answered by the drivers, which also check the fields. */
import * as drivers from "../../procedures/drivers/index.js";
import type { DriverOptions, List, Rows } from "../../procedures/drivers/index.js";
import type { Machine } from "../../procedures/machines/machine.js";
import { LongNumber } from "./values.js";

/** A real in a reply. */
export type Value = number | LongNumber;

interface Fields {
  a: Rows;
  ai?: Rows;
  b: Rows & List;
  bi?: Rows;
  c: List;
  aeq?: Rows;
  beq?: List;
  free?: boolean[];
  vectors: boolean;
  general?: boolean;
  index?: drivers.Selection["index"];
  interval?: drivers.Selection["interval"];
}

/** The vectors are left out if the request says `"vectors":false`. */
type Spectral<Result, Keys extends keyof Result> = Omit<Result, Keys> & Partial<Pick<Result, Keys>>;

export interface Replies {
  eig: Spectral<drivers.EigResult<Value>, "vectors">;
  "symmetric-eig": Spectral<drivers.SymmetricEigResult<Value>, "vectors">;
  "hermitian-eig": Spectral<drivers.HermitianEigResult<Value>, "vectors">;
  svd: Spectral<drivers.SvdResult<Value>, "u" | "v">;
  solve: drivers.SolveResult<Value[][]>;
  lstsq: drivers.LstsqResult<Value[][]>;
  inverse: drivers.InverseResult<Value>;
  cholesky: drivers.CholeskyResult<Value>;
  det: drivers.DetResult<Value>;
  lp: drivers.LpResult<Value>;
}

interface Solver {
  /** The fields that it reads. Any other of `Fields` would change the problem, so is not ignored. */
  reads: readonly (keyof Fields)[];
  /** What is wanted of the answer. The other problems ignore these. */
  settings?: readonly (keyof Fields)[];
  solve(fields: Fields, options: DriverOptions): object;
}

const solvers: Record<keyof Replies, Solver> = {
  eig: {
    reads: ["a", "ai"],
    settings: ["vectors", "general", "index", "interval"],
    solve({ a, index, interval, ...own }, rest) {
      if (!index && !interval) return drivers.eig(a, { ...own, ...rest });
      throw new drivers.InputError("index and interval are for symmetric-eig and hermitian-eig");
    },
  },
  "symmetric-eig": {
    reads: ["a", "b"],
    settings: ["vectors", "index", "interval"],
    solve: ({ a, ...own }, rest) => drivers.symmetricEig(a, { ...own, ...rest }),
  },
  "hermitian-eig": {
    reads: ["a", "ai"],
    settings: ["vectors", "index", "interval"],
    solve: ({ a, ...own }, rest) => drivers.hermitianEig(a, { ...own, ...rest }),
  },
  svd: {
    reads: ["a"],
    settings: ["vectors"],
    solve: ({ a, ...own }, rest) => drivers.svd(a, { ...own, ...rest }),
  },
  solve: {
    reads: ["a", "ai", "b", "bi"],
    solve: ({ a, ai, b, bi }, rest) => drivers.solve(a, b, { ai, bi, ...rest }),
  },
  lstsq: { reads: ["a", "b"], solve: ({ a, b }, rest) => drivers.lstsq(a, b, rest) },
  inverse: { reads: ["a", "ai"], solve: ({ a, ai }, rest) => drivers.inverse(a, { ai, ...rest }) },
  cholesky: { reads: ["a"], solve: ({ a }, rest) => drivers.cholesky(a, rest) },
  det: { reads: ["a"], solve: ({ a }, rest) => drivers.det(a, rest) },
  lp: {
    reads: ["c", "a", "b", "aeq", "beq", "free"],
    solve: ({ c, a, b, aeq, beq, free }, rest) => drivers.lp(c, a, b, { aeq, beq, free, ...rest }),
  },
};

const allFields = new Set(Object.values(solvers).flatMap(({ reads }) => reads));

export const isProblem = (name: string): name is keyof Replies => Object.hasOwn(solvers, name);

const WORDS = ["route", "abandoned", "status", "longer", "unsettled"];

/** The numerals of a result as numbers that keep their digits. */
function withLongNumbers(x: unknown): unknown {
  if (typeof x === "string") return new LongNumber(x);
  if (Array.isArray(x)) return x.map(withLongNumbers);
  if (typeof x !== "object" || x === null) return x;
  return Object.fromEntries(
    Object.entries(x).map(([key, y]) => [key, WORDS.includes(key) ? y : withLongNumbers(y)]),
  );
}

/** The reply to a problem. Throws what the driver throws. A field that is null counts as absent. */
export function solveProblem<Name extends keyof Replies>(
  name: Name,
  request: Readonly<Record<string, unknown>>,
  machine: Machine,
  progress?: DriverOptions["progress"],
): Replies[Name] {
  const { reads, settings = [], solve } = solvers[name];
  const isGiven = (field: string): boolean => (request[field] ?? null) !== null;
  const given = [...allFields].filter(isGiven);
  const stray = given.find((field) => !reads.includes(field));
  if (stray) throw new drivers.InputError(`${name} takes ${reads.join(", ")}, but not ${stray}`);

  const fields = Object.fromEntries(
    [...given, ...settings.filter(isGiven)].map((field) => [field, request[field]]),
  );
  const accurate = (request.accurate ?? undefined) as boolean | undefined;
  const numerals = !machine.fitsDouble;
  const result = solve(fields as unknown as Fields, { machine, numerals, progress, accurate });
  return (numerals ? withLongNumbers(result) : result) as Replies[Name];
}
