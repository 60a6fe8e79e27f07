/** Trying one route after another, and keeping the record of it. */
import { Exit, Halt, HandbookError, NoAnswer } from "../../algol/errors.js";
import { finite, machine, real, scale, shortRange, sqrt, tol } from "../../algol/index.js";
import type { integer } from "../../algol/index.js";
import { ignoringMatrices } from "../../algol/transposed.js";
import { larger, smaller } from "./arrays.js";

/** The ε of error bounds. On some machines it is twice `macheps`. */
export const epsilon: real = real(String(machine.epsilon));

/** The procedures' `tol`. In a range as short as half precision's, the book's would drop whole digits. */
export const TOL: real = shortRange ? 0 : tol;

export const amended = { amended: true };

/** What the check of an answer has found. Both are relative. */
export interface Measured {
  residual: real;
  /** The loss of orthogonality, where vectors should be orthogonal. */
  loss?: real;
}

export type Routed<T> = T & { route: string[] };

/** An answer within GOOD n ε ends the search. The best of the others must be within PASSABLE n ε. */
const GOOD: integer = 20;
const PASSABLE: integer = 100;

/** On a short machine those bounds would let anything pass, so roots of ε cap them. */
export const good = (n: integer): real => smaller(GOOD * (n * epsilon), sqrt(epsilon));
const capped = (bound: real): real => smaller(bound, sqrt(sqrt(epsilon)));

export const isGood = (error: real, n: integer): boolean => error <= good(n);

/** The amended `lp` takes what is smaller than this, relatively, for rounding error. */
export const TOLERANCE: real = sqrt(epsilon) * sqrt(sqrt(epsilon));

/** The limit for methods that are not always stable: a quarter of the digits may be lost. */
export const lenient = (n: integer): real => capped(n * larger(TOLERANCE, PASSABLE * epsilon));

const errorOf = ({ residual, loss }: Measured): real => larger(residual, loss ?? 0);

/** The result of a step, or undefined if a procedure took an exit or the machine stopped. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof Exit || error instanceof Halt) return undefined;
    throw error;
  }
}

export const outOfRange = (): NoAnswer =>
  new NoAnswer("out-of-range", `the answer is beyond the range of ${machine.name}`);

type Listener = (progress: { procedure: string; done?: integer; total?: integer }) => void;

export class Trail {
  /** The routes given up, each with its reason. */
  readonly abandoned = new Set<string>();
  private route: string[] = [];
  private underflow = false;

  constructor(private readonly listener?: Listener) {}

  /** Notes that a procedure is about to be called, and hands it back. */
  use<Procedure extends { name: string }>(procedure: Procedure): Procedure {
    if (!this.route.includes(procedure.name)) this.route.push(procedure.name);
    this.listener?.({ procedure: procedure.name });
    return procedure;
  }

  /** The options of an amended procedure whose iterates tell how many of `total` roots are found. */
  watching<State>(
    total: integer,
    done: (state: State) => integer,
  ): { amended: boolean; observe?: (state: State) => void } {
    const { listener, route } = this;
    if (!listener) return amended;
    const procedure = route[route.length - 1];
    return {
      ...amended,
      observe: ignoringMatrices((state: State) =>
        listener({ procedure, done: done(state), total }),
      ),
    };
  }

  /** x × radix↑k: a part of the answer, back in the user's units. */
  restore(x: real, k: integer): real {
    const y = attempt(() => scale(x, k));
    if (y === undefined || !finite(y)) throw outOfRange();
    if (k < 0 && scale(y, -k) !== x) this.underflow = true;
    return y;
  }

  /**
   * Takes the routes in turn until one gives a good answer to a problem of order n. A route that
   * throws `NoAnswer` gives the verdict, unless another finds an answer after all. One that does
   * not apply returns nothing, and one that has tried routes of its own keeps their record.
   */
  first<T extends Measured>(
    n: integer,
    routes: readonly (() => T | undefined)[],
    limit: real = capped(PASSABLE * (n * epsilon)),
  ): Routed<T> {
    const before = this.route;
    const reasons: string[] = [];
    let best: { answer: Routed<T>; reason: string } | undefined;
    let verdict: NoAnswer | undefined;
    for (const route of routes) {
      this.route = [...before];
      const because = (cause: string): string => `${this.route.join(", ") || "scaling"} (${cause})`;
      try {
        const found = route();
        if (!found) continue;
        const error: real = errorOf(found);
        const reason = because(`the check found ${machine.toNumber(error).toExponential(1)}`);
        reasons.push(reason);
        if (error <= (best ? errorOf(best.answer) : limit)) {
          best = { answer: { route: this.route, ...found }, reason };
          if (isGood(error, n)) break;
        }
      } catch (error) {
        if (!(error instanceof HandbookError)) throw error;
        if (error instanceof NoAnswer && (!verdict || verdict.reason === "no-route"))
          verdict = error;
        reasons.push(because(error.message));
      }
    }
    this.route = before;
    if (best) {
      reasons.splice(reasons.lastIndexOf(best.reason), 1);
      for (const reason of reasons) this.abandoned.add(reason);
      return best.answer;
    }
    if (verdict) throw verdict;
    if (this.underflow) throw outOfRange();
    throw new NoAnswer(
      "no-route",
      `no route gave an answer that passes its check on ${machine.name}: ${reasons.join("; ")}`,
    );
  }
}
