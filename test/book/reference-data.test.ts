import { describe, expect, test } from "vitest";
import { contributions, examples } from "../../harness/book/contributions.js";
import { headings } from "../../harness/book/procedures.js";
import { contributionSchema } from "../../harness/book/schema.js";
import { cellsOf } from "../../harness/tables/cells.js";
import { censusOf, headline } from "../../harness/tables/census.js";
import { isSame } from "../../harness/tables/results.js";
import { runExample } from "../../harness/tables/run.js";
import { truths } from "../../harness/tables/truth.js";
import { resultsGivenBy, verifyExample } from "../../harness/tables/verify.js";
import { ieee } from "../../procedures/machines/index.js";
import census from "../data/census.json";

const failed = ({ values, listing = [] }) =>
  [...values, ...listing].filter(({ status }) => status === "failed");

const verified = new Map();
const atHome = (example) =>
  verified.get(example) ?? verified.set(example, verifyExample(example)).get(example);

for (const contribution of contributions) {
  const own = examples.filter((example) => example.contribution === contribution.id);

  describe(`${contribution.id}:`, () => {
    test("follows the schema, and names procedures by their ids", () => {
      contributionSchema.parse(contribution);
      const named = [...own, ...contribution.defects].flatMap(({ procedures }) => procedures);
      expect(headings.map(({ id }) => id)).toEqual(expect.arrayContaining(named));
      for (const { id } of own)
        expect(headings.map((h) => h.id.toLowerCase())).not.toContain(id.toLowerCase());
    });

    test("comes back digit for digit, as far as it is known to", () => {
      expect(own.map(atHome).flatMap(failed)).toEqual([]);
      const { results, digitForDigit } = censusOf(own.map(atHome));
      const expected = census[contribution.id] ?? { values: 0, digitForDigit: 0 };
      expect({ values: results, digitForDigit }).toEqual(expected);
    });

    test("has a reason for each miss, and no bound above 4 times the difference seen", () => {
      for (const example of own) {
        const { values, listing = [] } = atHome(example);
        example.series.flatMap(cellsOf).forEach(({ name, bound, series }, j) => {
          const label = `${example.id} ${name}`;
          if (!series.origin && !isSame(values[j]))
            expect(values[j].reason, label).toMatch(/^(?!Cause not found\.$)/);
          if (bound === undefined || (series.origin && !series.machineOnly)) return;
          expect(Number(bound), label).toBeLessThanOrEqual(4 * (values[j].difference ?? 0));
        });
        for (const { series, bound, difference } of listing) {
          expect(bound, `${example.id} ${series}`).toBeLessThanOrEqual(4 * difference);
        }
      }
    });

    test("has stored just the results that doubles give too", () => {
      for (const example of own) {
        const run = { machine: ieee, outputs: runExample(example, ieee) };
        expect(truths.get(example.id).inDoubles ?? []).toEqual(resultsGivenBy(example, run));
      }
    });

    test("agrees with IEEE doubles in what can be compared", () => {
      expect(own.flatMap((example) => failed(verifyExample(example, { machine: ieee })))).toEqual(
        [],
      );
    });
  });
}

test("the headline, and what it rests on", () => {
  const whole = censusOf(examples.map(atHome));
  expect(headline(whole)).toBe("2,919 of 2,970");
  expect(whole).toMatchObject({ asListed: 2220, asRun: 699, inDoubles: 874, repairedByRun: 28 });
});
