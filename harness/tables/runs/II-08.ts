import { macheps } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { bandOf, byBandrd, diagonalise, inFull } from "./bands.js";
import { bisected } from "./symmetric.js";
import { column } from "./tables.js";

function reduce(given: Given): Outputs {
  const a = bandOf(given);
  const mu = bisected(byBandrd(given.integer("n"), given.integer("m"), a), macheps);
  return { diagonal: column(a, 0), superdiagonal: column(a, 1), mu };
}

function withEigenvalues(given: Given): Outputs {
  return { ...reduce(given), lambda: diagonalise(inFull(bandOf(given)), false).values };
}

const runs: Runs = {
  "II/8:table-2": withEigenvalues,
  "II/8:table-3": reduce,
  "II/8:table-4"(given) {
    const outputs = withEigenvalues(given);
    return { ...outputs, lateDiagonal: outputs.diagonal, lateSuperdiagonal: outputs.superdiagonal };
  },
};

export default runs;
