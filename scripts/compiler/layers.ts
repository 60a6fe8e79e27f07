/** `native` keeps JavaScript's operators; `emulated` calls the machine's. */
export type Arithmetic = "native" | "emulated";

/** One translation of a layer: the module `#built/LAYER.COPY`. */
export interface Copy {
  readonly arithmetic: Arithmetic;
  /** The passes that the build applies. Tests of the source run without them. */
  readonly tuning?: "ieee" | "kdf9";
  /** A plain module for `ieee`, which a bundler can take apart. Others are functions of a machine. */
  readonly linked?: boolean;
}

/** A part of the source that is written once and built for every machine. */
export interface Layer {
  readonly name: string;
  readonly entry: string;
  /** The folders whose files are written with `real` and `integer`, and so are translated. */
  readonly folders: readonly string[];
  readonly copies: Readonly<Record<string, Copy>>;
}

const native: Copy = { arithmetic: "native", tuning: "ieee" };
const emulated: Copy = { arithmetic: "emulated" };
const copies = { native, emulated };

export const layers: readonly Layer[] = [
  {
    name: "library",
    entry: "procedures/index.ts",
    folders: ["procedures/linear-systems/", "procedures/eigenproblem/", "procedures/qr/"],
    copies: {
      native: { ...native, linked: true },
      emulated,
      // With a copy to itself, KDF9's call sites see one machine only, and the engine inlines it.
      kdf9: { ...emulated, tuning: "kdf9" },
    },
  },
  {
    name: "routes",
    entry: "procedures/drivers/routes/index.ts",
    folders: ["procedures/drivers/routes/"],
    copies,
  },
  {
    name: "examples",
    entry: "harness/tables/runs/index.ts",
    folders: ["harness/tables/runs/"],
    copies,
  },
  {
    name: "bridges",
    entry: "harness/protocol/bridges/index.ts",
    folders: ["harness/protocol/bridges/"],
    copies,
  },
];

/** The procedures of the book. */
export const libraryLayer: Layer = layers[0];

/** Modules that are not copied into a layer but handed to it: see procedures/editions/link.ts. */
export const links: Readonly<Record<string, string>> = {
  "procedures/algol/this-machine.ts": "machine",
  "procedures/algol/errors.ts": "errors",
  "procedures/algol/heading.ts": "heading",
  "procedures/index.ts": "library",
};
