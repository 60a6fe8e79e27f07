import { expect, test } from "vitest";
import { contributions } from "../../harness/book/contributions.js";
import { findHeading } from "../../harness/book/procedures.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { asDoubles } from "../../harness/conformance/generators/random.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call, trials } from "../support/calls.js";

const defects = contributions.flatMap(({ defects }) => defects);

test("every defect has its class, and about a dozen are notable", () => {
  expect(defects.filter((defect) => !defect.class).map(({ id }) => id)).toEqual([]);
  const notable = defects.filter(({ notable }) => notable);
  expect(notable.length).toBeGreaterThanOrEqual(10);
  expect(notable.length).toBeLessThanOrEqual(14);
});

test("each emendation is of a procedure of its own contribution", () => {
  for (const { id, emendations = [] } of contributions) {
    for (const { procedure } of emendations) {
      expect(findHeading(procedure).id).toBe(procedure);
      expect(procedure.split(":")[0]).toBe(id);
    }
  }
});

// What is wrong with a `wrong` outcome is asserted in the contribution's own test file.
for (const { id, input, outcome, remedy, procedures } of defects) {
  const { procedure, args, machine, options } = input;

  test(`${id} shows in the listing`, () => {
    const reply = call(procedure, args, { machine, ...options });
    if ("error" in outcome) expect(reply.error).toContain(outcome.error);
    else expect(reply).toMatchObject({ exit: outcome.exit ?? null });
  });

  if (!("amended" in remedy)) continue;
  test(`${id} is repaired by options.amended`, () => {
    for (const name of procedures) expect(findHeading(name).options?.amended, name).toBeDefined();
    const reply = call(procedure, args, { machine, ...options, amended: true });
    expect(reply).not.toEqual(call(procedure, args, { machine, ...options }));
    expect(reply.error).toBeUndefined();
    expect(reply.exit).toBe(remedy.exit ?? null);
    if (reply.exit !== null) return;
    const { judge } = trials.find((trial) => trial.procedure === findHeading(procedure).id);
    const ratios = judge(asDoubles(args), asDoubles(reply.results), findMachine(machine).epsilon);
    for (const [name, ratio] of Object.entries(ratios)) expect(ratio, name).toBeLessThan(THRESHOLD);
  });
}
