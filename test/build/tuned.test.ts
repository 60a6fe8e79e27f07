/** The tuned copies of the library against the untuned: every array, at every moment it can be seen. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import bridgesEmulated from "#built/bridges.emulated";
import bridgesNative from "#built/bridges.native";
import { describe, expect, test } from "vitest";
import { headings, proceduresIn } from "../../harness/book/procedures.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { ArrayCodec } from "../../harness/protocol/arrays.js";
import * as bridges from "../../harness/protocol/bridges/index.js";
import { argumentsFor } from "../../harness/protocol/call.js";
import * as routes from "../../procedures/drivers/routes/index.js";
import { ignoringMatrices } from "../../procedures/algol/transposed.js";
import { edition } from "../../procedures/editions/edition.js";
import { link } from "../../procedures/editions/link.js";
import * as source from "../../procedures/index.js";
import { transposable } from "../../scripts/compiler/tuning/transposable.js";
import { trials } from "../support/calls.js";
import { root } from "../support/handbook.js";

const copyOf = (library, bridged) => ({
  library,
  procedures: new Map(
    [...proceduresIn(library), ...proceduresIn(bridged)].map(([, p]) => [p.heading.id, p]),
  ),
});
const linked = (library, factory, join = link) =>
  copyOf(library, join(factory, library.machine, library));

const shipped = (name) => import(`${root}dist/${name}.js`);
const dist = {
  ...(await shipped("procedures/editions/edition")),
  ...(await shipped("procedures/editions/link")),
  native: (await shipped("built/bridges.native")).default,
  emulated: (await shipped("built/bridges.emulated")).default,
  routes: (await shipped("built/routes.native")).default,
};

/** Tuned, and only translated. */
const copies = {
  ieee: [
    linked(dist.edition("ieee"), dist.native, dist.link),
    linked(edition("ieee"), bridgesNative),
  ],
  kdf9: [
    linked(dist.edition("kdf9"), dist.emulated, dist.link),
    linked(edition("kdf9"), bridgesEmulated),
  ],
};
const untranslated = copyOf(source, bridges);

const isMatrix = (x) => x?.data instanceof Float64Array;
const isVector = (x) => x instanceof Float64Array;

/** A matrix with more rows and columns, and a column 0, all filled with what must not be read. */
function enlarged({ matrix }, a, rows, columns) {
  const b = matrix(a.rows + rows, a.stride + columns, { first: 0 });
  b.data.fill(77);
  for (let i = 1; i <= a.rows; i++) b[i].set(a[i].subarray(a.first), a.first);
  return b;
}

/** Ways to store the arguments. */
const layouts = {
  exact: (args) => args,
  wider: (args, library) => args.map((x) => (isMatrix(x) ? enlarged(library, x, 0, 3) : x)),
  larger: (args, library) => args.map((x) => (isMatrix(x) ? enlarged(library, x, 1, 1) : x)),
};

/** Each two matrices as one; and each vector as the last row of a matrix. */
function sharings(args) {
  const places = (is) => args.flatMap((x, k) => (is(x) ? [k] : []));
  return places(isMatrix).flatMap((k) => [
    ...places(isMatrix)
      .filter((l) => l > k)
      .map((l) => (args) => args.with(l, args[k])),
    ...places(isVector).map((l) => (args) => {
      const row = args[k][args[k].rows];
      if (row.length < args[l].length) return args;
      row.set(args[l]);
      return args.with(l, row);
    }),
  ]);
}

function digest(args) {
  const hash = createHash("sha1");
  // The sign and payload of a NaN are the engine's to choose.
  const add = (reals) => hash.update(Float64Array.from(reals).map((x) => (x === x ? x : NaN)));
  for (const x of args) {
    if (isMatrix(x)) add(x.data);
    else if (typeof x === "object" && x) add("value" in x ? [x.value] : [...x].flat());
  }
  return hash.digest("hex");
}

function argumentsOf({ library, procedures }, id, sent) {
  return argumentsFor(procedures.get(id), sent, library.machine, new ArrayCodec(library))[0];
}

/** All that a caller can see: from an observer, from a label, and at the end. */
function history(copy, id, sent, layout, { observed, counted, ...options }) {
  const procedure = copy.procedures.get(id);
  const args = layout(argumentsOf(copy, id, sent), copy.library);
  const seen = [];
  Object.entries(procedure.heading.parameters).forEach(([name, { role }], k) => {
    if (role === "exit") args[k] = () => void seen.push(`${name} ${digest(args)}`);
  });
  if (observed) options.observe = () => void (seen.length < 20 && seen.push(digest(args)));
  if (counted) options.observe = ignoringMatrices(() => void seen.push("step"));
  try {
    seen.push(procedure(...args, options));
  } catch (error) {
    if (!(error instanceof copy.library.HandbookError)) throw error;
    seen.push(error.message);
  }
  return [...seen, digest(args)];
}

function expectSame(machine, id, sent, layout, options = {}) {
  const [tuned, plain] = copies[machine];
  const found = history(tuned, id, sent, layout, options);
  expect(found).toEqual(history(plain, id, sent, layout, options));
  // Untranslated, the source divides by zero as JavaScript does, and might run on for ever.
  if (machine === "ieee" && !/division by zero$/.test(found.at(-2)))
    expect(found).toEqual(history(untranslated, id, sent, layout, options));
  return found;
}

/** Large enough for a matrix to be transposed, in every layout. */
const TRANSPOSED = 23;

describe.each(["ieee", "kdf9"])("tuned for %s", (machine) => {
  const sourceFor = (seed, family = "uniform") =>
    new Source(seed, family, copies[machine][0].library.machine);

  test.each(headings.map(({ id, exported }) => [id, exported]))(
    "%s keeps every bit",
    (id, name) => {
      const trial = trials.find(({ procedure }) => procedure === id);
      const from = trial.from ?? 1;
      const cases = [
        ...[0, 1, 4].map((more) => trial.generate(sourceFor(more, "sparse"), from + more)),
        ...(trial.special ?? []).map(({ args }) => args(sourceFor(1))),
      ];
      for (const sent of cases) expectSame(machine, id, sent, layouts.exact);

      const sent = trial.generate(
        sourceFor(2),
        name in transposable ? TRANSPOSED : Math.max(from, 10),
      );
      for (const layout of Object.values(layouts)) expectSame(machine, id, sent, layout);
      for (const option of ["amended", "asRun", "observed", "counted"])
        expectSame(machine, id, sent, layouts.exact, { [option]: true });
      for (const sharing of sharings(argumentsOf(copies[machine][0], id, sent)))
        expectSame(machine, id, sent, sharing);
    },
  );

  const n = TRANSPOSED;

  test.each(Object.keys(layouts))("a label finds a transposed matrix restored: %s", (layout) => {
    const random = sourceFor(5);
    const sent = { n, low: 1, upp: n, macheps: 0, h: random.hessenberg(n), vecs: random.matrix(n) };
    expect(expectSame(machine, "II/15:hqr2", sent, layouts[layout])[0]).toMatch(/^fail /);
  });

  test.each(Object.keys(layouts))("so does the caller, after a halt: %s", (layout) => {
    const random = sourceFor(4);
    const huge = machine === "ieee" ? 1e300 : 1e37;
    const h = random.hessenberg(n).map((row) => row.map((x) => x * huge));
    const sent = { n, low: 1, upp: n, macheps: random.macheps, h, vecs: random.matrix(n) };
    expect(expectSame(machine, "II/15:hqr2", sent, layouts[layout])[0]).toMatch(/overflow/);
  });
});

test("the build finds it safe to transpose the matrices of each procedure listed", () => {
  const code = readFileSync(`${root}dist/built/library.native.js`, "utf8");
  const hasTwin = (name) => code.includes(`function ${name}$transposed(`);
  expect(Object.keys(transposable).filter(hasTwin)).toEqual(Object.keys(transposable));
});

test.each([1, 2, 7, TRANSPOSED])("the drivers' routes keep every bit at order %i", (n) => {
  const ieee = dist.edition("ieee");
  const [tuned, plain] = [dist.link(dist.routes, ieee.machine, ieee), routes].map((on) => {
    const random = new Source(n, "graded", ieee.machine);
    const any = (rows, columns) => source.matrix(random.matrix(rows, columns));
    return [
      on.symmetricEig(source.matrix(random.symmetric(n)), new on.Trail()),
      on.eig([any(n)], new on.Trail()),
      on.eig([any(n), any(n)], new on.Trail()),
      on.singularValues(any(n + 2, n), new on.Trail()),
      on.solve([any(n)], [any(n, 2)], new on.Trail()),
      on.lstsq(any(n + 2, n), any(n + 2, 1), new on.Trail()),
    ];
  });
  expect(tuned).toEqual(plain);
});
