/** Runs the source as a port would: in plain doubles, with no `halt` and no watch for overflow. */
import { readFileSync } from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import type { AnyProcedure } from "../../harness/book/procedures.js";
import { checkArguments } from "../../procedures/algol/arguments.js";
import * as algol from "../../procedures/algol/index.js";
import type { Mutant } from "./mutants.js";
import { counted, OutOfSteps } from "./steps.js";
import { isWithin, watched } from "./strays.js";

type Exports = Record<string, unknown>;
type Module = (
  module: { exports: Exports },
  require: (specifier: string) => Exports,
  reached: () => void,
  step: () => void,
  subscript: (name: string, ...place: Parameters<typeof isWithin>) => number,
) => void;

function unguarded(body: (...args: unknown[]) => unknown, heading: algol.Heading): AnyProcedure {
  const parameters = Object.entries(heading.parameters);
  const call = (...given: unknown[]): unknown => {
    const args = checkArguments(heading, given);
    parameters.forEach(([label, { role, meaning, type, bounds }], k) => {
      // The protocol's null would count as 0, and hide a count that is never initialised.
      if (role === "output" && type === "integer" && bounds.length === 0)
        (args[k] as algol.Ref<number>).value = NaN;
      if (role !== "exit") return;
      args[k] = () => {
        throw new algol.Exit(heading.id, label, meaning);
      };
    });
    return body(...args);
  };
  return Object.assign(call, { heading, check: algol.procedure(body, heading).check });
}

/** Where the machine stops, a port goes on with NaN or Infinity. */
const runtime: Exports = {
  ...algol,
  procedure: unguarded,
  halt: () => {},
  sqrt: Math.sqrt,
  ln: Math.log,
};

function compile(source: string): Module {
  const { code } = transformSync(source, { loader: "ts", format: "cjs" });
  return new Function("module", "require", "$reached", "$step", "$subscript", code) as Module;
}

const originals = new Map<string, Module>();

function original(file: string): Module {
  if (!originals.has(file)) originals.set(file, compile(counted(readFileSync(file, "utf8"))));
  return originals.get(file) as Module;
}

/** A copy of the source, with one mutant in it or none. Files are loaded when they are needed. */
export class Copy {
  /** Whether the mutated code has been run. */
  reached = false;
  /** How many more turns its loops may take. */
  stepsLeft = Infinity;
  /** The arrays that the watched file has subscripted outside their bounds. */
  readonly strays = new Set<string>();
  private readonly loaded = new Map<string, Exports>();

  constructor(
    private readonly mutant?: Mutant,
    private readonly watchedFile?: string,
  ) {}

  procedureIn(file: string): AnyProcedure {
    return this.load(file).default as AnyProcedure;
  }

  private compiled(file: string): Module {
    const { mutant, watchedFile } = this;
    if (file !== mutant?.file && file !== watchedFile) return original(file);
    const source = readFileSync(file, "utf8");
    const changed = counted(source, file === mutant?.file ? mutant : undefined);
    return compile(file === watchedFile ? watched(changed) : changed);
  }

  private load(file: string): Exports {
    if (file.startsWith("procedures/algol/")) return runtime;
    const known = this.loaded.get(file);
    if (known) return known;
    const run = this.compiled(file);
    const module = { exports: {} };
    run(
      module,
      (specifier) => this.load(path.posix.join(file, "..", specifier).replace(/\.js$/, ".ts")),
      () => void (this.reached = true),
      () => {
        if (--this.stepsLeft < 0) throw new OutOfSteps();
      },
      (name, i, ...arrays) => {
        if (!isWithin(i, ...arrays)) this.strays.add(name);
        return i;
      },
    );
    this.loaded.set(file, module.exports);
    return module.exports;
  }
}
