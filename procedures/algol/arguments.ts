import { isMatrix, matrix, vector, type Matrix, type Vector } from "./arrays.js";
import { InputError } from "./errors.js";
import type { Expression, Scope } from "./expression.js";
import { extentsOf, nameOf, type Heading, type Parameter } from "./heading.js";
import type { Ref } from "./ref.js";
import { machine } from "./this-machine.js";

type AnyArray = Matrix<unknown> | Vector<unknown>;

const makers = { real: "", integer: "integer", boolean: "boolean", procedure: "", label: "" };

const isOfType: Record<Parameter["type"], (x: unknown) => boolean> = {
  real: machine.holds,
  integer: Number.isSafeInteger,
  boolean: (x) => typeof x === "boolean",
  procedure: (x) => typeof x === "function",
  label: (x) => typeof x === "function",
};

const expected: Record<Parameter["type"], string> = {
  real: "a finite number",
  integer: "a whole number",
  boolean: "true or false",
  procedure: "a function",
  label: "a function or undefined (options come after the labels)",
};

function show(x: unknown): string {
  if (x === undefined || x === null) return "not set";
  if (typeof x === "string") return JSON.stringify(x);
  if (typeof x === "function") return "a function";
  if (Array.isArray(x) || ArrayBuffer.isView(x)) return "an array";
  return typeof x === "object" && !machine.holds(x) ? "an object" : String(x);
}

function values({ names }: Pick<Expression, "names">, scope: Scope): string {
  const known = [...new Set(names)].filter((name) => typeof scope[name] === "number");
  return known.map((name) => `${name} = ${scope[name]}`).join(", ");
}

const isRef = (x: unknown): x is Ref<unknown> =>
  typeof x === "object" && x !== null && "value" in x;

/** The arguments by name, as bounds and conditions see them: a `Ref` by its value, a real as a double. */
export function scopeOf(heading: Heading, args: readonly unknown[]): Scope {
  const scope: Scope = {};
  Object.keys(heading.parameters).forEach((name, k) => {
    const x = isRef(args[k]) ? args[k].value : args[k];
    scope[name] = typeof x === "object" && machine.holds(x) ? machine.toNumber(x) : x;
  });
  return scope;
}

/** False for a scalar, and for an array in whose place this call may have a dummy. */
export function isArrayInUse({ bounds, used }: Parameter, scope: Scope): boolean {
  return bounds.length > 0 && (!used || Boolean(used.evaluate(scope)));
}

/** The usual case, quickly. Infinity and NaN spoil a sum; if it only overflows, no harm is done. */
function seemsFinite(data: Float64Array, end: number): boolean {
  let sum = 0;
  let k = 0;
  for (; k + 3 < end; k += 4) sum += data[k] + data[k + 1] + (data[k + 2] + data[k + 3]);
  for (; k < end; k++) sum += data[k];
  return Number.isFinite(sum);
}

/** Calls `visit` with the book's subscripts of each element within the bounds that is not `usual`. */
export function eachUnusual(
  parameter: Parameter,
  array: AnyArray,
  scope: Scope,
  usual: (x: unknown) => boolean,
  visit: (x: unknown, subscripts: number[]) => void,
): void {
  const extents = extentsOf(parameter, scope);
  const { first, last, origin } = extents[extents.length - 1];
  const scan = (row: Vector<unknown>, i?: number): void => {
    const end = Math.min(last, row.length - 1);
    for (let j = first; j <= end; j++)
      if (!usual(row[j])) visit(row[j], i === undefined ? [j - origin] : [i, j - origin]);
  };
  if (!isMatrix(array)) return scan(array);
  const rows = Math.min(extents[0].last, array.rows);
  const { data, stride } = array;
  const quick = data && usual === Number.isFinite && stride <= 4 * (last + 1);
  if (quick && seemsFinite(data, (rows + 1) * stride)) return;
  for (let i = 1; i <= rows; i++) scan(array[i], i);
}

/** Gives the argument as the body needs it: a real is rounded to the machine. */
function checkScalar(name: string, { role, type }: Parameter, x: unknown): unknown {
  if (role === "exit" && x === undefined) return x;
  const byName = role === "inout" || role === "output";
  if (byName && !isRef(x)) throw new InputError(`${name} must be made by ref(), but is ${show(x)}`);
  if (role === "output") return x;

  let value = byName ? (x as Ref<unknown>).value : x;
  if (type === "real" && Number.isFinite(value)) {
    try {
      value = machine.fromNumber(value as number);
    } catch (cause) {
      throw new InputError(`${name} = ${value} is beyond the range of ${machine.name}`, { cause });
    }
  }
  if (!isOfType[type](value)) {
    throw new InputError(`${name} must be ${expected[type]}, but is ${show(value)}`);
  }
  return byName ? Object.assign(x as Ref<unknown>, { value }) : value;
}

function checkKind(name: string, { type, bounds }: Parameter, x: unknown): void {
  const array = x as AnyArray;
  const square = bounds.length === 2;
  const flat = type === "real" && machine.fitsDouble;
  const row = square ? isMatrix(array) && array[0] : !isMatrix(array) && array;
  if (row instanceof Float64Array ? flat || type === "integer" : Array.isArray(row) && !flat)
    return;
  const shape = square ? "matrix" : "vector";
  const maker = type === "real" ? shape : makers[type] + shape[0].toUpperCase() + shape.slice(1);
  throw new InputError(`${name} must be made by ${machine.name}'s ${maker}()`);
}

function checkBounds(name: string, parameter: Parameter, array: AnyArray, scope: Scope): void {
  const bounds = parameter.suffices ?? parameter.bounds;
  const needed = extentsOf({ bounds }, scope);
  const present = isMatrix(array)
    ? [
        { first: 1, last: array.rows },
        { first: array.first, last: array.stride - 1 },
      ]
    : [{ first: array.first ?? 1, last: array.length - 1 }];
  if (extentsOf(parameter, scope).some(({ first, last }) => last < first)) return;

  if (needed.some(({ first }, k) => first === 0 && present[k].first !== 0)) {
    throw new InputError(
      `${name} is ${parameter.declaration}, so it must be made with { first: 0 }`,
    );
  }
  const fits = needed.every(
    ({ first, last }, k) =>
      present[k].first <= first && (present[k].last >= last || last === Infinity),
  );
  if (fits) return;
  const size = (extents: { first: number; last: number }[]): string =>
    `[${extents.map(({ first, last }) => `${first}:${last === Infinity ? "*" : last}`).join(", ")}]`;
  const names = bounds.flatMap(({ lower, upper }) => [...lower.names, ...(upper?.names ?? [])]);
  const given = values({ names }, scope);
  throw new InputError(
    `${name} is too small: ${parameter.declaration}${given && ` with ${given}`} ` +
      `needs ${size(needed)}, but ${name} has ${size(present)}`,
  );
}

function checkElements(name: string, parameter: Parameter, array: AnyArray, scope: Scope): void {
  const { type, reads, must } = parameter;
  const here: Scope = reads || must ? { i: 0, j: 0, value: 0, ...scope } : {};
  eachUnusual(parameter, array, scope, must ? () => false : isOfType[type], (x, subscripts) => {
    [here.i, here.j] = subscripts;
    if (reads && !reads.evaluate(here)) return;
    const element = (): string => `${name}[${subscripts}]`;
    if (type === "real" && Number.isFinite(x) && !machine.holds(x)) {
      throw new InputError(
        `${element()} = ${x} is not a number of ${machine.name}: round it with real()`,
      );
    }
    if (!isOfType[type](x)) {
      throw new InputError(
        `${element()} must be ${expected[type]}, but is ${Number.isNaN(x) ? "NaN or not set" : show(x)}`,
      );
    }
    here.value = type === "real" ? machine.toNumber(x as never) : x;
    if (must && !must.evaluate(here)) {
      throw new InputError(`${element()} must satisfy ${must.text}, but ${values(must, here)}`);
    }
  });
}

function checkOptions(heading: Heading, options: unknown): void {
  if (options === undefined) return;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new InputError(`options must be an object, but is ${show(options)}`);
  }
  const types: Record<string, Parameter["type"]> = {
    asRun: "boolean",
    amended: "boolean",
    observe: "procedure",
  };
  for (const [key, x] of Object.entries(options)) {
    if (Object.hasOwn(types, key)) {
      if (x === undefined || isOfType[types[key]](x)) continue;
      throw new InputError(`options.${key} must be ${expected[types[key]]}, but is ${show(x)}`);
    }
    if (!Object.hasOwn(heading.options ?? {}, key))
      throw new InputError(`there is no option ${key}`);
  }
}

/**
 * Checks a call against its heading, and gives the arguments as the body needs them. The parameters
 * named in `skip` are not looked at.
 */
export function checkArguments(
  heading: Heading,
  given: readonly unknown[],
  skip: readonly string[] = [],
): unknown[] {
  const all = Object.entries(heading.parameters).map(([name, parameter], k) => ({
    name,
    parameter,
    k,
  }));
  const present = all.filter(({ name }) => !skip.includes(name));
  const scalars = present.filter(({ parameter }) => parameter.bounds.length === 0);
  const args = [...given];
  try {
    for (const { name, parameter, k } of scalars) args[k] = checkScalar(name, parameter, args[k]);
    const scope = scopeOf(heading, args);
    for (const { name, parameter } of scalars) {
      const { must } = parameter;
      if (must && !must.evaluate(scope)) {
        throw new InputError(`${name} must satisfy ${must.text}, but ${values(must, scope)}`);
      }
    }
    const arrays = present.filter(({ parameter }) => isArrayInUse(parameter, scope));
    // Whatever stands for an array that is not used, the body gets an empty one.
    for (const { parameter, k } of present) {
      if (parameter.used && !isArrayInUse(parameter, scope))
        args[k] = parameter.bounds.length === 2 ? matrix(0, 0) : vector(0);
    }
    for (const { name, parameter, k } of arrays) checkKind(name, parameter, args[k]);
    for (const { name, parameter, k } of arrays) {
      checkBounds(name, parameter, args[k] as AnyArray, scope);
      if (parameter.role !== "output") checkElements(name, parameter, args[k] as AnyArray, scope);
    }
    checkOptions(heading, args[all.length]);
  } catch (error) {
    if (error instanceof InputError)
      throw new InputError(`${nameOf(heading)}: ${error.message}`, { cause: error });
    throw error;
  }
  return args;
}
