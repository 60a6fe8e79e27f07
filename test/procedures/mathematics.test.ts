import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exitsOf, headings } from "../../harness/book/procedures.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { asDoubles, families, Source } from "../../harness/conformance/generators/random.js";
import { findMachine } from "../../procedures/machines/index.js";
import { fullMachineNames } from "../support/machines.js";
import { call, trials } from "../support/calls.js";

function expectSound(trial, args, machine, options, exit = null) {
  const reply = call(trial.procedure, args, { machine: machine.name, ...options });
  expect(reply.error).toBeUndefined();
  expect(reply.exit).toBe(exit);
  if (exit !== null) return;
  // Results reach the judge as doubles, so a longer machine can show no more than their precision.
  const eps = machine.fitsDouble ? machine.epsilon : Math.max(machine.epsilon, 2 ** -52);
  const ratios = trial.judge(asDoubles(args), asDoubles(reply.results), eps);
  expect(Object.keys(ratios)).not.toEqual([]);
  for (const [name, ratio] of Object.entries(ratios)) expect(ratio, name).toBeLessThan(THRESHOLD);
}

for (const heading of headings) {
  const trial = trials.find(({ procedure }) => procedure === heading.id);
  const from = trial?.from ?? 1;
  // The listing's defects have their own tests. Here the amended form answers for the mathematics.
  const options = { amended: true };

  describe(heading.id, () => {
    test.each(["ieee", "kdf9"])("is sound from the least order up, on %s", (name) => {
      const machine = findMachine(name);
      const property = fc.property(
        fc.nat(),
        fc.constantFrom(...families),
        fc.integer({ min: from, max: 10 }),
        (seed, family, n) =>
          expectSound(
            trial,
            trial.generate(new Source(seed, family, machine), n),
            machine,
            options,
          ),
      );
      const examples = families.flatMap((family) => [
        [1, family, from],
        [2, family, from + 1],
      ]);
      fc.assert(property, { seed: 1971, numRuns: Number(process.env.RUNS ?? 48), examples });
    });

    test("runs as listed on every machine", () => {
      for (const machine of fullMachineNames.map((name) => findMachine(name))) {
        expectSound(
          trial,
          trial.generate(new Source(7, "uniform", machine), Math.max(from, 4)),
          machine,
          trial.listingStopsOn?.includes(machine.name) ? options : {},
        );
      }
    });

    for (const { name, exit, args } of trial?.special ?? []) {
      test.each(["ieee", "kdf9"])(
        `${name}: ${exit ? `takes ${exit}` : "is sound"} on %s`,
        (machineName) => {
          const machine = findMachine(machineName);
          expectSound(trial, args(new Source(1, "uniform", machine)), machine, options, exit);
        },
      );
    }

    if (exitsOf(heading).length === 0) return;
    test("has a case for each exit", () => {
      const covered = [
        ...(trial.special ?? []).map(({ exit }) => exit),
        ...Object.keys(trial.unreached ?? {}),
      ];
      expect(covered).toEqual(expect.arrayContaining(exitsOf(heading)));
    });
  });
}
