/** A relative error of 1e-6 in a procedure's main result must fail `verify --machine ieee`. */
import factory from "#built/library.emulated";
import { beforeAll, expect, test } from "vitest";
import { examples } from "../../harness/book/contributions.js";
import { headings } from "../../harness/book/procedures.js";
import { totalsOf } from "../../harness/tables/results.js";
import { runExample } from "../../harness/tables/run.js";
import { verifyExample } from "../../harness/tables/verify.js";
import { link } from "../../procedures/editions/link.js";
import { ieee } from "../../procedures/machines/index.js";
import { undetected } from "../../scripts/docs/undetected.js";

/** By the parameter that holds it. A name stands for each procedure so called. */
const mainResults = {
  a: "cholinversion1 cholinversion2 syminversion accInverse gjdef1 gjdef2 ortho2 bandrd reduc1 reduc2 balance eigen elmhes dirhes orthes comeig qrIteration2",
  ar: "comhes qrIteration1",
  b: "cholsol2 bansol1 bansol2 compsol unsymsol",
  d: "jacobi tred1 tred2 tred3 tql1 tql2 imtql1 imtql2 ratqr ritzit",
  d1: "choldet1 choldet2 symdet chobanddet bandet1 bandet2 unsymdet innerprod",
  detr: "compdet",
  dr: "cxInnerprod",
  h: "unshiftedStep singleShiftStep doubleShiftStep",
  inv: "ortho1",
  q: "svd minfit",
  root: "tristurm",
  t: "bqr",
  v: "elmtrans dirtrans ortrans",
  wr: "hqr hqr2 comlr comlr2 qrMethod1 qrMethod2 repeatStep",
  x: "cholsol1 symsol accSolve chobandsol cg unsymAccSolve cxAccSolve leastSquaresSolution ortholin1 ortholin2 bisect ap p",
  yr: "csqrt",
  z: "trbak1 trbak3 rebaka rebakb balbak elmbak dirbak ortbak symray invit",
  zr: "unsray cdiv combak cxinvit",
};

/** The scale of these results is free, so their rows are given errors of opposite signs. */
const scaleFree = /:(elmtrans|dirtrans|ortrans|elmbak|dirbak|ortbak|combak|symray)$/;

function spoil(result, alternate, factor = 1 + 1e-6) {
  if (typeof result === "number") return result * factor;
  if ("value" in result) result.value *= factor;
  else
    for (let i = 0; i < result.length; i++) {
      if (result[i]) result[i] = spoil(result[i], false, alternate && i % 2 ? 1 - 1e-6 : factor);
    }
  return result;
}

function spoiled({ id, parameters }, body, args) {
  const name = id.split(":")[1];
  if (name === "cabs") return spoil(body(...args));
  if (name === "lp") {
    // Case 7 gives the basic solution.
    const problist = args[3];
    args[3] = (problem) =>
      problist((which, u) => (problem(which, u), which === 7 && spoil(u), undefined));
    return body(...args);
  }
  body(...args);
  const main = Object.keys(mainResults).find((key) => mainResults[key].split(" ").includes(name));
  spoil(args[Object.keys(parameters).indexOf(main)], scaleFree.test(id));
}

let victim;
let onCall;

/** The library with each body wrapped, so that the calls of one procedure by another are caught too. */
const library = (() => {
  const text = String(factory);
  const wraps = headings.map(({ id }, k) => {
    const [, body] = new RegExp(`procedure\\((\\w+), \\{\\s*id: "${id}"`).exec(text);
    return `${body} = wrap(${k}, ${body});`;
  });
  const wrap =
    (k, body) =>
    (...args) => {
      onCall?.(headings[k].id);
      return headings[k] === victim ? spoiled(victim, body, args) : body(...args);
    };
  const wrapped = text.replace("{", `{${wraps.join("")}`);
  return link(new Function("wrap", `return ${wrapped}`)(wrap), ieee);
})();

const callers = new Map(headings.map(({ id }) => [id, new Set()]));

beforeAll(() => {
  for (const example of examples) {
    onCall = (id) => callers.get(id).add(example);
    runExample(example, ieee, false, library);
  }
  onCall = undefined;
});

const fails = (example) =>
  totalsOf([verifyExample(example, { machine: ieee, library })]).failed > 0;

test("the tables run every procedure of the book and of Francis", () => {
  const idle = [...callers].filter(([id, all]) => all.size === 0 && !id.startsWith("QR:"));
  expect(idle).toEqual([]);
});

test.each(headings.map((heading) => [heading.id, heading]))("%s", (id, heading) => {
  victim = heading;
  const found = [...callers.get(id)].find(fails);
  victim = undefined;
  expect(found === undefined).toBe(id in undetected);
  if (found) expect(fails(found), "without the error").toBe(false);
});

test("an error in hqr's roots fails each contribution that uses it", () => {
  victim = headings.find(({ id }) => id === "II/14:hqr");
  const failing = [...callers.get(victim.id)].filter(fails).map((one) => one.contribution);
  victim = undefined;
  expect([...new Set(failing)]).toEqual(["II/11", "II/13", "II/14", "II/18"]);
});
