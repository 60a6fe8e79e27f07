/** `wilkinson-reinsch/check`: what `handbook check` does, as a function. */
import { InputError } from "../../procedures/algol/errors.js";
import { allCases } from "./cases/subjects.js";
import { requireOptions } from "./options.js";
import { formatReport as format } from "./reports/text.js";
import { runCases, timeLimit } from "./running/run.js";
import { functionPort } from "./running/function.js";
import { subprocessPort } from "./running/subprocess.js";
import type { CheckOptions, PortFunction, Report } from "./types.js";

export type {
  CaseResult,
  Change,
  CheckOptions,
  Comparison,
  Declined,
  Grade,
  Location,
  PortFunction,
  Report,
  Status,
  SubjectResult,
  Suspect,
} from "./types.js";

/** Checks a function from requests to replies, or a command given as a list of words. */
export async function check(
  port: PortFunction | readonly string[],
  options: CheckOptions = {},
): Promise<Report> {
  if (typeof port !== "function" && !Array.isArray(port))
    throw new InputError('check: the port must be a function, or a command such as ["./my-port"]');
  requireOptions(options);
  if (options.plain && typeof port === "function")
    throw new InputError("check: plain goes with a command; a function is given objects");
  const [cases, seconds] = [allCases(options), timeLimit(options)];
  const opened =
    typeof port === "function"
      ? functionPort(port, seconds)
      : subprocessPort(port, seconds, options.plain ? "plain" : "json");
  return (await runCases(cases, opened, options)).report;
}

/** The report as `handbook check` prints it. */
export const formatReport: (report: Report) => string = format;
