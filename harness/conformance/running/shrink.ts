/** Looks for a smaller input that shows the same fault. */
import { stringify } from "../../protocol/values.js";
import type { Case } from "../cases/case.js";
import { seededCases } from "../cases/procedures.js";
import { isProblem } from "../cases/subjects.js";
import { list, width, type Dense } from "../oracles/dense.js";
import type { Problem } from "../problems/problem.js";
import { problemSchema } from "../problems/schema.js";
import type { Request } from "../types.js";

/** For each field, what its rows and its columns run over. A flat list has rows only. */
function axesOf({ problem }: Problem): Record<string, string> {
  if (problem === "lp") return { c: "n", free: "n", a: "mn", b: "m", aeq: "en", beq: "e" };
  if (problem === "svd" || problem === "lstsq") return { a: "mn", b: "mr" };
  return { a: "nn", ai: "nn", b: problem === "solve" ? "nr" : "nn", bi: "nr" };
}

type Fields = Record<string, unknown[]>;

/** The runs of subscripts to delete, the longest first: a large matrix loses half at a time. */
function* runsOf(length: number): Generator<[from: number, to: number]> {
  for (let run = length > 20 ? length >> 1 : 1; run >= 1; run >>= 1)
    for (let to = length; to >= run; to -= run) yield [to - run, to];
}

/** The problem less some rows, columns, variables or right-hand sides. */
function* deletions(problem: Problem): Generator<Request> {
  const fields = Object.entries(axesOf(problem)).filter(([name]) => name in problem);
  const given = problem as unknown as Fields;
  for (const axis of "nmer") {
    const [name, axes] = fields.find(([, axes]) => axes.includes(axis)) ?? [];
    if (!name || !axes) continue;
    const length = axes[0] === axis ? given[name].length : width(given[name] as Dense);
    for (const [from, to] of runsOf(length)) {
      const cut = (x: unknown[], axes: string): unknown[] =>
        x
          .filter((_, i) => axes[0] !== axis || i < from || i >= to)
          .map((row) => (axes.length > 1 ? cut(row as unknown[], axes[1]) : row));
      yield {
        ...problem,
        ...Object.fromEntries(fields.map(([name, axes]) => [name, cut(given[name], axes)])),
      };
    }
  }
}

const simplifiers: ((x: number) => number)[] = [
  () => 0,
  Math.sign,
  (x) => Math.sign(x) * Math.round(Math.abs(x)) + 0,
  // One significant bit, which is exact at any precision.
  (x) => x && Math.sign(x) * 2 ** Math.round(Math.log2(Math.abs(x))),
];

/** The problem with a whole field simplified, then with one element, and its mirror image if due. */
function* simplifications(problem: Problem): Generator<Request> {
  const symmetric = ["symmetric-eig", "hermitian-eig", "cholesky"].includes(problem.problem);
  for (const [name, axes] of Object.entries(axesOf(problem))) {
    const field = (problem as unknown as Fields)[name];
    if (field === undefined || name === "free") continue;
    const a = (axes.length === 1 ? [field] : field) as Dense;
    const places = a.flatMap((row, i) => list(symmetric ? i + 1 : row.length, (j) => [i, j]));
    const choices = [
      () => true,
      ...places.map(
        ([p, q]) =>
          (i: number, j: number) =>
            (i === p && j === q) || (symmetric && i === q && j === p),
      ),
    ];
    for (const chosen of choices) {
      for (const simplify of simplifiers) {
        const b = a.map((row, i) => row.map((x, j) => (chosen(i, j) ? simplify(x) : x)));
        yield { ...problem, [name]: axes.length === 1 ? b[0] : b };
      }
    }
  }
}

/** Fewer characters; or as many, with more zeros. */
function size(request: Request): number {
  const text = stringify(request);
  return text.length + text.replace(/[^1-9]/g, "").length / (text.length + 1);
}

/**
 * A problem can be cut freely, since its judge works from the request alone. A procedure's input
 * has conditions that only its generator knows, so the candidates are other seeded cases.
 */
function* candidates(test: Case): Generator<Case> {
  const { id, subject, precision, request } = test;
  if (isProblem(subject)) {
    for (const smaller of [deletions, simplifications]) {
      for (const request of smaller(test.request as Problem))
        yield { id, subject, precision, request };
    }
  } else if (test.exit === undefined && test.erratum === undefined) {
    const seeded = seededCases(subject, { seed: 0, level: "quick", precision });
    const bySize = seeded
      .filter((c) => size(c.request) < size(request))
      .sort((a, b) => size(a.request) - size(b.request));
    for (const candidate of bySize) yield { ...candidate, id };
  }
}

/** Takes the first smaller case that still fails, again and again, while there is time. */
export async function shrink(
  test: Case,
  stillFails: (candidate: Case) => Promise<boolean>,
  hasTime: () => boolean,
): Promise<Case> {
  const tried = new Set<string>();
  smaller: while (hasTime()) {
    const limit = size(test.request);
    for (const candidate of candidates(test)) {
      const { subject, request } = candidate;
      if (!hasTime()) break;
      if (size(request) >= limit || tried.has(stringify(request))) continue;
      tried.add(stringify(request));
      if (isProblem(subject) && !problemSchema.safeParse(request).success) continue;
      if (!(await stillFails(candidate))) continue;
      test = candidate;
      continue smaller;
    }
    break;
  }
  return test;
}
