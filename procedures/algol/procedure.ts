import { checkArguments, eachUnusual, isArrayInUse, scopeOf } from "./arguments.js";
import type { Vector } from "./arrays.js";
import { Exit, Halt, inPlaceOf } from "./errors.js";
import type { Scope } from "./expression.js";
import { nameOf, type Heading } from "./heading.js";
import type { Label } from "./label.js";
import type { Ref } from "./ref.js";
import { machine } from "./this-machine.js";

/** What a checked procedure carries besides its body. */
export interface Checked {
  readonly heading: Heading;
  /** The argument checks alone, passing over the parameters named in `skip`. Gives the scope. */
  readonly check: (args: readonly unknown[], skip?: readonly string[]) => Scope;
}

/** How many elements of each real array that the call may write are Infinity or NaN. */
function countSpoiled(heading: Heading, args: readonly unknown[], scope: Scope): number[] {
  return Object.values(heading.parameters).map((parameter, k) => {
    let count = 0;
    if (parameter.type === "real" && parameter.role !== "input" && isArrayInUse(parameter, scope)) {
      eachUnusual(parameter, args[k] as Vector, scope, Number.isFinite, () => count++);
    }
    return count;
  });
}

/** Makes the call, and halts if it leaves Infinity or NaN in a result. */
function watchingForOverflow(
  heading: Heading,
  args: readonly unknown[],
  call: () => unknown,
): unknown {
  const scope = scopeOf(heading, args);
  const before = countSpoiled(heading, args, scope);
  const value = call();
  const after = countSpoiled(heading, args, scope);
  Object.entries(heading.parameters).forEach(([name, { type, role, bounds }], k) => {
    const scalar = type === "real" && role !== "input" && bounds.length === 0;
    if (scalar ? !Number.isFinite((args[k] as Ref<unknown>).value) : after[k] > before[k]) {
      throw new Halt(`overflow: ${name} holds Infinity or NaN`);
    }
  });
  if (heading.returns && !Number.isFinite(value)) throw new Halt("overflow");
  return value;
}

/**
 * The public form of a translated procedure. It checks the arguments before the body runs, turns
 * an omitted label into an `Exit` error, and names the procedure when the machine stops.
 * Procedures call each other's bare bodies, so a call is checked once.
 */
export function procedure<Body extends (...args: never[]) => unknown>(
  body: Body,
  heading: Heading,
): Body & Checked {
  const name = nameOf(heading);

  function checked(...given: unknown[]): unknown {
    const args = checkArguments(heading, given);
    Object.entries(heading.parameters).forEach(([label, { role, meaning }], k) => {
      if (role !== "exit") return;
      const target = args[k] as Label | undefined;
      args[k] = () => {
        target?.();
        throw new Exit(name, label, meaning);
      };
    });
    const call = (): unknown => body(...(args as never[]));
    try {
      return machine.infinities ? watchingForOverflow(heading, args, call) : call();
    } catch (error) {
      if (error instanceof Halt && !error.procedure)
        throw inPlaceOf(error, new Halt(error.reason, name));
      throw error;
    }
  }

  const check: Checked["check"] = (args, skip) =>
    scopeOf(heading, checkArguments(heading, args, skip));
  Object.defineProperty(checked, "name", { value: name });
  return Object.assign(checked as unknown as Body, { heading, check });
}
