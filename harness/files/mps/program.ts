/**
 * From an MPS file to the arguments of `lp`. Bounds become rows, and no variable is shifted or
 * split: so x is in the file's own variables, and every numeral keeps its digits.
 */
import { isZero, negate, sum } from "../numerals.js";
import { type Entry, type ParseOptions, Reading } from "../reading.js";
import { type Deck, type Limits, type Row, readDeck } from "./deck.js";

export { isMps } from "./deck.js";

export interface MpsProgram {
  /** The protocol's `lp`: a minimum of c·x, which is the file's objective negated if `maximise`. */
  request: { c: Entry[]; a: Entry[][]; b: Entry[]; aeq: Entry[][]; beq: Entry[]; free: boolean[] };
  maximise: boolean;
  /** What the file adds to its objective. */
  constant: string;
  variables: string[];
  notes: string[];
}

const negated = (numeral: string): string => String(negate(numeral));

/** A range R reaches |R| from the right-hand side: down for L, up for G, and as its sign says for E. */
function limitsOf({ type, rhs = "0", range }: Row, reading: Reading): Limits {
  const down: boolean = type === "L" || (type === "E" && range?.startsWith("-") === true);
  if (rhs.endsWith("Infinity")) {
    if (range === undefined && type === (rhs === "Infinity" ? "L" : "G")) return {};
    throw reading.error(
      undefined,
      `no x meets a row of type ${type} whose right-hand side is ${rhs}`,
    );
  }
  const size: string | undefined = range?.replace(/^-/, "") ?? (type === "E" ? "0" : undefined);
  let far: string | undefined;
  if (size !== undefined && size !== "Infinity") {
    far = isZero(size) ? rhs : String(sum(rhs, down ? negated(size) : size, undefined, reading));
  }
  return down ? { lower: far, upper: rhs } : { lower: rhs, upper: far };
}

type Constraint = Limits & Pick<Row, "coefficients">;

/** `lp` itself keeps x ≥ 0, so a lower bound of 0 needs no row. */
function constraintsOf({ rows, variables }: Deck, reading: Reading): Constraint[] {
  return [
    ...rows.map((row) => ({ coefficients: row.coefficients, ...limitsOf(row, reading) })),
    ...variables.map(({ lower, upper }, j) => ({
      coefficients: new Map([[j, "1"]]),
      lower: lower !== undefined && isZero(lower) ? undefined : lower,
      upper,
    })),
  ];
}

/** Throws an `InputError` for a faulty file, and for an integer or a quadratic program. */
export function parseMps(
  text: string,
  options: Pick<ParseOptions, "source" | "room"> = {},
): MpsProgram {
  const reading: Reading = new Reading({ ...options, keepDigits: true });
  const deck: Deck = readDeck(text, reading);
  const { maximise, objective, variables } = deck;

  type Sparse = [coefficients: Row["coefficients"], bound: string, flipped: boolean];
  const [inequalities, equations]: Sparse[][] = [[], []];
  for (const { coefficients, lower, upper } of constraintsOf(deck, reading)) {
    if (upper !== undefined)
      (lower === upper ? equations : inequalities).push([coefficients, upper, false]);
    if (lower !== undefined && lower !== upper)
      inequalities.push([coefficients, negated(lower), true]);
  }
  reading.checkSize(undefined, inequalities.length + equations.length, variables.length);

  function dense([coefficients, , flipped]: Sparse): Entry[] {
    const row: Entry[] = new Array<Entry>(variables.length).fill(0);
    for (const [j, value] of coefficients) row[j] = flipped ? negated(value) : value;
    return row;
  }
  // The objective's right-hand side is taken to the left.
  const constant: string = negated(objective.rhs ?? "0");
  if (constant.endsWith("Infinity"))
    throw reading.error(undefined, "the objective's constant is infinite");
  return {
    request: {
      c: dense([objective.coefficients, "0", maximise]),
      a: inequalities.map(dense),
      b: inequalities.map(([, bound]) => bound),
      aeq: equations.map(dense),
      beq: equations.map(([, bound]) => bound),
      free: variables.map(
        ({ lower }) => lower === undefined || (lower.startsWith("-") && !isZero(lower)),
      ),
    },
    maximise,
    constant,
    variables: variables.map(({ name }) => name),
    notes: reading.notes,
  };
}
