import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { contributions } from "../../harness/book/contributions.js";
import { headings } from "../../harness/book/procedures.js";
import { Source } from "../../harness/conformance/generators/random.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call, trials } from "../support/calls.js";

/** Ordinary inputs for amendments that change so few results that the seeded ones miss them. */
// prettier-ignore
const rarely = {
  "II/8:bandrd": { n: 4, m: 3, matv: false, a: [[0, 1, 1, -1], [-1, 0, 1, 0], [-1, -1, 0, 0], [0, 0, 0, 0]] },
  "II/14:hqr": { n: 3, macheps: 2 ** -52, h: [[0, 0, 0], [-1, 0, 1], [0, 1, 0]] },
};

/** Seeded inputs that meet no defect: dense, with elements of one moderate size. */
function* ordinaryCalls(id) {
  const { generate, from = 1 } = trials.find(({ procedure }) => procedure === id);
  if (id in rarely) yield { machine: "ieee", seed: "none", args: rarely[id] };
  for (const machine of ["ieee", "kdf9"]) {
    for (let seed = 0; seed < 30; seed++) {
      const source = new Source(seed, "uniform", findMachine(machine));
      yield { machine, seed, args: generate(source, Math.max(from, 3 + (seed % 6))) };
    }
  }
}

function changedByAmending(id) {
  return [...ordinaryCalls(id)].flatMap(({ machine, seed, args }) => {
    const [listed, amended] = [false, true].map((amended) => call(id, args, { machine, amended }));
    // Where the listing stops, there are no results to keep.
    return listed.error || JSON.stringify(listed) === JSON.stringify(amended)
      ? []
      : [`${machine}, seed ${seed}`];
  });
}

describe("what a heading says of its amended form is so:", () => {
  test("each that has one says, and no other", () => {
    const wrong = headings.filter(({ options, amendment }) => !options?.amended !== !amendment);
    expect(wrong.map(({ id }) => id)).toEqual([]);
  });

  for (const { id, amendment } of headings.filter(({ amendment }) => amendment)) {
    test(`${id} ${amendment}`, () => {
      if (amendment === "keeps-bits") expect(changedByAmending(id)).toEqual([]);
      else expect(changedByAmending(id)).not.toEqual([]);
    });
  }
});

describe("the repairs in the source", () => {
  const root = new URL("../../procedures/", import.meta.url);
  const files = readdirSync(root, { recursive: true })
    .filter((path) => /^(linear-systems|eigenproblem|qr)\b.*\.ts$/.test(path))
    .map((path) => ({ path, text: readFileSync(new URL(path, root), "utf8") }));

  test("are statements of their own, each under the name of its erratum", () => {
    const loose = files.flatMap(({ path, text }) =>
      text.split("\n").flatMap((line, k, lines) => {
        if (!/\boptions\.amended\b/.test(line) || /^\s*(\/?\*|\/\/)/.test(line)) return [];
        const start = /^\s*if \($/.test(lines[k - 1]) ? k - 1 : k;
        const statement = lines
          .slice(start, k + 1)
          .join("")
          .replace(/\s/g, "");
        const above = lines.slice(0, start).findLastIndex((one) => !/^\s*\/\//.test(one));
        const isNamed = /\bErrat(um|a)\b/.test(lines.slice(above + 1, start).join());
        return /^(if\(!?\(?|const\w+=)options\.amended/.test(statement) && isNamed
          ? []
          : [`${path}:${k + 1}`];
      }),
    );
    expect(loose).toEqual([]);
  });

  test("name every erratum that is amended, and no other", () => {
    const comments = files.flatMap(({ text }) => text.match(/\bErrat(um|a)\b.*/g) ?? []);
    const named = new Set(
      comments.flatMap((line) => line.match(/(II?\/\d+|Francis):[a-z0-9-]+/g) ?? []),
    );
    const amended = contributions
      .flatMap(({ defects }) => defects)
      .filter(({ remedy }) => "amended" in remedy);
    expect([...named].sort()).toEqual(amended.map(({ id }) => id).sort());
  });
});
