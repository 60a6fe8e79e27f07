/** Every mutant of the procedures, and a sample of them. */
import path from "node:path";
import ts from "typescript";
import { Source } from "../../harness/conformance/generators/random.js";
import type { Statement } from "../../harness/conformance/types.js";
import { ieee } from "../../procedures/machines/ieee.js";
import { filesIn } from "../build/files.js";
import { Kinds } from "../compiler/kinds.js";
import { layers } from "../compiler/layers.js";
import { markedProgram } from "../compiler/marked-types.js";
import { Listing } from "../compiler/listing.js";
import { isCounted } from "../compiler/statements.js";
import { mutantsAt, type Mutant } from "./mutants.js";
import { Origins } from "./origins.js";
import { Copy } from "./port.js";

/** A procedure, and the file that serves it in the protocol. */
export interface Subject {
  id: string;
  file: string;
}

export interface Member extends Mutant {
  /** The procedures that run the mutated code: its own, then its callers. */
  subjects: Subject[];
  /** Whether a statement that a report names is the one with the slip. */
  isAt(named: Statement): boolean;
}

/** Argument checks and glue, which stand for no listing. */
const scaffolding = /^harness\/|\/(I-11-simplex\/(cases|storage)|precision)\.ts$/;

export function population(ids: readonly string[]): Member[] {
  const parts = layers.filter(({ name }) => name === "library" || name === "bridges");
  const program = markedProgram(parts.map(({ entry }) => entry));
  const checker = program.getTypeChecker();
  const [types, copy, origins] = [new Kinds(checker), new Copy(), new Origins(program)];

  // A bridge comes later, and takes the place of the procedure whose id it has.
  const roots = new Map<string, { file: string; root: ts.Node }>();
  for (const file of parts.flatMap(({ folders }) => folders.flatMap((f) => filesIn(f, ".ts")))) {
    const root = program.getSourceFile(path.resolve(file))?.statements.find(ts.isExportAssignment);
    if (root) roots.set(copy.procedureIn(file).heading.id, { file, root });
  }

  const members = new Map<ts.Node, Member[]>();
  for (const id of ids) {
    const served = roots.get(id);
    if (!served) throw new Error(`no file has ${id} as its default export`);
    const subject = { id, file: served.file };
    const listing = new Listing(checker, served.root);
    for (const node of listing.nodes) {
      const isAt = (named: Statement): boolean => {
        const statement = origins.find(named);
        return !!statement && statement === ts.findAncestor(node, isCounted);
      };
      const here =
        members.get(node) ??
        mutantsAt(node, listing, types)
          .filter(({ file }) => !scaffolding.test(file))
          .map((mutant): Member => ({ ...mutant, subjects: [], isAt }));
      members.set(node, here);
      for (const { file, subjects } of here) {
        if (file === subject.file) subjects.unshift(subject);
        else subjects.push(subject);
      }
    }
  }
  return [...members.values()].flat().sort(inSourceOrder);
}

const inSourceOrder = (a: Mutant, b: Mutant): number =>
  a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1;

/** A uniform sample without replacement, in the order of the source. */
export function sample<T extends Mutant>(all: readonly T[], size: number, seed: number): T[] {
  const source = new Source(seed, "uniform", ieee);
  const left = [...all];
  const drawn = Array.from({ length: Math.min(size, all.length) }, () =>
    left.splice(source.integer(0, left.length - 1), 1),
  );
  return drawn.flat().sort(inSourceOrder);
}
