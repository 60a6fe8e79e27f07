/** The judges of symmetric-eig, hermitian-eig and svd, whose values are well-conditioned. */
import { ldexp } from "../../../procedures/machines/doubles.js";
import { shownBy, worstOf, type Check, type Checks } from "../judging/checks.js";
import {
  asRoots,
  besideEigenpair,
  besideUnit,
  besideValues,
  noneIsZero,
  orthonormal,
  singularSystem,
  symmetricSystem,
} from "../judging/eigensystem.js";
import { besideMatrix, label, shown, single } from "../judging/evidence.js";
import { asComplex, complexNorm, timesI } from "../oracles/complex.js";
import { difference, norm, table, transpose, unit, width, type Dense } from "../oracles/dense.js";
import { holds, product, ratio, THRESHOLD, worstPlace } from "../oracles/residuals.js";
import { magnitude, normalised, shifted } from "../oracles/scaling.js";
import { singularValues } from "../oracles/singular-values.js";
import { eigenvalues, pencilEigenvalues, spectrumRatio } from "../oracles/symmetric.js";
import { vectorRatios } from "../oracles/unsymmetric.js";
import type { Evidence } from "../types.js";
import { readComplexVectors, readList, readMatrix, type Answer, type Posed } from "./problem.js";

/** Whether a symmetric matrix is so nearly indefinite that a Cholesky factorisation may fail. */
export const mayBeIndefinite = (a: Dense, eps: number): boolean =>
  eigenvalues(a)[0] <= THRESHOLD * a.length * eps * norm(a);

/** Values in any order, against the true ones in ascending order. */
function sameValues(name: string, sent: number[], truth: number[], allowed: number): Check {
  const sorted = sent.toSorted((x, y) => x - y);
  return shownBy(spectrumRatio(sorted, truth, allowed), () =>
    besideValues(label(name), sent, truth),
  );
}

export function judgeSymmetric(
  request: Posed<"symmetric-eig">,
  reply: Answer,
  eps: number,
): Checks {
  const n = request.a.length;
  const [ka, kb] = [-magnitude(request.a), request.b ? -magnitude(request.b) : 0];
  const [a, b] = [shifted(request.a, ka), shifted(request.b ?? unit(n), kb)];
  const truth = (): number[] =>
    shifted([request.b ? pencilEigenvalues(a, b) : eigenvalues(a)], kb - ka)[0];
  const sent = readList(reply.values, "values", n, truth);
  const ofB = request.b ? eigenvalues(b) : [1];
  if (ofB[0] < -THRESHOLD * n * eps * norm(b)) {
    const where = `B, which has the eigenvalue ${ldexp(ofB[0], -kb)}`;
    return {
      "an indefinite B is refused": shownBy(Infinity, () =>
        single("", "an answer", "an error", where),
      ),
    };
  }

  // The usual method, by the Cholesky factor of B, loses a factor of B's condition number.
  const least = Math.min(...ofB.map(Math.abs));
  const allowed = (n * eps * ofB[ofB.length - 1]) / least;
  if (request.vectors === false) {
    if (request.b && mayBeIndefinite(b, eps)) return {};
    return {
      eigenvalues: sameValues("values", sent, truth(), ldexp((allowed * norm(a)) / least, kb - ka)),
    };
  }

  const columns = readMatrix(reply.vectors, "vectors", n, n);
  const system = symmetricSystem(request.a, sent, columns, ["values", "vectors"]);
  const pair = (j: number): Evidence =>
    besideEigenpair({ ...system, b: request.b, truth: () => asRoots(truth()) }, j, eps);
  const [[values], vectors] = [shifted([sent], ka - kb), transpose(columns).map(normalised)];
  const v = transpose(vectors);
  const images = product(b, v);
  const residuals = product(
    a,
    v,
    table(n, n, (i, j) => images[i][j] * values[j]),
  );
  const gram = product(vectors, images);
  const cosines = table(n, n, (i, j) => gram[i][j] / Math.sqrt(gram[i][i] * gram[j][j]));
  return {
    "no vector is zero": noneIsZero(vectors, pair),
    [request.b ? "Av − λBv" : "Av − λv"]: worstOf(
      transpose(residuals).map((residual) => ratio(norm(residual), allowed * norm(a))),
      pair,
    ),
    [request.b ? "VᵀBV − I" : "VᵀV − I"]: shownBy(
      ratio(norm(difference(cosines, unit(n))), allowed),
      () => besideUnit("vectors", asComplex(cosines)),
    ),
  };
}

export function judgeHermitian(
  request: Posed<"hermitian-eig">,
  reply: Answer,
  eps: number,
): Checks {
  const n = request.a.length;
  const k = -magnitude(request.a, request.ai);
  const a = { re: shifted(request.a, k), im: shifted(request.ai, k) };
  const truth = (): number[] => shifted([eigenvalues(a.re, a.im)], -k)[0];
  const sent = readList(reply.values, "values", n, truth);
  if (request.vectors === false)
    return {
      eigenvalues: sameValues("values", sent, truth(), ldexp(n * eps * complexNorm(a), -k)),
    };

  const system = {
    a: { re: request.a, im: request.ai },
    roots: asRoots(sent),
    vectors: readComplexVectors(reply, n),
    root: label("values"),
    element: label("vectors"),
    truth: () => asRoots(truth()),
  };
  const pair = (j: number): Evidence => besideEigenpair(system, j, eps);
  const vectors = transpose(system.vectors).map(normalised);
  const v = transpose(vectors);
  const gram = { re: product(vectors, v), im: product(vectors.map(timesI), v) };
  return {
    "no vector is zero": noneIsZero(vectors, pair),
    "Av − λv": worstOf(vectorRatios(a, asRoots(shifted([sent], k)[0]), v, eps), pair),
    "VᴴV − I": shownBy(
      ratio(complexNorm({ ...gram, re: difference(gram.re, unit(n)) }), n * eps),
      () => besideUnit("vectors", gram),
    ),
  };
}

export function judgeSvd(request: Posed<"svd">, reply: Answer, eps: number): Checks {
  const [m, n] = [request.a.length, width(request.a)];
  const [k, shift] = [Math.min(m, n), -magnitude(request.a)];
  const a = shifted(request.a, shift);
  const allowed = Math.max(m, n) * eps * norm(a);
  const truth = (): number[] => singularValues(request.a).slice(0, k).reverse();
  const s = readList(reply.s, "s", k, truth);
  const signs = {
    "no singular value is negative": worstOf(
      s.map((x) => holds(x >= 0)),
      (j) => single(label("s")(j), shown(s[j]), "0 or more"),
    ),
  };
  if (request.vectors === false)
    return { ...signs, "singular values": sameValues("s", s, truth(), ldexp(allowed, -shift)) };

  const [u, v] = [readMatrix(reply.u, "u", m, k), readMatrix(reply.v, "v", n, k)];
  const us = table(m, k, (i, j) => u[i][j] * ldexp(s[j], shift));
  const error = ratio(norm(product(us, transpose(v), a)), allowed);
  return {
    ...signs,
    "USVᵀ − A": shownBy(error, () => {
      const system = singularSystem(request.a, { s, u, v }, "s");
      const residuals = vectorRatios(system.a, system.roots, system.vectors, eps);
      const j = worstPlace(residuals);
      // If every pair of vectors is right in direction, one is wrong in length, or a value is missing.
      if (residuals[j] > 1) return besideEigenpair(system, j, eps);
      return besideMatrix(label("USVᵀ"), shifted(product(us, transpose(v)), -shift), request.a);
    }),
    "UᵀU − I": orthonormal("u", u, eps),
    "VᵀV − I": orthonormal("v", v, eps),
  };
}
