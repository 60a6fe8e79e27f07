import type { Case } from "../cases/case.js";
import type { Level } from "../types.js";
import type { Outcome } from "./port.js";

/** In time limits: how long a port's breakdowns may take on one subject, and in the whole run. */
const allowances: Record<Level, { subject: number; run: number }> = {
  quick: { subject: 3, run: 12 },
  thorough: { subject: 30, run: 120 },
  large: { subject: 3, run: 12 },
};

/** In tenths: a port that cannot start, or never flushes, has shown it by then. */
const SILENT = 20;

/**
 * Decides when a port that keeps breaking down has had enough time. A hang costs 1 and any other
 * breakdown a tenth: counts, not the clock, so that every run gives up at the same case.
 */
export class Patience {
  private readonly lostOn = new Map<string, number>();
  private lost = 0;
  private hasReplied = false;
  /** Why the run was given up, once it has been. */
  reason?: string;

  constructor(private readonly level: Level) {}

  /** Why this case is not to be run, if it is not. */
  objection({ subject }: Case): string | undefined {
    if (this.reason) return `not run: ${this.reason}`;
    if ((this.lostOn.get(subject) ?? 0) < 10 * allowances[this.level].subject) return undefined;
    return `not run: the port broke down too often on ${subject}`;
  }

  note({ subject, erratum }: Case, outcome: Outcome): void {
    if ("reply" in outcome) return void (this.hasReplied = true);
    const tenths = outcome.breakdown === "hang" ? 10 : 1;
    this.lostOn.set(subject, (this.lostOn.get(subject) ?? 0) + tenths);
    // The errata are few, and a faithful port is bound to hang on some.
    if (erratum === undefined) this.lost += tenths;
    if (!this.hasReplied && this.lost >= SILENT)
      this.reason =
        "the port never replied; it must write one reply for each request, and flush it; one that reads the plain form needs --plain";
    else if (this.lost >= 10 * allowances[this.level].run)
      this.reason = "the port broke down too often";
  }
}
