import { existsSync } from "node:fs";
import { InputError } from "../../../procedures/algol/errors.js";
import { saveFile } from "../../files/save.js";
import { formatBaseline, readBaseline } from "../../conformance/baseline.js";
import type { Case } from "../../conformance/cases/case.js";
import { formatCases, readCases } from "../../conformance/cases/file.js";
import { allCases, chosenSubjects } from "../../conformance/cases/subjects.js";
import { formatJunit } from "../../conformance/reports/junit.js";
import { formatReport } from "../../conformance/reports/text.js";
import { runCases, timeLimit } from "../../conformance/running/run.js";
import { repliesPort } from "../../conformance/running/replies.js";
import { subprocessPort } from "../../conformance/running/subprocess.js";
import type { Precision } from "../../conformance/types.js";
import { selectionOf, type SelectionFlags } from "../selection-flags.js";
import { print, printJson, progress, styled } from "../terminal.js";

interface CheckFlags extends SelectionFlags {
  timeout?: number;
  strict?: boolean;
  identical?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  replay?: string;
  replies?: string;
  save?: string | false;
  shrink: boolean;
  json?: boolean;
  junit?: string;
}

function chosenCases(flags: CheckFlags): { cases: Iterable<Case>; precision: Precision } {
  if (flags.replay === undefined)
    return { cases: allCases(selectionOf(flags)), precision: flags.single ? "single" : "double" };
  const [saved, subjects] = [readCases(flags.replay), chosenSubjects(flags.only)];
  const cases = saved.filter(({ subject }) => subjects.includes(subject));
  return { cases, precision: saved[0].precision };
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
  const { replies, replay, strict, identical, level } = flags;
  if ((command.length === 0) === (replies === undefined))
    throw new InputError(
      "give either a port's command, as in handbook check -- ./my-port, or --replies FILE",
    );
  const { cases: chosen, precision } = chosenCases(flags);
  const baseline = knownFailures(flags, precision);
  const cases = replies === undefined ? chosen : [...chosen];
  const port =
    replies === undefined
      ? subprocessPort(command, timeLimit(flags))
      : repliesPort(replies, [...cases]);

  const { report, failures } = await runCases(cases, port, {
    strict,
    identical,
    level,
    baseline,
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

  // A replay must not overwrite its own cases with those that still fail.
  const save = flags.save ?? (replay === undefined && "handbook-failures.jsonl");
  if (save === false || failures.length === 0) return;
  saveFile(save, formatCases(failures));
  console.error(`The failures are saved: --replay ${save} runs them again.`);
}
