/** What a job may tell the page before it ends. */
export interface Tell<Result> {
  progress(task: string, detail?: string): void;
  /** A result that is worth showing while the rest is found. */
  interim(result: Result): void;
}
