import { writeSync } from "node:fs";
import { Halt, InputError } from "../../../procedures/algol/errors.js";
import { count } from "../../../procedures/algol/plural.js";
import type { Case } from "../../conformance/cases/case.js";
import { formatCases, readCases } from "../../conformance/cases/file.js";
import { textOf } from "../../conformance/stored.js";
import { compare, type Difference } from "../../conformance/tracing/compare.js";
import { readPrints, shownStatement, shownValue } from "../../conformance/tracing/prints.js";
import * as tracing from "../../conformance/tracing/trace.js";
import type { Ending, Narrowing, Step } from "../../conformance/tracing/trace.js";
import { escaped } from "../../text/escape.js";
import { formOf } from "../selection-flags.js";
import { note, print } from "../terminal.js";

interface TraceFlags {
  only?: string[];
  lines?: string[];
  statements?: boolean;
  against?: string;
  tolerance?: string;
  request?: boolean;
  plain?: boolean;
}

function chosenCase(file: string, id: string | undefined): Case {
  const cases = readCases(file);
  const found = id === undefined ? cases.length === 1 && cases[0] : cases.find((x) => x.id === id);
  if (found) return found;
  const near = cases.filter((x) => x.id.includes(id ?? ""));
  const ids = (near.length > 0 ? near : cases).map((x) => `\n  ${x.id}`);
  const fault =
    id === undefined
      ? `${file} has ${cases.length} cases: give the id of one`
      : `${file} has no case "${id}"`;
  const more = ids.length > 10 ? `\n  and ${ids.length - 10} more` : "";
  throw new InputError(`${fault}. It has:${ids.slice(0, 10).join("")}${more}`);
}

function rangeOf(text: string): [number, number] {
  const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(text) ?? [];
  if (Number(first) >= 1 && Number(last) >= Number(first)) return [Number(first), Number(last)];
  throw new InputError(`--lines takes lines and ranges, as in 12,40-60, but has "${text}"`);
}

function toleranceOf(text = "0"): number {
  if (text.trim() !== "" && Number(text) >= 0 && Number(text) < 1) return Number(text);
  throw new InputError(`--tolerance must be a number from 0 and below 1, but is "${text}"`);
}

/** The listing cannot pause for a slow reader, so this waits. A closed pipe ends the command. */
function send(text: string): void {
  for (let bytes = Buffer.from(text); bytes.length > 0;) {
    try {
      bytes = bytes.subarray(writeSync(1, bytes));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      else process.stdout.emit("error", error);
    }
  }
}

const shown = (step: Step, { precision }: Case): string =>
  `${step.label} = ${shownValue(step, precision)}`;

function end({ exit, halt, isCut }: Ending): void {
  if (isCut) note(`the trace is cut after ${tracing.BEFORE_CUT} statements`);
  if (halt !== undefined) throw new Halt(`the procedure halts on this case: ${halt}`);
  if (exit) note(`the listing leaves by the exit ${exit}`);
}

function printTrace(test: Case, narrowing: Narrowing, { statements }: TraceFlags): void {
  const silent = new Set(narrowing.variables);
  let [text, isEmpty] = ["", true];
  const ending = tracing.trace(test, narrowing, (step) => {
    const line = shown(step, test);
    text += statements
      ? `${line.padEnd(36)} ! ${shownStatement(step.statement, test.subject)}\n`
      : `${line}\n`;
    silent.delete(step.variable);
    isEmpty = false;
    if (text.length < 1 << 14) return;
    send(text);
    text = "";
  });
  send(text);
  if (silent.size > 0) note(`this case has no such assignment to ${[...silent].join(", ")}`);
  else if (isEmpty) note("this case has no such assignment");
  end(ending);
}

function differenceLines({ step, print, after, next }: Difference, test: Case): string[] {
  const at = ({ statement }: Step): string => shownStatement(statement, test.subject);
  return [
    ...(step
      ? [`statement  ${at(step)}`, `listing    ${shown(step, test)}`]
      : [`listing    makes no further assignment to ${print?.label}`]),
    print
      ? `port       ${print.text}   (line ${print.number} of its prints)`
      : `port       has no further print of ${step?.label}`,
    ...(after ? [`after      ${shown(after, test)}, at ${at(after)}`] : []),
    ...(next
      ? [
          `The port's value is the listing's next, from ${at(next)}`,
          "So the port leaves the statement out, or prints nothing there.",
        ]
      : []),
  ];
}

function printComparison(test: Case, narrowing: Narrowing, file: string, tolerance: number): void {
  const prints = readPrints(textOf(file), file === "-" ? "stdin" : file);
  const compared = compare(test, prints, narrowing, tolerance);
  const { agreed, digits, strangers, difference } = compared;
  if (agreed === 0 && !difference)
    throw new InputError(
      `there is nothing to compare: on this case ${test.subject} makes no such assignment to ${narrowing.variables?.join(", ") ?? strangers.join(", ")}`,
    );
  if (strangers.length > 0) note(`passed over, as not in the trace: ${strangers.join(", ")}`);
  if (digits) note(`the prints have ${digits} digits, and only those are compared`);
  if (!difference) {
    print(`No difference in ${count(agreed, "assignment")}.`);
    return end(compared);
  }
  process.exitCode = 1;
  const lines = differenceLines(difference, test).map((line) => `  ${escaped(line)}`);
  print(`The first difference comes after ${count(agreed, "equal assignment")}.`, ...lines);
}

export function trace(file: string, id: string | undefined, flags: TraceFlags): void {
  const { only, lines, against, request } = flags;
  if (flags.plain && !request) throw new InputError("--plain goes with --request");
  if (flags.tolerance !== undefined && against === undefined)
    throw new InputError("--tolerance goes with --against FILE");
  if (file === "-" && against === "-")
    throw new InputError("the cases and the prints cannot both come from stdin");
  const narrowing = {
    variables: only?.map((name) => name.trim().toLowerCase()),
    lines: lines?.map(rangeOf),
  };
  const tolerance = toleranceOf(flags.tolerance);
  const test = chosenCase(file, id);
  if (request) return print(formatCases([test], formOf(flags)).trimEnd());
  tracing.requireTraceable(test, narrowing);
  if (against === undefined) printTrace(test, narrowing, flags);
  else printComparison(test, narrowing, against, tolerance);
}
