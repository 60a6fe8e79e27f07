/** The instrumented listings against the procedures. */
import { describe, expect, test } from "vitest";
import { listingOf } from "../../harness/book/listings.js";
import { headings } from "../../harness/book/procedures.js";
import { machines } from "../../harness/conformance/cases/case.js";
import { seededCases } from "../../harness/conformance/cases/procedures.js";
import { bookLabel, placesOf } from "../../harness/conformance/judging/results.js";
import { instrumentedOf, watched } from "../../harness/conformance/tracing/probe.js";
import { trace } from "../../harness/conformance/tracing/trace.js";
import { answer } from "../../harness/protocol/answer.js";

/** These hand an array to a procedure that fills it, under that one's name for it. */
const callsAnother = (id) => /^import .* from "(?!.*algol)/m.test(listingOf(id).text);

describe.each(headings.map(({ id }) => id))("%s", (id) => {
  test.each(["double", "single"])("gives the same bits in %s precision", (precision) => {
    const cases = seededCases(id, { seed: 1, level: "quick", precision });
    let compared = 0;
    for (const one of cases.filter((_, k) => k % 2 === 0)) {
      const expected = answer(one.request, machines[precision]);
      if (expected.error) continue;
      expect(watched(one, { runs: () => true })).toEqual(expected);
      expect(watched(one, { runs: () => true, assigns: ({ value }) => value })).toEqual(expected);
      compared++;
    }
    expect(compared).toBeGreaterThan(3);
  });

  test("has each statement on its line of the bare listing", () => {
    const lines = listingOf(id).text.split("\n");
    for (const { line, source } of instrumentedOf(id).statements) {
      const squeezed = (text) => text.replace(/\/\/.*|[\s,]/g, "");
      const rest = squeezed(lines.slice(line - 1).join("\n"));
      expect(rest.indexOf(squeezed(source)), source).toBeLessThan(squeezed(lines[line - 1]).length);
      expect(rest).toContain(squeezed(source));
    }
  });

  test.skipIf(callsAnother(id) || /:(lp|p|cg)$/.test(id))(
    "traces each result to its last value",
    () => {
      const one = seededCases(id, { seed: 1, level: "quick", precision: "double" }).findLast(
        ({ id, request }) => id.includes("/uniform/") && answer(request).exit === null,
      );
      const last = new Map();
      trace(one, {}, ({ label, value }) => last.set(label, value));
      const { parameters } = headings.find((heading) => heading.id === id);
      for (const [name, result] of Object.entries(answer(one.request).results)) {
        if (!parameters[name]) continue;
        const given = new Map(placesOf(one.request.args[name]).map((x) => [`${x.index}`, x.value]));
        for (const { index, value } of placesOf(result).filter(({ value }) => value !== null)) {
          const label = bookLabel(one, name)(...index);
          expect([label, last.get(label) ?? given.get(`${index}`)]).toEqual([label, value]);
        }
      }
    },
  );
});
