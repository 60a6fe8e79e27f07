/** The public types of `wilkinson-reinsch/check`. They import nothing, so they need no @types. */

/** A request of the protocol: it has `problem`, or `procedure` and `args`. */
export type Request = Record<string, unknown>;

/** A port in this process. What it throws counts as an error reply. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each port declares its own requests
export type PortFunction = (request: any) => unknown;

export type Level = "quick" | "thorough" | "large";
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
  /** Whether the eigenvalue and singular value problems ask for no vectors. */
  valuesOnly?: boolean;
}

export interface CheckOptions extends Selection {
  /** The seconds that a reply may take: 2, or 20 at the large level, unless given. */
  timeout?: number;
  /** Whether a command is spoken to in the plain form of the protocol, not in JSON. */
  plain?: boolean;
  /** Whether to fail a port that inherits a defect for which a repair is known. */
  strict?: boolean;
  /** Whether to fail a procedure that conforms but is not bit-identical. */
  identical?: boolean;
  /** Whether to fail each case that the port declines. */
  complete?: boolean;
  /** Whether to look for a smaller input for each failure: true, unless given. */
  shrink?: boolean;
  /** The ids of cases that are known to fail. They do not fail the run. */
  baseline?: readonly string[];
}

export type Status = "identical" | "conforming" | "repaired" | "inherited" | "failed" | "skipped";

/** Where a reply is wrong, and what it has there. */
export interface Evidence {
  /** The root, column, element or result, by the book's subscripts. */
  where: string;
  /** The reply's values at and around that place, beside those expected. */
  values: { name: string; reply: string; expected: string }[];
}

export interface Verdict extends Partial<Evidence> {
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
  /** Set where the port replied that it does not support the request. */
  declined?: boolean;
  /** The end of what the port wrote to stderr, when it broke down. */
  stderr?: string;
}

export interface CaseResult extends Verdict {
  id: string;
  subject: string;
  /** The order of its matrix before any shrinking, or the larger side. */
  order?: number;
  /** Set for a failure that the baseline lists. */
  known?: boolean;
  /** For a failure: the smallest input found that shows the same fault. */
  request?: Request;
}

export type Grade = "bit-identical" | "conforming" | "failing" | "unchecked";

export interface Declined {
  cases: number;
  /** The largest order that was answered, if a larger one was declined. */
  above?: number;
  /** The families of which no case was answered. */
  families: string[];
  /** The first few reasons that the port gave. */
  reasons: string[];
}

/** A statement of a listing. */
export interface Statement {
  /** The procedure that is checked, or one that it calls. */
  procedure: string;
  /** Its line in `handbook show PROCEDURE --source`. */
  line: number;
  source: string;
}

export interface Suspect extends Statement {
  /** How many of the failing cases run it, and how many of the passing. */
  failing: number;
  passing: number;
}

/** Where a procedure's slip is likely to be. */
export interface Location {
  /** How many failing and passing cases were compared. */
  failing: number;
  passing: number;
  /** Ten at most, the likeliest first. */
  statements: Suspect[];
  /** Why the cases cannot tell, if no statement is named. */
  reason?: string;
}

export interface SubjectResult {
  /** A problem such as "eig", or a procedure such as "II/14:hqr". */
  subject: string;
  /** For the cases that were answered. */
  grade: Grade;
  /** Set if the port declined any. */
  declined?: Declined;
  counts: Record<Status, number>;
  /** The largest scaled ratio among its sound replies. */
  ratio: number;
  /** Set for a procedure with a failure that the baseline does not list. */
  location?: Location;
}

/** A reply that differs from the recorded one. */
export interface Change {
  id: string;
  subject: string;
  /** How many values differ, and the first of them in words. */
  differences: number;
  first: string;
  before: Status;
  after: Status;
  /** The scaled ratios that are larger than they were. */
  grown: { name: string; before: number; after: number }[];
}

export interface Comparison {
  /** How many replies are the same in every bit. */
  same: number;
  changed: Change[];
  /** How many cases are in the run alone, and in the recording alone. */
  unrecorded: number;
  notRun: number;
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
  /** Set by `handbook check --compare`. */
  comparison?: Comparison;
}
