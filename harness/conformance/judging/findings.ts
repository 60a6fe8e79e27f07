import { THRESHOLD } from "../oracles/residuals.js";
import type { Ratios } from "../procedures/trial.js";
import type { Verdict } from "../types.js";

export interface Fault {
  fault: string;
  detail?: string;
}

/** What is wrong with a reply, and the largest of its ratios that pass. */
export interface Findings {
  faults: Fault[];
  ratio?: number;
}

export const finding = (fault: string, detail?: string): Findings => ({
  faults: [{ fault, detail }],
});

export function errorFinding(error: unknown): Findings {
  const message = typeof error === "string" ? error : JSON.stringify(error);
  return finding("an error in place of the answer", message.slice(0, 300));
}

export function findingsOf(ratios: Ratios): Findings {
  const entries = Object.entries(ratios);
  return {
    faults: entries
      .filter(([, x]) => !(x <= THRESHOLD))
      .map(([name, x]) => ({
        fault: `fails "${name}"`,
        detail: Number.isFinite(x) ? `the ratio is ${x.toPrecision(3)}` : undefined,
      })),
    ratio: Math.max(0, ...entries.map(([, x]) => (x <= THRESHOLD ? x : 0))),
  };
}

export function verdictOn({ faults, ratio }: Findings): Verdict {
  return faults.length > 0 ? { status: "failed", ...faults[0] } : { status: "conforming", ratio };
}
