import { nameOf } from "../../procedures/algol/heading.js";
import type { Heading, Incidental, Parameter } from "../../procedures/algol/heading.js";
import { contributions, examples } from "./contributions.js";
import { descendantsOf, type Descendants } from "./lineage.js";
import { contributionOf } from "./order.js";
import { exitsOf } from "./procedures.js";
import type { Defect, Emendation } from "./schema.js";
import { servedProcedure } from "../protocol/call.js";

export interface ParameterDescription {
  name: string;
  role: Parameter["role"];
  type: string;
  meaning: string;
  /** What it holds on return, where a port may leave that out. */
  incidental?: Incidental;
  /** When the array is used at all. Otherwise any dummy will do. */
  used?: string;
}

export interface ProcedureDescription {
  id: string;
  name: string;
  exported: string;
  purpose: string;
  parameters: ParameterDescription[];
  /** The parameters in the protocol, where they differ: it takes arrays in place of procedures. */
  served?: ParameterDescription[];
  exits: string[];
  returns?: string;
  options: Record<string, string>;
  amendment?: Heading["amendment"];
  /** Where its contribution first appeared, and its pages in the book. */
  citation?: string;
  pages?: string;
  examples: { id: string; title: string }[];
  defects: Defect[];
  descendants: Descendants[];
  emendations: Emendation[];
}

function parametersOf({ parameters }: Heading): ParameterDescription[] {
  return Object.entries(parameters).map(
    ([name, { role, declaration, meaning, incidental, used }]) => ({
      name,
      role,
      type: declaration,
      meaning,
      incidental,
      used: used?.text,
    }),
  );
}

/** A parameter as `handbook show` and the manual put it: name, role, type and meaning. */
export function cellsOf(parameter: ParameterDescription): [string, string, string, string] {
  const { name, role, type, meaning, incidental, used } = parameter;
  return [
    name,
    incidental ? `${role}, ${incidental}` : role,
    type,
    used ? `${meaning} (a dummy will do unless ${used})` : meaning,
  ];
}

export function describeProcedure(heading: Heading & { exported: string }): ProcedureDescription {
  const { id, exported, purpose, returns, options = {}, amendment } = heading;
  const contribution = contributions.find((one) => one.id === contributionOf(id));
  const served = servedProcedure(id).heading;
  const concerns = ({ procedures }: { procedures: string[] }): boolean => procedures.includes(id);
  return {
    id,
    name: nameOf(heading),
    exported,
    purpose,
    parameters: parametersOf(heading),
    served: served.parameters === heading.parameters ? undefined : parametersOf(served),
    exits: exitsOf(heading),
    returns,
    options,
    amendment,
    citation: contribution?.citation,
    pages: contribution?.pages,
    examples: examples.filter(concerns).map(({ id, title }) => ({ id, title })),
    defects: contributions.flatMap(({ defects }) => defects).filter(concerns),
    descendants: descendantsOf(id),
    emendations: contribution?.emendations?.filter(({ procedure }) => procedure === id) ?? [],
  };
}

/** Where a contribution is printed, in a sentence for each place. */
export function provenanceOf({ pages, citation }: { pages?: string; citation?: string }): string[] {
  const [first, last] = pages?.match(/\d+/g) ?? [];
  return [
    ...(first ? [`In the book: ${last ? `pages ${first}–${last}` : `from page ${first}`}.`] : []),
    ...(citation ? [`First published in ${citation}.`] : []),
  ];
}
