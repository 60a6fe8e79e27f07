/** What the build hands to `handbook report`, and what that hands to the page. */
import type { BookExample } from "../book/contributions.js";
import type { ProcedureDescription } from "../book/describe.js";
import type { BareListing, Span } from "../book/listing-types.js";
import type { Contribution } from "../book/schema.js";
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

export interface Procedure extends ProcedureDescription {
  file: string;
  listing: BareListing;
  /** The ids of the procedures whose files it imports, and the other files that it needs. */
  calls: string[];
  helpers: string[];
}

export interface Content extends Pick<Parts, "worker" | "sources" | "licences"> {
  version: string;
  contributions: Omit<Contribution, "examples">[];
  /** Each with its results on its own machine. */
  examples: (BookExample & { result: ExampleResult })[];
  procedures: Procedure[];
  machines: { name: string; title: string; description: string; epsilon: number }[];
}
