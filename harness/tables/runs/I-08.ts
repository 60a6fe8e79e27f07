import { leastSquaresSolution, matrix } from "../../../procedures/index.js";
import type { Given, Outputs, Runs } from "../given.js";
import { column } from "./tables.js";

function fit(given: Given): Outputs {
  const [a, b] = [given.matrix("a"), given.matrix("b")];
  const x = matrix(a.columns, 1);
  leastSquaresSolution(
    a,
    x,
    b,
    a.rows,
    a.columns,
    1,
    given.precision("eta"),
    undefined,
    given.options,
  );
  return { x: column(x, 1) };
}

const runs: Runs = { "I/8:example-1": fit, "I/8:example-2": fit };

export default runs;
