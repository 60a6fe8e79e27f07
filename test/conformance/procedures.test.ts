import { describe, expect, test } from "vitest";
import { exitsOf, headings } from "../../harness/book/procedures.js";
import { isReleased } from "../../harness/conformance/cases/additions.js";
import { bookProblems } from "../../harness/conformance/cases/book-problems.js";
import { trialOf } from "../../harness/conformance/cases/procedures.js";
import { casesOf } from "../../harness/conformance/cases/subjects.js";
import { check, formatReport } from "../../harness/conformance/index.js";
import { judge } from "../../harness/conformance/judging/judge.js";
import {
  printedCallFaults,
  printedProblemFaults,
} from "../../harness/conformance/judging/printed.js";
import { functionPort } from "../../harness/conformance/running/function.js";
import { shrink } from "../../harness/conformance/running/shrink.js";
import { runCases } from "../../harness/conformance/running/run.js";
import { answer } from "../../harness/protocol/answer.js";
import { defineMachine, float32 } from "../../procedures/machines/index.js";

const amended = (request) => answer({ ...request, options: { ...request.options, amended: true } });

/** The listing, with a fault planted in its replies. */
const planted = (change) => (request) => {
  const reply = answer(request);
  if (reply.results) change(reply, request.args);
  return reply;
};

const run = (port, only, options = {}) => check(port, { only: [only], timeout: 100, ...options });
const faultsOf = ({ cases }) => [
  ...new Set(cases.filter((c) => c.status === "failed").map((c) => c.fault)),
];

describe("the cases", () => {
  test("reach every exit of every procedure, and have ids of their own", () => {
    for (const heading of headings) {
      const cases = casesOf(heading.id);
      const reached = [
        ...cases.map(({ exit }) => exit),
        ...Object.keys(trialOf(heading.id).unreached ?? {}),
      ];
      expect(reached, heading.id).toEqual(expect.arrayContaining(exitsOf(heading)));
      expect(
        cases.filter(({ id }) => id.includes("/seed=")),
        heading.id,
      ).toHaveLength(30);
      expect(new Set(cases.map(({ id }) => id)).size, heading.id).toBe(cases.length);
    }
  });

  test("depend on the seed, and not on the level", () => {
    const quick = casesOf("det");
    expect(casesOf("det", { level: "thorough" })).toEqual(expect.arrayContaining(quick));
    expect(casesOf("det", { seed: 2 }).map((c) => c.request)).not.toEqual(
      quick.map((c) => c.request),
    );
  });
});

describe("selections", () => {
  test("values only are asked for and judged; without the option a missing vector fails", async () => {
    const cases = casesOf("svd", { valuesOnly: true });
    expect(cases.map(({ request }) => request)).toEqual(
      casesOf("svd").map(({ request }) => ({ ...request, vectors: false })),
    );
    expect(casesOf("det", { valuesOnly: true })).toEqual(casesOf("det"));
    const port = (request) => answer({ ...request, vectors: false });
    const only = ["eig", "symmetric-eig", "hermitian-eig", "svd"];
    const grades = async (valuesOnly) =>
      (await check(port, { only, valuesOnly, shrink: false, timeout: 100 })).subjects.map(
        ({ grade }) => grade,
      );
    expect(await grades(true)).toEqual(only.map(() => "conforming"));
    expect(await grades(false)).toEqual(only.map(() => "failing"));
  });

  test("the large level finds a fault that begins at order 65, and shrinks it by halves", async () => {
    const port = ({ a }) => (a.length < 65 ? answer({ problem: "cholesky", a }) : { l: [] });
    const cases = casesOf("cholesky", { level: "large" }).filter(({ id }) =>
      id.includes("/uniform/"),
    );
    const { report } = await runCases(cases, functionPort(port, 100), {
      level: "large",
      shrink: false,
    });
    expect(
      report.cases.filter(({ status }) => status === "failed").map(({ order }) => order),
    ).toEqual([65, 100]);
    let tries = 0;
    const smaller = await shrink(
      cases.at(-1),
      async ({ request }) => request.a.length >= 65,
      () => tries++ < 30,
    );
    expect(smaller.request.a.length).toBeLessThan(70);
  });

  test("an adapter that does not know hermitian-eig passes, unless that is asked for by name", async () => {
    const cases = [...casesOf("hermitian-eig"), ...casesOf("det")];
    const old = (request) =>
      request.problem === "det" ? answer(request) : { error: "unknown problem" };
    const report = async (only) =>
      (await runCases(cases, functionPort(old, 100), { only, shrink: false })).report;
    expect(await report(undefined)).toMatchObject({
      passed: true,
      subjects: [{ grade: "unchecked" }, { grade: "conforming" }],
    });
    expect((await report(["hermitian-eig"])).passed).toBe(false);
  });
});

describe("grades", () => {
  test("the listing is bit-identical, whatever it leaves in unset elements", async () => {
    const filled = (request) =>
      JSON.parse(JSON.stringify(answer(request), (key, x) => (key === "exit" ? x : (x ?? 7))));
    const report = await run(filled, "II/2");
    expect(new Set(report.subjects.map(({ grade }) => grade))).toEqual(new Set(["bit-identical"]));
  });

  test("another rounding conforms", async () => {
    const chopping = defineMachine({ radix: 2, digits: 53, rounding: "chop" });
    const report = await run((request) => answer(request, chopping), "choldet1");
    expect(report.subjects).toMatchObject([{ subject: "I/1:choldet1", grade: "conforming" }]);
  });

  test("another rounding passes every special case that is newer than the first release", () => {
    const range = { minExponent: -1020, maxExponent: 1023 };
    const chopping = defineMachine({ radix: 2, digits: 53, rounding: "chop", ...range });
    const added = headings
      .flatMap(({ id }) => casesOf(id))
      .filter((one) => one.id.includes("/special/") && !isReleased(one));
    const fails = (one) => judge(one, answer(one.request, chopping)).status === "failed";
    expect(added.length).toBeGreaterThan(60);
    expect(added.filter(fails).map(({ id }) => id)).toEqual([]);
  });

  test("single precision fails, unless it is declared", async () => {
    const port = (request) => answer(request, float32);
    expect((await run(port, "tql2", { shrink: false })).passed).toBe(false);
    expect((await run(port, "tql2", { precision: "single" })).subjects[0].grade).toBe(
      "bit-identical",
    );
  });

  test("float32 is bit-identical in single precision, where its numbers are subnormal too", async () => {
    const options = {
      only: ["jacobi", "minfit", "comeig", "I/2"],
      precision: "single",
      identical: true,
      timeout: 100,
    };
    const report = await check((request) => answer(request, float32), options);
    expect(report.totals).toMatchObject({ failed: 0, skipped: 0 });
  });

  test("a run in which nothing was checked fails", async () => {
    const report = await run(() => ({ unsupported: true }), "I/1");
    expect(report).toMatchObject({ passed: false, reason: "nothing was checked" });
  });
});

describe("planted faults", () => {
  test("an error in the tenth digit", async () => {
    const report = await run(
      planted(({ results }) => (results.d[0] *= 1 + 1e-9)),
      "tql2",
    );
    expect(report.subjects[0].grade).toBe("failing");
  });

  test("an eigenvector of the wrong root, shrunk to order 2", async () => {
    const report = await run(
      planted(({ results }) => results.z.forEach((row) => row.reverse())),
      "tql2",
    );
    const failure = report.cases.find(({ id }) => id.includes("uniform/n=8"));
    expect(failure).toMatchObject({ status: "failed", request: { args: { n: 2 } } });
  });

  test("a missed exit", async () => {
    const report = await run(
      planted((reply) => (reply.exit = null)),
      "choldet1",
    );
    expect(faultsOf(report)).toEqual(["misses the exit fail"]);
  });

  test("an exit that is not due", async () => {
    const report = await run(
      planted((reply) => (reply.exit = "fail")),
      "choldet1",
      { shrink: false },
    );
    expect(faultsOf(report)).toEqual(["takes the exit fail"]);
  });

  test("no procedure's judge passes a reply without results, or is upset by one", () => {
    for (const { id } of headings) {
      const test = casesOf(id).find((c) => c.id.includes("uniform/n=5"));
      const names = Object.keys(answer(test.request).results);
      for (const x of [undefined, "text", 1e12, [], [[]], {}]) {
        const results = Object.fromEntries(names.map((name) => [name, x]));
        expect(judge(test, { exit: null, results }).status, `${id} ${JSON.stringify(x)}`).toBe(
          "failed",
        );
      }
    }
  });
});

describe("errata", () => {
  const erratum = "II/5:endless-bisection";
  const caseOf = ({ cases }) => cases.find(({ id }) => id.endsWith(erratum));

  test("a port that inherits one is told which, and fails only if the check is strict", async () => {
    const report = await run(answer, "bisect");
    expect(report.passed).toBe(true);
    expect(caseOf(report)).toMatchObject({ status: "inherited", errata: [erratum] });
    expect(formatReport(report)).toContain(`inherits ${erratum}`);
    expect(faultsOf(await run(answer, "bisect", { strict: true }))).toContain(
      `inherits ${erratum}`,
    );
  });

  test("a port that repairs one is not marked down", async () => {
    const report = await run(amended, "bisect", { strict: true });
    expect(report).toMatchObject({ passed: true, subjects: [{ grade: "bit-identical" }] });
    expect(caseOf(report).status).toBe("repaired");
  });

  test("a hang on one fails, and names it", async () => {
    const port = { ask: async () => ({ breakdown: "hang" }), close: async () => {} };
    const { report } = await runCases([caseOf({ cases: casesOf("II/5:bisect") })], port, {});
    expect(caseOf(report)).toMatchObject({ status: "failed", errata: [erratum] });
  });

  test("an input that was not chosen for it is traced to it", () => {
    const chosen = casesOf("II/5:bisect").find((c) => c.erratum === erratum);
    const unmarked = { ...chosen, erratum: undefined };
    expect(judge(unmarked, answer(chosen.request))).toMatchObject({
      status: "inherited",
      errata: [erratum],
    });
  });
});

describe("printed values", () => {
  test("a call's results are held to the table that they lead to", () => {
    const call = casesOf("II/3:tql1").find(({ example }) => example === "II/3:table-1-a");
    const { results } = answer(call.request);
    expect(printedCallFaults(call, results)).toEqual([]);
    const wrong = { ...results, d: results.d.with(0, results.d[0] + 1e-6) };
    expect(printedCallFaults(call, wrong)).toMatchObject([
      { detail: expect.stringContaining("d[1] of II/3:table-1-a") },
    ]);
  });

  test.each(bookProblems.filter(({ printed }) => printed))(
    "$problem is held to $example",
    ({ problem, example }) => {
      const posed = casesOf(problem).find((c) => c.example === example);
      const nines = posed.request.a.map(() => 9);
      const reply = {
        re: nines,
        im: nines,
        values: nines,
        s: nines,
        x: nines.map(() => nines),
        mantissa: 9,
        exponent: 52,
      };
      expect(printedProblemFaults(posed, reply)).not.toEqual([]);
    },
  );
});

test.each([
  [{ only: ["eigen-values"] }, 'no problem, procedure or contribution "eigen-values"'],
  [{ only: "eig" }, "only must be a list"],
  [{ level: "deep" }, "level must be"],
  [{ seed: 0.5 }, "seed must be"],
  [{ timeout: 0 }, "timeout must be"],
])("check refuses %o", (options, message) =>
  expect(check(answer, options)).rejects.toThrow(message),
);

test("a last bit changed conforms, and fails only if the port must be identical", async () => {
  const port = planted(({ results }) => (results.cabs *= 1 + 2 ** -52));
  expect((await run(port, "cabs")).passed).toBe(true);
  expect(faultsOf(await run(port, "cabs", { identical: true }))).toEqual(["is not bit-identical"]);
  expect((await check(answer, { only: ["cabs", "det"], identical: true })).passed).toBe(true);
});
