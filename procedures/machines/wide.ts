/** Binary machines whose reals do not fit a double. */
import { binaryMachine, type Design } from "./binary.js";
import { toDouble, type Dyadic } from "./dyadic.js";
import { notANumber } from "./faults.js";
import type { Machine } from "./machine.js";

/** The immutable real m × 2^e. As a string it loses no bit; as a number it is the nearest double. */
export class WideReal implements Dyadic {
  declare readonly m: bigint;
  declare readonly e: number;
  readonly #format: (a: WideReal) => string;

  constructor({ m, e }: Dyadic, format: (a: WideReal) => string) {
    this.m = m;
    this.e = e;
    this.#format = format;
    Object.freeze(this);
  }

  toString(): string {
    return this.#format(this);
  }

  toJSON(): string {
    return this.toString();
  }

  valueOf(): number {
    return toDouble(this);
  }
}

export interface WideCore {
  readonly plain: Machine<WideReal>;
  /** Wraps a number of the machine. */
  readonly pack: (x: Dyadic) => WideReal;
}

export function unpack(a: WideReal): Dyadic {
  return a instanceof WideReal ? a : notANumber();
}

export function wideMachine(design: Design): WideCore {
  const format = (a: WideReal): string => plain.format(a);
  const pack = (x: Dyadic): WideReal => new WideReal(x, format);
  const plain: Machine<WideReal> = binaryMachine(design, {
    fitsDouble: false,
    is: (x) => x instanceof WideReal,
    pack,
    unpack,
  });
  return { plain, pack };
}
