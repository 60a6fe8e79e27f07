import { nameOf, type Heading, type Parameter } from "../../procedures/algol/heading.js";
import { contributions, examples } from "./contributions.js";
import { descendantsOf, type Descendants } from "./lineage.js";
import { exitsOf } from "./procedures.js";
import type { Defect } from "./schema.js";
import { servedProcedure } from "../protocol/call.js";

export interface ParameterDescription {
  name: string;
  role: Parameter["role"];
  type: string;
  meaning: string;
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
  examples: { id: string; title: string }[];
  defects: Defect[];
  descendants: Descendants[];
}

function parametersOf({ parameters }: Heading): ParameterDescription[] {
  return Object.entries(parameters).map(([name, { role, declaration, meaning }]) => ({
    name,
    role,
    type: declaration,
    meaning,
  }));
}

export function describeProcedure(heading: Heading & { exported: string }): ProcedureDescription {
  const { id, exported, purpose, returns, options = {} } = heading;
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
    examples: examples.filter(concerns).map(({ id, title }) => ({ id, title })),
    defects: contributions.flatMap(({ defects }) => defects).filter(concerns),
    descendants: descendantsOf(id),
  };
}
