import { abs, matrix, ref, ritzit, toArray, vector } from "../../../procedures/index.js";
import type { integer, Matrix, real, Vector } from "../../../procedures/index.js";
import type { Given, Runs } from "../given.js";
import { diagonalise } from "./bands.js";
import { distance } from "./distance.js";
import { column } from "./tables.js";

/** M plus the decimals of π, which fill the upper triangle by rows. */
function piMatrix(given: Given): Matrix {
  const [n, M, digits] = [given.integer("n"), given.integer("M"), given.integers("digits")];
  const a = matrix(n, n);
  let k: integer = 0;
  for (let i: integer = 1; i <= n; i++) {
    for (let j: integer = i; j <= n; j++) a[i][j] = a[j][i] = M + digits[k++];
  }
  return a;
}

interface Iteration {
  em: integer;
  x: Matrix;
  d: real[];
  /** What `inf` saw after each Jacobi step. */
  course: { ks: integer; g: integer; h: integer; d: real[] }[];
  steps: integer;
}

/** The first, second or third call of example b. */
function iterate(given: Given, a: Matrix, call: integer): Iteration {
  function op(n: integer, v: Vector, w: Vector): void {
    for (let i: integer = 1; i <= n; i++) {
      let s: real = 0;
      for (let j: integer = n; j >= 1; j--) s = s + a[i][j] * v[j];
      w[i] = s;
    }
  }
  const [n, p] = [given.integer("n"), given.integers("p")[call - 1]];
  const [em, x, d] = [ref<integer>(given.integers("em")[call - 1]), matrix(n, p), vector(p)];
  const course: Iteration["course"] = [];
  const inf = (ks: integer, g: integer, h: integer): void => {
    course.push({ ks, g, h, d: toArray(d) });
  };
  ritzit(n, p, given.integer("km"), given.vector("eps")[call], op, inf, em, x, d);
  return { em: em.value, x, d: toArray(d), course, steps: course[course.length - 1].ks };
}

/** v or -v, whichever has a positive first component. */
const signed = (v: real[]): real[] => (v[0] < 0 ? v.map((x): real => -x) : v);

const runs: Runs = {
  "II/9:example-b/true"(given) {
    const { values, vectors } = diagonalise(piMatrix(given), true);
    return {
      eigenvalues: [...values].sort((x, y): integer => (abs(x) > abs(y) ? -1 : 1)),
      v2: signed(vectors[vectors.length - 2]),
    };
  },

  "II/9:example-b"(given) {
    const a = piMatrix(given);
    const [first, second, third] = [1, 2, 3].map((call: integer) => iterate(given, a, call));
    const rows = given.integers("z1").flatMap((z1) => third.course.slice(z1, z1 + 1));
    return {
      eigenvalues: third.d,
      steps: [first.steps, second.steps, third.steps],
      em: second.em,
      ks: rows.map((row): integer => row.ks - 1),
      g: rows.map((row) => row.g),
      h: rows.map((row) => row.h),
      d: rows.map((row) => row.d),
      error: distance(given, signed(column(third.x, 2)), given.truth("v2")),
    };
  },
};

export default runs;
