import { describe, expect, test } from "vitest";
import { edition } from "../../procedures/editions/edition.js";
import { diagonal, packed, unit } from "../../harness/conformance/oracles/dense.js";
import {
  orthogonalityRatio,
  similarityRatio,
  THRESHOLD,
} from "../../harness/conformance/oracles/residuals.js";
import { forEachChain, resultsOf } from "../support/symmetric.js";

const kdf9 = edition("kdf9");
const { matrix, vector, toArray, tol, macheps } = kdf9;

describe("II/2: whole chains give orthonormal eigenvectors of A", () => {
  test.each([
    ["tred1", "trbak1", (a) => a, ({ a, e }) => ({ a, e })],
    ["tred3", "trbak3", packed, ({ a }) => ({ a })],
  ])("%s, imtql2, %s", (tred, trbak, store, details) => {
    forEachChain(({ source, n, run, eps }) => {
      const a = source.symmetric(n);
      const t = run(tred, { n, tol: source.tol, a: store(a) });
      const { d, z } = run("imtql2", { n, macheps: source.macheps, d: t.d, e: t.e, z: unit(n) });
      const x = run(trbak, { n, m1: 1, m2: n, ...details(t), z }).z;
      expect(similarityRatio(a, x, diagonal(d), eps)).toBeLessThan(THRESHOLD);
      expect(orthogonalityRatio(x, eps)).toBeLessThan(THRESHOLD);
    });
  });
});

describe("II/2: rows out of scale", () => {
  const a = [
    [2, 1, 2],
    [1, 3, -2],
    [2, -2, 1],
  ];
  const times = (factor) => a.map((row) => row.map((x) => x * factor));

  test.each(["tred1", "tred2", "tred3"])("%s loses small rows, unless amended", (tred) => {
    const reduce = (full, amended) =>
      resultsOf(
        tred,
        { n: 3, tol, a: tred === "tred3" ? packed(full) : full },
        { machine: "kdf9", amended },
      );
    const small = 2 ** -50;
    expect(reduce(times(small), false).d).toEqual([2 * small, 3 * small, small]);
    const { d, e } = reduce(a, false);
    expect(reduce(times(small), true)).toMatchObject({
      d: d.map((x) => x * small),
      e: e.map((x) => x * small),
    });
  });

  test.each([2 ** -80, 2 ** 100])(
    "amended, tred1 and trbak1 give the same vectors at a scale of %d",
    (factor) => {
      function vectors(full, options) {
        const [u, d, e, z] = [matrix(full), vector(3), vector(3), kdf9.identity(3)];
        kdf9.tred1(3, tol, u, d, e, e, options);
        kdf9.imtql2(3, macheps, d, vector(toArray(e)), z);
        kdf9.trbak1(3, 1, 3, u, e, z, options);
        return toArray(z).flat();
      }
      const expected = vectors(a, {}).map((x) => expect.closeTo(x, 10));
      expect(vectors(times(factor), { amended: true })).toEqual(expected);
    },
  );
});
