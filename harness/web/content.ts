/** What the build hands to `handbook report`, and what that hands to the page. */
import type { Machine } from "../../procedures/machines/machine.js";
import type { BookExample } from "../book/contributions.js";
import type { ProcedureDescription } from "../book/describe.js";
import type { BareListing, Span } from "../book/listing-types.js";
import type { Contribution } from "../book/schema.js";
import type { Inputs, Task } from "../protocol/from-data.js";
import type { ExampleResult } from "../tables/results.js";

export interface Source {
  file: string;
  text: string;
  spans: Span[];
}

export interface Licence {
  name: string;
  version: string;
  text: string;
}

export interface Parts {
  script: string;
  worker: string;
  style: string;
  sources: Source[];
  licences: Licence[];
}

/** A problem as it stands in the fields of "Try your own". */
export interface Posed {
  task: Task;
  texts: Partial<Record<keyof Inputs, string>>;
  /** How it differs from its example. */
  note?: string;
}

export interface Procedure extends ProcedureDescription {
  file: string;
  listing: BareListing;
  /** The name, role, type and meaning of each parameter but the exits. */
  cells: string[][];
  /** The ids of the procedures whose files it imports, and the other files that it needs. */
  calls: string[];
  helpers: string[];
}

export interface Content extends Pick<Parts, "worker" | "sources" | "licences"> {
  version: string;
  contributions: (Omit<Contribution, "examples"> & { provenance: string[] })[];
  /** Each with its results on its own machine. */
  examples: (BookExample & { result: ExampleResult; posed?: Posed })[];
  procedures: Procedure[];
  machines: (Pick<Machine, "name" | "title" | "description" | "epsilon"> & {
    /** As numerals. */
    macheps: string;
    tol: string;
  })[];
}
