import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../../procedures/algol/errors.js";
import { requireWritable, saveFile } from "../../files/save.js";
import { formatBaseline, readBaseline } from "../../conformance/baseline.js";
import { formatCases } from "../../conformance/cases/file.js";
import { readRecording, Recorder } from "../../conformance/regression.js";
import { formatJunit } from "../../conformance/reports/junit.js";
import { formatReport } from "../../conformance/reports/text.js";
import { runCases, timeLimit } from "../../conformance/running/run.js";
import { repliesPort } from "../../conformance/running/replies.js";
import { subprocessPort } from "../../conformance/running/subprocess.js";
import type { Precision } from "../../conformance/types.js";
import { escaped } from "../../text/escape.js";
import { chosenCases, formOf, selectionOf, type SelectionFlags } from "../selection-flags.js";
import { print, printJson, progress, styled } from "../terminal.js";

interface CheckFlags extends SelectionFlags {
  timeout?: number;
  strict?: boolean;
  identical?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  complete?: boolean;
  record?: string;
  compare?: string;
  unchanged?: boolean;
  replies?: string;
  save?: string | false;
  shrink: boolean;
  json?: boolean;
  junit?: string;
}

/** A long run must not be lost for want of a place to write what it found. */
function requireOutputs(flags: CheckFlags): void {
  const { junit, save, record, baseline, updateBaseline, replay, replies } = flags;
  for (const path of [junit, save, record, updateBaseline && baseline])
    if (typeof path === "string") requireWritable(path);
  const others = [junit, save, baseline, replay, replies].filter((x) => typeof x === "string");
  if (record !== undefined && others.some((path) => resolve(path) === resolve(record)))
    throw new InputError(`--record needs a file of its own, but ${record} is given twice`);
}

function knownFailures({ baseline, updateBaseline }: CheckFlags, precision: Precision): string[] {
  if (baseline === undefined && updateBaseline)
    throw new InputError("--update-baseline goes with --baseline FILE");
  if (baseline === undefined || (updateBaseline && !existsSync(baseline))) return [];
  return readBaseline(baseline, precision);
}

function coloured(line: string): string {
  if (/^(FAILED|Failed:) |^\S+ +failing /.test(line)) return styled("red", line);
  return line.startsWith("Passed: ") ? styled("green", line) : line;
}

export async function check(command: string[], flags: CheckFlags): Promise<void> {
  const { replies, replay, timeout, strict, identical, complete, record, compare, unchanged } =
    flags;
  if ((command.length === 0) === (replies === undefined))
    throw new InputError(
      "give either a port's command, as in handbook check -- ./my-port, or --replies FILE",
    );
  if (unchanged && compare === undefined)
    throw new InputError("--unchanged goes with --compare FILE");
  requireOutputs(flags);
  const recording = compare === undefined ? undefined : readRecording(compare);
  const selection = selectionOf(flags, recording?.selection);
  const { cases: chosen, precision } = chosenCases(selection, replay);
  const baseline = knownFailures(flags, precision);
  const recorder = record === undefined ? undefined : new Recorder(selection);
  const { cases, port } =
    replies === undefined
      ? {
          cases: chosen,
          port: subprocessPort(command, timeLimit({ ...selection, timeout }), formOf(flags)),
        }
      : repliesPort(replies, [...chosen], formOf(flags), { replayed: flags.replay !== undefined });

  const { report, failures } = await runCases(cases, port, {
    ...selection,
    strict,
    identical,
    complete,
    baseline,
    recorder,
    recording,
    unchanged,
    acceptFailures: flags.updateBaseline,
    shrink: flags.shrink && replies === undefined && replay === undefined,
    exhaustive: replies !== undefined,
    progress,
  }).finally(progress);
  if (!report.passed) process.exitCode = 1;

  if (flags.json) printJson(report);
  else print(...formatReport(report).split("\n").map(coloured));
  if (flags.junit !== undefined) saveFile(flags.junit, formatJunit(report));
  if (flags.baseline !== undefined && flags.updateBaseline && !report.reason)
    saveFile(flags.baseline, formatBaseline(report, baseline, precision));
  if (record !== undefined && recorder) {
    if (report.reason) console.error(escaped(`${record} is not written, since ${report.reason}.`));
    else saveFile(record, recorder.text);
  }

  // A replay must not overwrite its own cases with those that still fail.
  const save = flags.save ?? (replay === undefined && "handbook-failures.jsonl");
  if (save === false || failures.length === 0) return;
  saveFile(save, formatCases(failures));
  console.error(`The failures are saved: --replay ${escaped(save)} runs them again.`);
}
