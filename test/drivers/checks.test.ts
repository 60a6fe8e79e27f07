/** The drivers with a procedure sabotaged: their checks must notice, and their other routes serve. */
import native from "#built/routes.native";
import { expect, test } from "vitest";
import { Source } from "../../harness/conformance/generators/random.js";
import { Halt } from "../../procedures/algol/errors.js";
import { library } from "../../procedures/editions/ieee.js";
import { link } from "../../procedures/editions/link.js";
import { ieee } from "../../procedures/machines/index.js";
import { refusal } from "../support/problems.js";

const { matrix, vector } = library;
const n = 12;
const source = new Source(4, "uniform", ieee);
const [a, ai, symmetric] = [source.matrix(n), source.matrix(n), source.symmetric(n)].map((x) =>
  matrix(x),
);
const definite = matrix(source.positiveDefinite(n));

/** Calls a driver's routes, with each of `faults` applied to a procedure's arguments after it has run. */
function run(driver, args, faults, ...after) {
  const spoiled = Object.entries(faults).map(([name, fault]) => {
    const call = (...given) => {
      library[name](...given);
      fault(given);
    };
    return [name, Object.defineProperty(call, "name", { value: name })];
  });
  const routes = link(native, ieee, { ...library, ...Object.fromEntries(spoiled) });
  return routes[driver](...args, new routes.Trail(), ...after);
}

const nudge = (k, j = 2) => (args) => (args[k][n][j] += 1e-9); // prettier-ignore
function stop() {
  throw new Halt("overflow");
}

test("one wrong element shows, whichever column it is in", () => {
  for (let j = 1; j <= n; j++) {
    expect(run("symmetricEig", [symmetric], { tql2: nudge(4, j) }).route).toEqual([
      "tred2",
      "imtql2",
    ]);
    expect(refusal(() => run("singularValues", [a], { svd: nudge(8, j) }))).toBe("no-route");
    expect(run("eig", [[a]], { hqr2: nudge(5, j) }).route).toContain("invit");
  }
});

test("so do a vector given twice, and NaN", () => {
  const twice = ([, , d, , z]) => {
    d[2] = d[1];
    for (let i = 1; i <= n; i++) z[i][2] = z[i][1];
  };
  const faults = { tql2: twice, imtql2: ([, , , , z]) => (z[1][1] = NaN) };
  expect(run("symmetricEig", [symmetric], faults).route).toEqual(["jacobi"]);
});

test.each([
  ["eig", [[a]], { elmhes: stop }, ["balance", "orthes", "ortrans", "hqr2"]],
  ["eig", [[a, ai]], { comlr2: stop }, ["orthes", "ortrans", "hqr2"]],
  ["eig", [[a, ai]], { comlr2: stop, hqr2: stop }, ["comeig"]],
  ["generalizedEig", [symmetric, definite], { tql2: nudge(4) }, ["reduc1", "jacobi", "rebaka"]],
  [
    "solve",
    [[a], [ai]],
    { unsymAccSolve: (args) => args[1] > 1 && nudge(7)(args) },
    ["svd", "leastSquaresSolution"],
  ],
  [
    "lstsq",
    [matrix(source.matrix(n, 3)), ai],
    { leastSquaresSolution: ([, x]) => (x[1][1] += 1e-9) },
    ["svd"],
  ],
])("%s takes another route (%#)", (driver, args, faults, route) => {
  const found = run(driver, args, faults);
  expect(found.route).toEqual(route);
  expect(found.residual).toBeLessThan(100 * n * ieee.epsilon);
});

/** As `run`, for a route whose last argument says whether vectors are wanted. */
const alone = (driver, args, faults) => run(driver, args, faults, false);
const shift = (k, j, by = 1e-9) => (args) => (args[k][j] += by); // prettier-ignore

test("values without vectors are checked too, whichever is wrong", () => {
  for (let j = 1; j <= n; j++) {
    expect(alone("symmetricEig", [symmetric], { tql1: shift(2, j) }).route).toContain("tql2");
    expect(alone("symmetricEig", [symmetric], { tred1: shift(3, j) }).route).toContain("tql2");
    expect(alone("eig", [[a]], { hqr: shift(3, j) }).route).toContain("hqr2");
    expect(alone("eig", [[a, ai]], { comlr: shift(5, j) }).route).toContain("comlr2");
    expect(refusal(() => alone("singularValues", [a], { svd: shift(7, j) }))).toBe("no-route");
  }
  const keepingTrace = (args) => [shift(3, 1), shift(3, n, -1e-9)].forEach((fault) => fault(args));
  expect(alone("eig", [[a]], { hqr: keepingTrace }).route).toContain("hqr2");
});

test("and so are chosen roots, their places and their vectors", () => {
  const args = [symmetric, { first: 2, last: 3 }];
  const twice = (given) => (given[10][2] = given[10][3]);
  expect(alone("chosenEig", args, {}).route).toEqual(["tred1", "bisect"]);
  expect(alone("chosenEig", args, { bisect: twice }).route).toEqual(["tred1", "tql1"]);
  expect(run("chosenEig", args, { tristurm: nudge(10) }).route).toEqual(["tred2", "tql2"]);
});

test("a wrong factor is not returned", () => {
  const faults = { choldet1: nudge(1), choldet1Acc: nudge(1) };
  expect(refusal(() => run("cholesky", [definite], faults))).toBe("no-route");
});

test.each([
  ["a vertex that is not the best", (which, u, m) => which === 11 && (u[m + 2] = 0)],
  ["a false verdict of infeasibility", (which, u, m) => which === 5 && (u[m + 1] = -1)],
])("lp is not believed when it gives %s", (_, tamper) => {
  const lp = (m, columns, eps, problist, ...rest) => {
    const misled = (problem) =>
      problist((which, u) => {
        tamper(which, u, m);
        problem(which, u);
      });
    library.lp(m, columns, eps, misled, ...rest);
  };
  const routes = link(native, ieee, { ...library, lp });
  const no = () => false;
  const program = { c: vector([-1, -1]), a: matrix([[2, 1], [1, 2]]), b: vector([3, 3]), equal: no, free: no }; // prettier-ignore
  // It may be refused, or refinement may put it right.
  let objective = -2;
  const reason = refusal(() => ({ objective } = routes.linearProgram(program, new routes.Trail())));
  expect(["none", "no-route"]).toContain(reason);
  expect(objective).toBe(-2);
});
