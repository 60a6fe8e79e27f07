import { expression, type Expression, type Scope } from "./expression.js";

/**
 * What ALGOL's procedure heading says, and a little more. The argument checks, the protocol,
 * `handbook list` and the manual all read it.
 */
export interface Heading {
  /** Contribution and name, as "II/14:hqr". */
  readonly id: string;
  readonly purpose: string;
  /** In the book's order. */
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** For a real procedure, what its value is. */
  readonly returns?: string;
  /** What each option that has an effect here does. */
  readonly options?: Readonly<Record<string, string>>;
  /** Whether `amended` leaves the listing's results as they are, to the bit, on ordinary input. */
  readonly amendment?: "keeps-bits" | "changes-bits";
}

export interface Parameter {
  readonly role: "input" | "inout" | "output" | "exit";
  readonly type: "real" | "integer" | "boolean" | "procedure" | "label";
  /** The type with its bounds, as written: "real[n, -m1:m2]". */
  readonly declaration: string;
  readonly meaning: string;
  /** A pair for each dimension; none for a scalar. No upper bound ("*") means any length. */
  readonly bounds: readonly { lower: Expression; upper?: Expression }[];
  readonly reads?: Expression;
  readonly must?: Expression;
  readonly used?: Expression;
  /** Narrower bounds that are enough for the array given. */
  readonly suffices?: Parameter["bounds"];
  readonly incidental?: Incidental;
}

/**
 * What a parameter holds on return, where that is no part of the answer and a port may leave it out.
 * Work space holds nothing that the book promises; a diagnostic tells how the run went.
 */
export type Incidental = "work space" | "diagnostic";

export interface Conditions {
  /** Which elements [i] or [i,j] are read, by the book's subscripts. All, unless given. */
  reads?: string;
  /** What a scalar must satisfy; for an array, what the `value` of each element read must. */
  must?: string;
  /** When an array is used at all. Otherwise any dummy will do. */
  used?: string;
  /** Bounds that are enough, where the book allows a smaller array than the protocol sends: "k:l". */
  suffices?: string;
  incidental?: Incidental;
}

function boundsOf(list: string): Parameter["bounds"] {
  return list.split(/,(?![^(]*\))/).map((pair) => {
    const [upper, lower = "1"] = pair
      .split(":")
      .map((text) => text.trim())
      .reverse();
    return { lower: expression(lower), upper: upper === "*" ? undefined : expression(upper) };
  });
}

function parameter(
  role: Parameter["role"],
  declaration: string,
  meaning: string,
  { reads, must, used, suffices, incidental }: Conditions = {},
): Parameter {
  const [, type, list] =
    /^(real|integer|boolean|procedure|label)(?:\[(.*)\])?$/.exec(declaration) ?? [];
  if (!type) throw new SyntaxError(`"${declaration}" is not a declaration`);
  return {
    role,
    type: type as Parameter["type"],
    declaration,
    meaning,
    bounds: list === undefined ? [] : boundsOf(list),
    reads: reads === undefined ? undefined : expression(reads),
    must: must === undefined ? undefined : expression(must),
    used: used === undefined ? undefined : expression(used),
    suffices: suffices === undefined ? undefined : boundsOf(suffices),
    incidental,
  };
}

/** A parameter that is only read. */
export function input(declaration: string, meaning: string, conditions?: Conditions): Parameter {
  return parameter("input", declaration, meaning, conditions);
}

/** A parameter that is read and overwritten. A scalar is a `Ref`. */
export function inout(declaration: string, meaning: string, conditions?: Conditions): Parameter {
  return parameter("inout", declaration, meaning, conditions);
}

/** A parameter that only receives a result. A scalar is a `Ref`. */
export function output(declaration: string, meaning: string, conditions?: Conditions): Parameter {
  return parameter("output", declaration, meaning, conditions);
}

/** A label, and what it means to be sent there. */
export function exit(meaning: string): Parameter {
  return parameter("exit", "label", meaning);
}

/** The procedure's name, without its contribution. */
export function nameOf(heading: Heading): string {
  return heading.id.slice(heading.id.indexOf(":") + 1);
}

/** Where one dimension of an array is stored. */
export interface Extent {
  /** The first and last subscripts in storage. */
  readonly first: number;
  readonly last: number;
  /** What is added to the book's subscript: a negative lower bound is stored at 0. */
  readonly origin: number;
}

/** The storage that an array parameter needs. `last` is Infinity where any length will do. */
export function extentsOf({ bounds }: Pick<Parameter, "bounds">, scope: Scope): Extent[] {
  return bounds.map(({ lower, upper }) => {
    const low = lower.evaluate(scope);
    const origin = Math.max(0, -low);
    return { first: low + origin, last: (upper?.evaluate(scope) ?? Infinity) + origin, origin };
  });
}
