import { abs } from "../../../procedures/index.js";
import type { integer, Matrix } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { bandOf, diagonalise, inFull } from "./bands.js";
import { tabulate } from "./tables.js";

/** The eigenvalues of the given ranks from the top, and five components of their vectors. */
function sample(given: Given, a: Matrix, eivec: boolean): Outputs {
  const { values, vectors, rot } = diagonalise(a, eivec);
  const places = given.integers("ranks").map((rank): integer => a.rows - rank);
  return {
    spectrum: values,
    moduli: places.flatMap((k) => (eivec ? vectors[k].slice(0, 5).map((x) => abs(x)) : [])),
    eigenvalues: places.map((k) => values[k]),
    vectors: [0, 1, 2, 3, 4].map((i: integer) => places.map((k) => vectors[k][i])),
    rot,
  };
}

const runs: Runs = {
  "II/1:example-a"(given) {
    const n = given.integer("n");
    const a = tabulate(n, n, (i, k) => n + 1 - (i < k ? i : k));
    return sample(given, a, false);
  },

  "II/1:example-b": (given) => sample(given, inFull(bandOf(given)), true),
};

export default runs;
