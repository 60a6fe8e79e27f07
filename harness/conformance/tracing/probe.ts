/** Runs a case on the instrumented listings, which scripts/compiler/instrument.ts makes. */
import traced from "#built/traced";
import bridges from "#built/bridges.emulated";
import * as errors from "../../../procedures/algol/errors.js";
import * as heading from "../../../procedures/algol/heading.js";
import type { procedure } from "../../../procedures/algol/procedure.js";
import { edition } from "../../../procedures/editions/edition.js";
import { link, type Links } from "../../../procedures/editions/link.js";
import type { Problem } from "../../../procedures/index.js";
import type { Instrumented, Target } from "../../book/listing-types.js";
import { findHeading, proceduresIn, type AnyProcedure } from "../../book/procedures.js";
import { callProcedure, type Call, type CallReply } from "../../protocol/call.js";
import { machines, type Case } from "../cases/case.js";
import type { Precision, Statement } from "../types.js";

export type Value = number | boolean;

/** A variable or an element, by the book's subscripts, and the procedure that calls it so. */
export interface Place {
  procedure: string;
  name: string;
  subscripts: number[];
}

export interface Assignment extends Omit<Target, "statement" | "name"> {
  statement: Statement;
  place: Place;
  value: Value;
}

/** What looks on. It may end the run by throwing. */
export interface Watcher {
  /** Is told of each statement before it runs. False upsets it: it is skipped, or its test reversed. */
  runs(statement: Statement): boolean;
  /** Gives the value that is to be assigned. */
  assigns?(assignment: Assignment): Value;
}

type Body = (...args: unknown[]) => unknown;
interface Built {
  procedure: typeof procedure;
  bodies: Record<string, Body>;
}

/** A bare `lp` hands out `problem` with no default for its label. */
function withLabel(lp: Body): Body {
  const fail = (): never => {
    throw new errors.Exit("lp", "fail", "the request could not be met");
  };
  return (m, n, eps, problist, ...rest) => {
    const listed = (problem: Problem): unknown =>
      (problist as Body)(((which, u) => problem(which, u, fail)) as Problem);
    return lp(m, n, eps, listed, ...rest);
  };
}

class InstrumentedLibrary {
  private readonly built: Built;
  private readonly served = new Map<string, AnyProcedure>();
  private readonly places = new WeakMap<object, Place>();
  readonly listings = new Map<string, Instrumented>();
  private watcher: Watcher = { runs: () => true };

  constructor(private readonly precision: Precision) {
    const probe = (listing: Instrumented): object => this.probe(listing);
    const links = { machine: { machine: machines[precision] }, errors, heading, probe };
    this.built = traced(links as Links) as Built;
  }

  /** What one listing calls `$p`. */
  private probe(listing: Instrumented): object {
    const { id: procedure, targets } = listing;
    this.listings.set(procedure, listing);
    const statements = listing.statements.map((one): Statement => ({ procedure, ...one }));
    const placeOf = (name: string, i?: number, j?: number): Place => ({
      procedure,
      name,
      subscripts: i === undefined ? [] : j === undefined ? [i] : [i, j],
    });
    const assign = (k: number, place: Place, value: Value): Value => {
      const { statement, type, isInitialZero } = targets[k];
      const assignment = { statement: statements[statement], type, isInitialZero, place, value };
      return this.watcher.assigns?.(assignment) ?? value;
    };
    return {
      runs: (k: number) => this.watcher.runs(statements[k]),
      set: (k: number, i: number | undefined, j: number | undefined, value: Value) =>
        this.watcher.assigns ? assign(k, placeOf(targets[k].name, i, j), value) : value,
      setRef: (k: number, ref: object, value: Value) =>
        this.watcher.assigns
          ? assign(k, this.places.get(ref) ?? placeOf(targets[k].name), value)
          : value,
      named: (ref: object, name: string, i?: number, j?: number) => {
        if (this.watcher.assigns && !this.places.has(ref))
          this.places.set(ref, placeOf(name, i, j));
        return ref;
      },
    };
  }

  /** As the protocol sees it: through its bridge, if it has one. */
  private procedure(id: string): AnyProcedure {
    const { exported, ...heading } = findHeading(id);
    const machine = machines[this.precision];
    const body = this.built.bodies[id];
    const checked = this.built.procedure(id === "I/11:lp" ? withLabel(body) : body, heading);
    const library = { ...edition(machine), [exported]: checked };
    const bridged = proceduresIn(link<object>(bridges, machine, library));
    return bridged.find(([, one]) => one.heading.id === id)?.[1] ?? checked;
  }

  run({ subject, request }: Case, watcher: Watcher): CallReply {
    if (!this.served.has(subject)) this.served.set(subject, this.procedure(subject));
    this.watcher = watcher;
    const call = { procedure: subject, args: request.args } as Call;
    return callProcedure(call, machines[this.precision], this.served.get(subject));
  }
}

const libraries: Partial<Record<Precision, InstrumentedLibrary>> = {};

const libraryFor = (precision: Precision): InstrumentedLibrary =>
  (libraries[precision] ??= new InstrumentedLibrary(precision));

/** The bare listing's reply. It has no guards: where the procedure halts, this may never end. */
export const watched = (test: Case, watcher: Watcher): CallReply =>
  libraryFor(test.precision).run(test, watcher);

/** The statements and the variables of a procedure's listing. */
export const instrumentedOf = (id: string): Instrumented =>
  libraryFor("double").listings.get(id) as Instrumented;
