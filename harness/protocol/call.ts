/** Calls a procedure by the book's parameter names. */
import emulated from "#built/bridges.emulated";
import native from "#built/bridges.native";
import { InputError } from "../../procedures/algol/errors.js";
import type { Scope } from "../../procedures/algol/expression.js";
import { extentsOf, nameOf, type Heading } from "../../procedures/algol/heading.js";
import { edition, layer } from "../../procedures/editions/edition.js";
import type { Ref } from "../../procedures/index.js";
import type { Machine } from "../../procedures/machines/machine.js";
import { findHeading, proceduresIn, type AnyProcedure } from "../book/procedures.js";
import { ArrayCodec, type AnyArray } from "./arrays.js";
import { decodeReal } from "./values.js";

export interface Call {
  procedure: string;
  args: Record<string, unknown>;
  options?: Record<string, unknown>;
}

export interface CallReply {
  exit: string | null;
  results: Record<string, unknown>;
}

const bridgesOn = layer<object>(native, emulated);

/** A procedure as the protocol sees it: through its bridge, if it takes procedures as parameters. */
export function servedProcedure(name: string, machine: Machine | string = "ieee"): AnyProcedure {
  const { id, exported } = findHeading(name);
  const bridge = proceduresIn(bridgesOn(machine)).find(([, { heading }]) => heading.id === id);
  return bridge?.[1] ?? (edition(machine) as unknown as Record<string, AnyProcedure>)[exported];
}

/** Gives the procedure's name to an error in one of its arguments. */
function named<T>(heading: Heading, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`${nameOf(heading)}: ${error.message}`, { cause: error })
      : error;
  }
}

const hasShape = (x: unknown, dimensions: number): boolean =>
  dimensions === 0
    ? !Array.isArray(x)
    : Array.isArray(x) && x.every((y) => hasShape(y, dimensions - 1));

/** Scalars first, then the arrays sent, then the rest: the bounds of each need what went before. */
export function argumentsFor(
  procedure: AnyProcedure,
  sent: Call["args"],
  machine: Machine,
  codec: ArrayCodec,
): [unknown[], Scope] {
  const { heading } = procedure;
  const parameters = Object.entries(heading.parameters);
  const ignored = new Set<string>();
  const isSent = (name: string): boolean => (sent[name] ?? null) !== null && !ignored.has(name);
  const args = named(heading, () => {
    const stranger = Object.keys(sent).find((name) => !Object.hasOwn(heading.parameters, name));
    if (stranger)
      throw new InputError(
        `there is no parameter ${stranger}; they are ${Object.keys(heading.parameters).join(", ")}`,
      );
    return parameters.map(([name, { role, type, bounds, used }]): unknown => {
      if (role === "input" && !used && !isSent(name)) throw new InputError(`${name} is missing`);
      if (role === "exit" || bounds.length > 0) return undefined;
      if (role === "output") return { value: type === "real" ? codec.unset : null };
      if (!isSent(name)) throw new InputError(`${name} is missing`);
      const value = type === "real" ? decodeReal(machine, sent[name], name) : sent[name];
      return role === "inout" ? { value } : value;
    });
  });

  const arrays = parameters.filter(([, { bounds }]) => bounds.length > 0).map(([name]) => name);
  let scope = procedure.check(args, arrays);
  parameters.forEach(([name, parameter], k) => {
    if (!arrays.includes(name)) return;
    if (parameter.used && !parameter.used.evaluate(scope)) {
      // A dummy comes back as it was if it has the shape of an array, and is otherwise ignored.
      if (!hasShape(sent[name], parameter.bounds.length)) ignored.add(name);
    } else if (parameter.role === "input" && !isSent(name))
      throw new InputError(`${nameOf(heading)}: ${name} is missing`);
    if (!isSent(name)) return;
    args[k] = scope[name] = named(heading, () =>
      codec.decode(name, parameter, extentsOf(parameter, scope), sent[name]),
    );
  });
  scope = procedure.check(
    args,
    arrays.filter((name) => !isSent(name)),
  );
  parameters.forEach(([name, parameter], k) => {
    if (!arrays.includes(name) || isSent(name)) return;
    args[k] = named(heading, () => codec.allocate(name, parameter, extentsOf(parameter, scope)));
  });
  return [args, scope];
}

/** Throws a `HandbookError` for a bad request, or when the machine stops. */
export function callProcedure(
  { procedure: name, args: sent, options }: Call,
  machine: Machine,
  procedure: AnyProcedure = servedProcedure(name, machine),
): CallReply {
  const library = edition(machine);
  const { heading } = procedure;
  const codec = new ArrayCodec(library);
  const [args, scope] = argumentsFor(procedure, sent, machine, codec);

  let value: unknown;
  const exit = library.exitOf(() => (value = procedure(...args, options)));

  const results: CallReply["results"] = {};
  const written = Object.entries(heading.parameters)
    .map(([name, parameter], k) => ({ name, parameter, argument: args[k] }))
    .filter(({ parameter: { role } }) => role === "inout" || role === "output");
  // A count that the procedure returns, such as tristurm's m, also bounds its result arrays.
  for (const { name, parameter, argument } of written) {
    if (parameter.bounds.length === 0) scope[name] = (argument as Ref<unknown>).value;
  }
  for (const { name, parameter, argument } of written) {
    const extents = parameter.role === "output" ? extentsOf(parameter, scope) : undefined;
    results[name] =
      parameter.bounds.length === 0
        ? codec.encodeScalar(parameter.type, scope[name])
        : codec.encode(parameter, argument as AnyArray, extents);
  }
  if (heading.returns) results[nameOf(heading)] = codec.encodeScalar("real", value);
  return { exit, results };
}
