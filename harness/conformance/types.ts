/** The public types of `wilkinson-reinsch/check`. They import nothing, so they need no @types. */

/** A request of the protocol: it has `problem`, or `procedure` and `args`. */
export type Request = Record<string, unknown>;

/** A port in this process. What it throws counts as an error reply. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each port declares its own requests
export type PortFunction = (request: any) => unknown;

export type Level = "quick" | "thorough";
export type Precision = "double" | "single";

/** Which cases are made. */
export interface Selection {
  /** Problems, procedures or contributions; or "problems", or "procedures". All, unless given. */
  only?: readonly string[];
  /** 1, unless given. */
  seed?: number;
  /** "quick", unless given. */
  level?: Level;
  /** "double", unless given. */
  precision?: Precision;
}

export interface CheckOptions extends Selection {
  /** The seconds that a reply may take: 2, unless given. */
  timeout?: number;
  /** Whether to fail a port that inherits a defect for which a repair is known. */
  strict?: boolean;
  /** Whether to fail a procedure that conforms but is not bit-identical. */
  identical?: boolean;
  /** Whether to look for a smaller input for each failure: true, unless given. */
  shrink?: boolean;
  /** The ids of cases that are known to fail. They do not fail the run. */
  baseline?: readonly string[];
}

export type Status = "identical" | "conforming" | "repaired" | "inherited" | "failed" | "skipped";

export interface Verdict {
  status: Status;
  /** What went wrong, in words that are the same for every input that shows it. */
  fault?: string;
  /** The figures, the port's message, or why the case was skipped. */
  detail?: string;
  /** The largest scaled ratio of a sound reply. */
  ratio?: number;
  /** The known defects that the listing shows on this input. */
  errata?: string[];
  /** Set where the listing's defect is a limit of the method, with no known repair. */
  limit?: boolean;
  /** The end of what the port wrote to stderr, when it broke down. */
  stderr?: string;
}

export interface CaseResult extends Verdict {
  id: string;
  subject: string;
  /** Set for a failure that the baseline lists. */
  known?: boolean;
  /** For a failure: the smallest input found that shows the same fault. */
  request?: Request;
}

export type Grade = "bit-identical" | "conforming" | "failing" | "unchecked";

export interface SubjectResult {
  /** A problem such as "eig", or a procedure such as "II/14:hqr". */
  subject: string;
  grade: Grade;
  counts: Record<Status, number>;
  /** The largest scaled ratio among its sound replies. */
  ratio: number;
}

export interface Report {
  version: 1;
  passed: boolean;
  /** Why the run fails, if no single case is the reason. */
  reason?: string;
  threshold: number;
  totals: Record<Status, number>;
  subjects: SubjectResult[];
  cases: CaseResult[];
  /** Cases of the baseline that now pass. */
  fixed: string[];
}
