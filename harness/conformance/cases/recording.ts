/** Listens to the calls that the book's examples make, and lets a port's results stand in for one. */
import { HandbookError } from "../../../procedures/algol/errors.js";
import type { Scope } from "../../../procedures/algol/expression.js";
import {
  extentsOf,
  nameOf,
  type Heading,
  type Parameter,
} from "../../../procedures/algol/heading.js";
import { edition } from "../../../procedures/editions/edition.js";
import type { Matrix, Ref, Vector } from "../../../procedures/index.js";
import type { Machine } from "../../../procedures/machines/machine.js";
import type { BookExample } from "../../book/contributions.js";
import { proceduresIn, type AnyProcedure } from "../../book/procedures.js";
import type { Outputs } from "../../tables/given.js";
import { runExample } from "../../tables/run.js";
import { servedProcedure } from "../../protocol/call.js";
import { list } from "../oracles/dense.js";
import type { Precision } from "../types.js";
import { machines, makers } from "./case.js";

export interface RecordedCall {
  procedure: string;
  /** Which of the example's calls of this procedure it is, from 1. */
  call: number;
  args: Record<string, unknown>;
  exit?: string;
}

/** An example may call a procedure thousands of times. */
const MOST_CALLS = 12;

type Listener = (procedure: AnyProcedure, args: unknown[], call: number) => unknown;

/** Runs the example as listed. A call that takes procedures cannot travel, and is not heard. */
function runListening(example: BookExample, machine: Machine, listener: Listener): Outputs {
  const library = edition(machine);
  const heard = proceduresIn(library).map(([name, procedure]): [string, AnyProcedure] => {
    const { heading, check } = procedure;
    if (servedProcedure(heading.id, machine) !== procedure) return [name, procedure];
    let calls = 0;
    const listened = (...args: unknown[]): unknown =>
      ++calls > MOST_CALLS ? procedure(...args) : listener(procedure, args, calls);
    return [name, Object.assign(listened, { heading, check })];
  });
  return runExample(example, machine, true, {
    ...library,
    ...Object.fromEntries(heard),
  });
}

/** An argument as the protocol shapes it, with `at` applied to the place of each element. */
function mapPlaces<T>(
  parameter: Parameter,
  argument: unknown,
  scope: Scope,
  at: (row: Vector<unknown>, j: number, index: number[]) => T,
): T[] | T[][] {
  const extents = extentsOf(parameter, scope);
  const { first, last } = extents[extents.length - 1];
  const along = (row: Vector<unknown>, index: number[]): T[] =>
    list(Math.min(last + 1, row.length) - first, (k) => at(row, first + k, [...index, k]));
  if (extents.length === 1) return along(argument as Vector<unknown>, []);
  const a = argument as Matrix<unknown>;
  return list(Math.min(extents[0].last, a.rows), (i) => along(a[i + 1], [i]));
}

function sentArguments(
  { parameters }: Heading,
  args: unknown[],
  scope: Scope,
): RecordedCall["args"] {
  const sent = Object.entries(parameters).flatMap(([name, parameter], k) => {
    if (parameter.role !== "input" && parameter.role !== "inout") return [];
    if (parameter.bounds.length === 0) return [[name, scope[name]]];
    return [
      [
        name,
        mapPlaces(parameter, args[k], scope, (row, j) => (Number.isNaN(row[j]) ? null : row[j])),
      ],
    ];
  });
  return Object.fromEntries(sent) as RecordedCall["args"];
}

function record(example: BookExample, precision: Precision): RecordedCall[] {
  const calls: RecordedCall[] = [];
  try {
    runListening(example, makers[precision], (procedure, args, call) => {
      const { heading } = procedure;
      const sent = sentArguments(heading, args, procedure.check(args));
      const entry: RecordedCall = { procedure: heading.id, call, args: sent };
      const labelled = Object.entries(heading.parameters).map(([name, { role }], k) => {
        if (role !== "exit") return args[k];
        return () => {
          calls.push({ ...entry, exit: name });
          (args[k] as (() => never) | undefined)?.();
        };
      });
      const value = procedure(...labelled, args[labelled.length]);
      calls.push(entry);
      return value;
    });
  } catch (error) {
    // An example may be beyond single precision. The calls before it stopped are still cases.
    if (!(error instanceof HandbookError)) throw error;
  }
  return calls;
}

/** Whether the example's matrix is well enough conditioned to leave a digit at this precision. */
export const isWithinReach = ({ condition = 1 }: BookExample, precision: Precision): boolean =>
  condition * machines[precision].epsilon <= 0.1;

const recordings = new Map<string, RecordedCall[]>();

export function recordedCalls(example: BookExample, precision: Precision): RecordedCall[] {
  const key = `${example.id} ${precision}`;
  if (!recordings.has(key)) recordings.set(key, record(example, precision));
  return recordings.get(key) as RecordedCall[];
}

/** The example's results when one of its calls leaves `results` in place of its own. */
export function runWithResults(
  example: BookExample,
  precision: Precision,
  { procedure: id, call }: Pick<RecordedCall, "procedure" | "call">,
  results: Record<string, unknown>,
): Outputs {
  return runListening(example, machines[precision], (procedure, args, count) => {
    if (procedure.heading.id !== id || count !== call) return procedure(...args);
    const scope = procedure.check(args);
    const value = procedure(...args);
    Object.entries(procedure.heading.parameters).forEach(([name, parameter], k) => {
      const sent = results[name];
      if (parameter.role === "input" || sent === undefined || sent === null) return;
      if (parameter.bounds.length === 0) (args[k] as Ref<unknown>).value = sent;
      else
        mapPlaces(parameter, args[k], scope, (row, j, index) => {
          row[j] = index.reduce<unknown>((part, i) => (part as unknown[])?.[i], sent) ?? row[j];
        });
    });
    return procedure.heading.returns ? results[nameOf(procedure.heading)] : value;
  });
}
