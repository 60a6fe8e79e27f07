import { THRESHOLD, worst } from "../oracles/residuals.js";
import type { Evidence, Verdict } from "../types.js";
import { ratiosIn, type Checks, type Concern, type Ratios } from "./checks.js";

export interface Fault {
  /** The name of the check, if one has failed. */
  check?: string;
  fault: string;
  detail?: string;
  evidence?: () => Evidence | undefined;
}

/** What is wrong with a reply, and the ratios that it was judged by. */
export interface Findings {
  faults: Fault[];
  ratios?: Ratios;
  /** Set where the reply has not even the form of an answer. */
  malformed?: boolean;
}

export const finding = (fault: string, detail?: string, evidence?: Evidence): Findings => ({
  faults: [{ fault, detail, evidence: () => evidence }],
});

export function errorFinding(error: unknown): Findings {
  const message = typeof error === "string" ? error : JSON.stringify(error);
  return finding("an error in place of the answer", message.slice(0, 300));
}

/** `otherwise` shows a check that has no evidence of its own. */
export function findingsOf(
  checks: Checks,
  otherwise?: (about?: Concern) => Evidence | undefined,
): Findings {
  const faults = Object.entries(checks).flatMap(([name, check]): Fault[] => {
    const { ratio, evidence, about } = typeof check === "number" ? { ratio: check } : check;
    if (ratio <= THRESHOLD) return [];
    return [
      {
        check: name,
        fault: `fails "${name}"`,
        detail: Number.isFinite(ratio) ? `the ratio is ${ratio.toPrecision(3)}` : undefined,
        evidence: () => evidence?.() ?? otherwise?.(about),
      },
    ];
  });
  return { faults, ratios: ratiosIn(checks) };
}

/** The first fault, in a verdict's fields. */
export function firstFault({ faults: [first] }: Findings): Partial<Verdict> {
  return first ? { fault: first.fault, detail: first.detail, ...first.evidence?.() } : {};
}

export const largestRatio = ({ ratios }: Findings): number | undefined =>
  ratios && worst(Object.values(ratios).filter((x) => x <= THRESHOLD));

export function verdictOn(findings: Findings): Verdict {
  return findings.faults.length > 0
    ? { status: "failed", ...firstFault(findings) }
    : { status: "conforming", ratio: largestRatio(findings) };
}
