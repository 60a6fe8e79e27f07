import { contributions } from "../../harness/book/contributions.js";
import { asDoubles } from "../../harness/conformance/generators/random.js";
import { stacked, unpaired } from "../../harness/conformance/oracles/complex.js";
import { hessenbergPart, table, zeros } from "../../harness/conformance/oracles/dense.js";
import { THRESHOLD } from "../../harness/conformance/oracles/residuals.js";
import { powerSumRatio, vectorRatios } from "../../harness/conformance/oracles/unsymmetric.js";
import { edition } from "../../procedures/editions/edition.js";
import { findMachine } from "../../procedures/machines/index.js";
import { call, trials } from "./calls.js";

/**
 * The worst scaled error of the eigensystem of re + i im, through a whole chain. The route is "elm",
 * "dir", "ort" or "com". With `back`, the vectors of H are found first and then transformed.
 */
export function chainRatio(
  { a: re, ai: im = zeros(re.length) },
  route,
  { machine = "ieee", balanced = false, back = false, amended = true } = {},
) {
  const lib = edition(machine);
  const { macheps, matrix, vector, integerVector, toArray } = lib;
  const options = { amended };
  const n = re.length;
  const [a, ai] = [matrix(re), matrix(im)];
  const original = { re: toArray(a), im: toArray(ai) };
  const [low, hi, scale] = [lib.ref(1), lib.ref(n), vector(n)];
  if (balanced) {
    // The book has no complex balance. That of |re| + |im| gives the same similarity.
    const sizes = matrix(table(n, n, (i, j) => Math.abs(re[i][j]) + Math.abs(im[i][j])));
    lib.balance(n, 2, route === "com" ? sizes : a, low, hi, scale, options);
    if (route === "com") {
      const [right, left] = [false, true].map((left) => {
        const z = lib.identity(n);
        lib.balbak(n, low.value, hi.value, n, scale, z, { left });
        return table(n, 1, (j) =>
          toArray(z)
            .map((row, i) => [i, row[j]])
            .find(([, x]) => x !== 0),
        ).flat();
      });
      for (const [part, given] of [
        [a, original.re],
        [ai, original.im],
      ])
        left.forEach(([p, x], i) =>
          right.forEach(([q, y], j) => (part[i + 1][j + 1] = x * given[p][q] * y)),
        );
    }
  }
  const [k, l] = [low.value, hi.value];
  const [int, d, wr, wi] = [integerVector(n), vector(n), vector(n), vector(n)];
  const [v, vi] = [lib.identity(n), matrix(n, n)];
  const forQr = (h) => (back ? matrix(hessenbergPart(toArray(h))) : h);

  if (route === "com") {
    lib.comhes(n, k, l, a, ai, int);
    const interchanges = back ? integerVector(re.map((_, i) => i + 1)) : int;
    lib.comlr2(
      n,
      k,
      l,
      macheps,
      interchanges,
      forQr(a),
      forQr(ai),
      wr,
      wi,
      v,
      vi,
      undefined,
      options,
    );
    if (back) lib.combak(k, l, n, a, ai, int, v, vi);
  } else {
    if (route === "ort") lib.orthes(n, k, l, lib.tol, a, d);
    else lib[`${route}hes`](n, k, l, a, int, options);
    if (!back && route === "ort") lib.ortrans(n, k, l, a, d, v);
    else if (!back) lib[`${route}trans`](n, k, l, int, a, v);
    lib.hqr2(n, k, l, macheps, forQr(a), v, wr, wi, integerVector(n), undefined, options);
    if (back) lib[`${route}bak`](k, l, n, a, route === "ort" ? d : int, v);
  }
  if (balanced) for (const z of [v, vi]) lib.balbak(n, k, l, n, scale, z);

  const roots = { re: toArray(wr), im: toArray(wi) };
  const x =
    route === "com" ? stacked({ re: toArray(v), im: toArray(vi) }) : unpaired(toArray(v), roots.im);
  const eps = lib.machine.epsilon;
  return Math.max(...vectorRatios(original, roots, x, eps), powerSumRatio(original, roots, eps));
}

/** The listing's results on a defect's input, and the names of the checks that they fail. */
export function listingOn(id) {
  const { procedure, args, machine } = contributions
    .flatMap(({ defects }) => defects)
    .find((defect) => defect.id === id).input;
  const { results } = call(procedure, args, { machine });
  const { judge } = trials.find((trial) => trial.procedure === procedure);
  const ratios = judge(asDoubles(args), asDoubles(results), findMachine(machine).epsilon);
  return { ...results, failed: Object.keys(ratios).filter((name) => ratios[name] > THRESHOLD) };
}
