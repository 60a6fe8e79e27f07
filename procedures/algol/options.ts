/** All that the book does not have. Without it, a procedure is the listing, defects included. */
export interface Options<State = never> {
  /** The wording that made the printed tables, where that was not the listing. */
  asRun?: boolean;
  /** Repairs the known defects. The heading's `amendment` says whether other results keep their bits. */
  amended?: boolean;
  /** Shown the iterates. Arrays in the state are the procedure's own: copy what you keep. */
  observe?: (state: State) => void;
}
