/** What a port may leave out, when it inherits an erratum, and what a failure shows. */
import { describe, expect, test } from "vitest";
import { headings } from "../../harness/book/procedures.js";
import { casesOf } from "../../harness/conformance/cases/subjects.js";
import { check, formatReport } from "../../harness/conformance/index.js";
import { judge } from "../../harness/conformance/judging/judge.js";
import { problemNames } from "../../harness/conformance/problems/index.js";
import { answer } from "../../harness/protocol/answer.js";
import { servedProcedure } from "../../harness/protocol/call.js";

const known = new Map();
function caseOf(subject, part) {
  if (!known.has(subject)) known.set(subject, casesOf(subject));
  return known.get(subject).find(({ id }) => id.includes(part));
}

/** The verdict on this package's own reply, with a change made to its results. */
function changed(subject, part, change, options) {
  const one = caseOf(subject, part);
  const reply = JSON.parse(JSON.stringify(answer({ ...one.request, ...(options && { options }) })));
  change(reply.results ?? reply, reply);
  return judge(one, reply);
}

const amended = { amended: true };
const UNIFORM = "/uniform/n=5/";

describe("work space and diagnostics", () => {
  const declared = headings.flatMap(({ id }) => {
    const parameters = Object.entries(servedProcedure(id).heading.parameters);
    const names = parameters.filter(([, { incidental }]) => incidental).map(([name]) => name);
    return names.length > 0 ? [[id, names]] : [];
  });

  test.each(declared)("%s may leave out %j", (id, names) => {
    for (const one of casesOf(id).filter(({ example }) => !example)) {
      const reply = answer(one.request);
      for (const name of names) delete reply.results?.[name];
      expect(judge(one, reply).status, one.id).not.toMatch(/failed|skipped/);
    }
  });

  test("without work space a port is bit-identical, and without a diagnostic it conforms", () => {
    expect(changed("II/14:hqr", UNIFORM, (r) => delete r.h).status).toBe("identical");
    expect(changed("II/14:hqr", UNIFORM, (r) => r.cnt.fill(null)).status).toBe("conforming");
    expect(changed("I/10:svd", "V-alone", (r) => delete r.u).status).toBe("identical");
  });

  test.each([
    ["II/14:hqr", (r) => (r.cnt[1] = 999), "cnt[2]"],
    ["II/5:bisect", (r) => (r.eps2 *= 2), "eps2"],
    ["II/1:jacobi", (r) => (r.rot = 0), "rot"],
    ["I/7:cxAccSolve", (r) => (r.l += 500), "l"],
  ])("a diagnostic that %s sends is judged", (subject, change, where) => {
    expect(changed(subject, UNIFORM, change)).toMatchObject({ status: "failed", where });
  });
});

describe("what the book does not promise is free", () => {
  test.each([
    ["II/8:bandrd", UNIFORM, (r) => (r.a[4][1] = 99)],
    ["II/18:invit", "special/zero", (r) => (r.wr[1] = 2 ** -52)],
  ])("%s%s", (subject, part, change) => {
    expect(changed(subject, part, change).status).toBe("conforming");
  });

  test("tristurm may keep an element just under macheps, but not one far under", () => {
    const statusWith = (x) => {
      const one = caseOf("II/18:tristurm", "a-negligible-element");
      const b = one.request.args.b.with(2, x);
      const args = { ...one.request.args, b, beta: b.map((y) => y * y) };
      const request = { ...one.request, args };
      const { results } = answer(request);
      return judge({ ...one, request }, { results: { ...results, b, beta: args.beta } }).status;
    };
    expect([1.5 * 2 ** -52, 2 ** -60].map(statusWith)).toEqual(["conforming", "failed"]);
  });
});

describe("a port inherits an erratum only if it goes wrong as that says", () => {
  const [cxinvit, bisect] = [["II/18:cxinvit", "erratum/II/18:zero-block"], ["II/5:bisect", "erratum/"]]; // prettier-ignore

  test.each([
    ["NaN where the listing divides by zero", cxinvit, (r) => (r.zr[0][0] = null), "inherited"],
    ["the zero vector by which it gives up", cxinvit, (r) => (r.zr[0][0] = 0), "inherited"],
    ["a wrong number there", cxinvit, (r) => (r.zr[0][0] = 3), "failed"],
    ["a missing result there", cxinvit, (r) => delete r.zr, "failed"],
    [
      "an error where the listing loops",
      bisect,
      (_, reply) => (reply.error = "limit"),
      "inherited",
    ],
    ["a wrong root there", bisect, (r) => (r.x[0] += 1), "failed"],
    ["right roots without the diagnostics", bisect, (r) => delete r.z && delete r.eps2, "repaired"],
  ])("%s", (_, [subject, part], change, status) => {
    expect(changed(subject, part, change, amended).status).toBe(status);
  });

  test("the listing's wrong vector is inherited, but not with a wrong root too", () => {
    expect(changed("II/15:hqr2", "signs-4", (r) => delete r.cnt).status).toBe("inherited");
    expect(changed("II/15:hqr2", "signs-4", (r) => (r.wr[0] += 1))).toMatchObject({
      status: "failed",
      fault: 'fails "all roots"',
    });
  });

  test("a defect that no bound shows is inherited in another rounding too", () => {
    const nudge = (r) => (r.a[0][0] *= 1 + 2 ** -52);
    expect(changed("II/12:eigen", "absolute-tolerance", nudge).status).toBe("inherited");
    expect(changed("II/12:eigen", "absolute-tolerance", nudge, amended).status).toBe("repaired");
  });
});

describe("a failure names its place, and shows the value that belongs there", () => {
  test.each([
    ["eig", "vectors.re.2.1", "vectors[3,2]"],
    ["eig", "re.3", "re[4], im[4]"],
    ["symmetric-eig", "vectors.0.4", "vectors[1,5]"],
    ["symmetric-eig", "values.2", "values[3]"],
    ["hermitian-eig", "vectors.re.1.3", "vectors[2,4]"],
    ["svd", "s.1", "s[2]"],
    ["svd", "v.3.0", "v[4,1]"],
    ["solve", "x.2.0", "x[3,1]"],
    ["lstsq", "x.2.0", "x[3,1]"],
    ["inverse", "x.1.3", "x[2,4]"],
    ["cholesky", "l.3.1", "l[4,2]"],
    ["I/1:choldet1", "p.2", "p[3]"],
    ["I/1:choldet1", "d1", "d1"],
    ["I/4:chobanddet", "l.4.0", "l[5,0]"],
    ["II/2:tred2", "z.1.2", "z[2,3]"],
    ["II/3:tql2", "d.2", "d[3]"],
    ["II/3:tql2", "z.1.2", "z[2,3]"],
    ["II/14:hqr", "wr.0", "wr[1], wi[1]"],
    ["II/15:comlr2", "vr.0.3", "vr[1,4], vi[1,4]"],
  ])("%s, with %s off", (subject, path, name) => {
    const keys = path.split(".");
    let right;
    const { status, where, values } = changed(subject, UNIFORM, (results) => {
      const holder = keys.slice(0, -1).reduce((part, key) => part[key], results);
      right = holder[keys.at(-1)];
      holder[keys.at(-1)] += 2 ** -10;
    });
    expect({ status, where }).toEqual({ status: "failed", where: expect.stringContaining(name) });
    const row = values.find((one) => one.name === name);
    expect([row.reply, row.expected].map(parseFloat)).toEqual([
      right + 2 ** -10,
      expect.closeTo(right, 9),
    ]);
  });

  test("so does every problem and procedure, when all its reals are a little off", () => {
    const spoiled = (_, x) => (typeof x === "number" && !Number.isInteger(x) ? x * 1.01 + 0.01 : x);
    for (const subject of [...problemNames, ...headings.map(({ id }) => id)]) {
      const hasReals = (part) =>
        JSON.stringify(answer(caseOf(subject, part).request)).includes(".");
      const one = caseOf(subject, [UNIFORM, "/uniform/n=8/", "/graded/n=8/"].find(hasReals));
      const verdict = judge(one, JSON.parse(JSON.stringify(answer(one.request)), spoiled));
      expect(verdict, subject).toMatchObject({ status: "failed", where: expect.any(String) });
      expect(
        verdict.values.some(({ reply, expected }) => reply !== expected),
        subject,
      ).toBe(true);
    }
  });

  test.each([
    ["II/15:hqr2", (r) => delete r.wi, "wi is missing", ["wi", "missing", "a list of 5"]],
    ["II/15:hqr2", (r) => r.vecs.pop(), "vecs is of the wrong shape", ["vecs", "4 × 5", "5 × 5"]],
    ["II/9:ritzit", (r) => delete r.em, "em is missing", ["em", "missing", expect.any(String)]],
    [
      "II/3:tql1",
      (r) => (r.d[1] = "x"),
      "d is not of its declared type",
      ["d[2]", '"x"', "a real"],
    ],
    [
      "svd",
      (r) => delete r.u,
      'fails "u is a matrix of the right shape"',
      ["u", "missing", "5 × 5"],
    ],
  ])(
    "%s names a result that is missing or misshapen",
    (subject, change, fault, [name, reply, expected]) => {
      expect(changed(subject, UNIFORM, change)).toMatchObject({
        fault,
        where: name,
        values: [{ name, reply, expected }],
      });
    },
  );

  test("the report shows it for the shrunk input", async () => {
    const port = (request) => ({
      x: answer(request).x?.map((row) => row.map((x) => 2 * x)),
      error: answer(request).error,
    });
    const report = formatReport(await check(port, { only: ["inverse"], timeout: 100 }));
    expect(report).toMatch(
      /at x\[1,1\]\n +reply +expected\n +x\[1,1\] +2 +1\n +\{"problem":"inverse","a":\[\[1\]\]\}/,
    );
  });
});
