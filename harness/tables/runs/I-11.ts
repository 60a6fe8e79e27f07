import { entier, exitOf, lp, lpStorage, vector } from "../../../procedures/index.js";
import type { integer, Problem, real, Vector } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { tabulate } from "./tables.js";

/** Section 6: from the slack basis to an ill-conditioned one, and back. */
function thereAndBack(given: Given): Outputs {
  const m = given.integer("m");
  const aa = tabulate(m, m, (i, k) => 1 / (i + k));
  const { ap, p } = lpStorage(m, m, aa);
  const u = vector(2 * m + 1, { first: 0 });
  const outputs: Outputs = {};

  function problist(problem: Problem): void {
    /** Frees the variables on one side of 0 and makes the others zero, then solves for the free. */
    function solveFor(side: integer): real[] {
      for (let k: integer = -m; k <= m; k++) u[m + k] = k * side > 0 ? -1 : 0;
      problem(2, u);
      u[m] = 1;
      problem(7, u);
      const x: real[] = [];
      for (let k: integer = 1; k <= m; k++) x.push(u[m + side * k]);
      return x;
    }
    problem(1, u);
    for (let i: integer = 1; i <= m; i++) {
      u[m + i] = 0;
      for (let k: integer = 1; k <= m; k++) u[m + i] = u[m + i] + aa[i][k];
    }
    u[m] = 1;
    problem(5, u);
    outputs.J2 = solveFor(1);
    outputs.J1 = solveFor(-1);
  }

  lp(m, m, given.precision("eps"), problist, ap, p);
  return outputs;
}

/** Section 7: the book's `problist`, with its parts (1) to (6). */
function sixParts(given: Given): Outputs {
  const [m, n, aa] = [given.integer("m"), given.integer("n"), given.matrix("aa")];
  const { ap, p, rl } = lpStorage(m, n, aa);
  const array = (): Vector => vector(2 * m + 1, { first: 0 });
  const [u, v, w, b] = [array(), array(), array(), array()];
  const outputs: Outputs = {};

  /** The objective, then the variables from -m to n. */
  function print(name: string): void {
    const x: real[] = [];
    for (let i: integer = -m; i <= n; i++) if (i !== 0) x.push(u[m + i]);
    outputs[name] = x;
    outputs[`${name}-objective`] = u[m];
  }

  function problist(problem: Problem): void {
    function ask(which: integer, u0: integer): void {
      u[m] = u0;
      problem(which, u);
    }
    function readRightSide(name: string): void {
      const values = given.vector(name);
      for (let i: integer = 1; i <= m; i++) b[m + i] = values[i];
      b[m] = 1;
      problem(5, b);
    }

    // (1) and (2): a feasible solution.
    ask(1, 0);
    for (let i: integer = -m; i <= n; i++) v[m + i] = 1;
    v[m - 3] = 0;
    v[m - 4] = -1;
    problem(2, v);
    readRightSide("b");
    ask(9, 10);
    ask(7, 1);
    print("x2");

    // (3): the optimum.
    const c = given.vector("c", { first: 0 });
    for (let i: integer = -m; i <= n; i++) u[m + i] = c[m + i];
    problem(11, u);
    ask(14, 10);
    ask(13, 1);
    print("u3");
    ask(7, 1);
    print("x3");

    // (4): the right-hand side b - rho e1, from one breakpoint to the next.
    let rho: real = 0;
    let k: integer = 0;
    parend: for (let j: integer = 1; j <= 100; j++) {
      w[m] = -1;
      problem(7, w);
      let min: real = 6;
      for (let i: integer = -m; i <= n; i++) {
        if (i === 0) continue;
        if (u[m + i] < 0) u[m + i] = 0;
        if (u[m + i] < min * w[m + i]) {
          min = u[m + i] / w[m + i];
          k = i;
        }
      }
      rho = rho + min;
      if (rho > 6) {
        min = min + 6 - rho;
        rho = 6;
      }
      outputs[`rho${j}`] = rho;
      for (let i: integer = -m; i <= n; i++) u[m + i] = u[m + i] - min * w[m + i];
      print(`x4-${j}`);
      if (rho === 6) break parend;
      w[m] = k;
      if (exitOf(() => problem(15, w))) break parend;
    }

    // (5): x1 becomes free.
    v[m + 1] = -1;
    problem(2, v);
    ask(14, 10);
    ask(7, 1);
    print("x5");

    // (6): a new row 4, written into aa and into R.
    readRightSide("b6");
    const row = given.vector("row4");
    for (let i: integer = 1; i <= n; i++) aa[4][i] = row[i];
    ask(1, 0);
    problem(3, u);
    const j: integer = -entier(u[m - 4]);
    for (let i: integer = 1; i <= n; i++) if (u[m + i] < 0) rl[j][-entier(u[m + i])] = aa[4][i];
    v[m - 4] = 1;
    v[m + 1] = 1;
    problem(2, v);
    ask(14, 10);
    ask(7, 1);
    print("x6");
  }

  lp(m, n, given.precision("eps"), problist, ap, p);
  return outputs;
}

const runs: Runs = {
  "I/11:order-5": thereAndBack,
  "I/11:order-10": thereAndBack,
  "I/11:six-parts": sixParts,
};

export default runs;
