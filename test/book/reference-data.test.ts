import { describe, expect, test } from "vitest";
import { contributions, examples } from "../../harness/book/contributions.js";
import { headings } from "../../harness/book/procedures.js";
import { contributionSchema } from "../../harness/book/schema.js";
import { isFiner } from "../../harness/tables/across.js";
import { cellsOf } from "../../harness/tables/cells.js";
import { totalsOf } from "../../harness/tables/results.js";
import { verifyExample } from "../../harness/tables/verify.js";
import { findMachine, ieee } from "../../procedures/machines/index.js";
import census from "../data/census.json";

const failed = ({ values, listing = [] }) =>
  [...values, ...listing].filter(({ status }) => status === "failed");

for (const contribution of contributions) {
  const own = examples.filter((example) => example.contribution === contribution.id);
  let cached;
  const results = () => (cached ??= own.map((example) => verifyExample(example)));

  describe(`${contribution.id}:`, () => {
    test("follows the schema, and names procedures by their ids", () => {
      contributionSchema.parse(contribution);
      const named = [...own, ...contribution.defects].flatMap(({ procedures }) => procedures);
      expect(headings.map(({ id }) => id)).toEqual(expect.arrayContaining(named));
      for (const { id } of own)
        expect(headings.map((h) => h.id.toLowerCase())).not.toContain(id.toLowerCase());
    });

    test("comes back digit for digit, as far as it is known to", () => {
      expect(results().flatMap(failed)).toEqual([]);
      const { exact, repaired, close, omitted } = totalsOf(results(), contribution.omitted);
      const { digitForDigit = 0, values = 1 } = census[contribution.id] ?? {};
      expect(exact + repaired).toBeGreaterThanOrEqual(digitForDigit);
      expect(exact + repaired + close + omitted).toBeGreaterThanOrEqual(values);
    });

    test("has a reason for each bound, and no bound above 4 times the difference seen", () => {
      own.forEach((example, k) => {
        const { values, listing = [] } = results()[k];
        example.series.flatMap(cellsOf).forEach(({ name, bound }, j) => {
          if (bound === undefined) return;
          expect(values[j].reason, `${example.id} ${name}`).toBeDefined();
          expect(Number(bound), `${example.id} ${name}`).toBeLessThanOrEqual(
            4 * (values[j].difference ?? 0),
          );
        });
        for (const { series, bound, difference } of listing) {
          expect(bound, `${example.id} ${series}`).toBeLessThanOrEqual(4 * difference);
        }
      });
    });

    test("takes true values from doubles only for a much shorter machine", () => {
      const judged = own.filter(({ long }) => long);
      expect(judged.filter(({ machine }) => !isFiner(ieee, findMachine(machine)))).toEqual([]);
    });

    test("agrees with IEEE doubles in what can be compared", () => {
      expect(own.flatMap((example) => failed(verifyExample(example, { machine: ieee })))).toEqual(
        [],
      );
    });
  });
}
