import {
  bandet1,
  bandet2,
  bansol1,
  bansol2,
  booleanMatrix,
  integerVector,
  macheps,
  matrix,
  ref,
  symray,
  toArray,
  unsray,
  vector,
} from "../../../procedures/index.js";
import type { integer, Matrix, real } from "../../../procedures/index.js";
import type { Runs } from "../given.js";
import { beam, laplacian, mantissa } from "./linear-systems.js";
import { column, normalise, tabulate } from "./tables.js";

/** The determinant of A − lambda I over 2^printed, by bandet1. */
function first(a: Matrix, m: integer, lambda: real, printed: integer): real {
  const n = a.rows;
  const d1 = ref<real>();
  const d2 = ref<integer>();
  bandet1(n, m, m, 1, lambda, macheps, a, d1, d2, matrix(n, m), integerVector(n));
  return mantissa(d1.value, d2.value, printed);
}

/** The same by bandet2, with its count. */
function second(
  a: Matrix,
  m: integer,
  lambda: real,
  printed: integer = 0,
): { d1: real; c: integer } {
  const n = a.rows;
  const d1 = ref<real>();
  const [d2, c] = [ref<integer>(), ref<integer>()];
  bandet2(n, m, m, 1, lambda, macheps, a, d1, d2, c, matrix(n, m), booleanMatrix(n, m));
  return { d1: mantissa(d1.value, d2.value, printed), c: c.value };
}

const runs: Runs = {
  "I/6:determinants"(given) {
    const [n, m, d2] = [given.integer("n"), given.integer("m"), given.integer("d2")];
    const results = toArray(given.vector("lambda")).map((lambda) =>
      second(beam(n, m), m, lambda, d2),
    );
    return { d1: results.map(({ d1 }) => d1), c: results.map(({ c }) => c) };
  },

  "I/6:table-1"(given) {
    const [n, m] = [given.integer("n"), given.integer("m")];
    const [a, f, int] = [beam(n, m), matrix(n, m), integerVector(n)];
    const b = tabulate(n, 1, (i) => (i === given.integer("column") ? 1 : 0));
    bandet1(n, m, m, 0, 0, macheps, a, ref<real>(), ref<integer>(), f, int);
    bansol1(n, m, m, 0, 1, a, f, int, b);
    return { x: column(b, 1) };
  },

  "I/6:simple-root"(given) {
    const [m, d2] = [given.integer("m"), given.integer("d2")];
    const shifts = toArray(given.vector("lambda"));
    const results = shifts.map((lambda) => second(laplacian(m), m, lambda, d2));
    return {
      bandet1: shifts.map((lambda) => first(laplacian(m), m, lambda, d2)),
      bandet2: results.map(({ d1 }) => d1),
      c: results.map(({ c }) => c),
    };
  },

  "I/6:table-2"(given) {
    const m = given.integer("m");
    const n: integer = m * m;
    const [l, c, zr] = [integerVector(1), integerVector(1), matrix(n, 1)];
    const lambda = vector([given.real("lambda")]);
    unsray(
      n,
      m,
      m,
      1,
      given.real("macheps"),
      laplacian(m),
      given.integer("la"),
      lambda,
      l,
      c,
      zr,
      matrix(n, 1),
    );
    return { zr: column(zr, 1) };
  },

  "I/6:poor-shift"(given) {
    const m = given.integer("m");
    const n: integer = m * m;
    const [l, c] = [integerVector(1), integerVector(1)];
    const lambda = vector([given.real("lambda")]);
    symray(
      n,
      m,
      1,
      given.precision("macheps"),
      laplacian(m),
      given.integer("la"),
      lambda,
      l,
      c,
      matrix(n, 1),
    );
    return { l: l[1] };
  },

  "I/6:double-root"(given) {
    const m = given.integer("m");
    return {
      c: toArray(given.vector("lambda")).map((lambda) => second(laplacian(m), m, lambda).c),
    };
  },

  "I/6:by-bandet1"(given) {
    const [n, m, d2] = [given.integer("n"), given.integer("m"), given.integer("d2")];
    return {
      d1: toArray(given.vector("lambda")).map((lambda) => first(beam(n, m), m, lambda, d2)),
    };
  },

  "I/6:by-bansol2"(given) {
    const [n, m] = [given.integer("n"), given.integer("m")];
    const [a, f, int] = [beam(n, m), matrix(n, m), booleanMatrix(n, m)];
    const b = tabulate(n, 1, (i) => (i === given.integer("column") ? 1 : 0));
    bandet2(n, m, m, 0, 0, macheps, a, ref<real>(), ref<integer>(), ref<integer>(), f, int);
    bansol2(n, m, m, 0, 1, a, f, int, b);
    return { x: column(b, 1) };
  },

  "I/6:by-symray"(given) {
    const m = given.integer("m");
    const n: integer = m * m;
    const [lambda, z] = [vector([given.real("lambda")]), matrix(n, 1)];
    symray(n, m, 1, macheps, laplacian(m), 10, lambda, integerVector(1), integerVector(1), z);
    normalise(z, 1);
    return { zr: column(z, 1) };
  },
};

export default runs;
