/** What the judges may assume of a problem that was read from a file. */
import { z } from "zod";
import { scaled, transpose, width, type Dense } from "../oracles/dense.js";
import type { Problem } from "./problem.js";

const list = z.array(z.number());
const rows = z.array(list);
const a = rows.min(1);
const vectors = z.boolean().optional();

function isWellPosed(request: Problem): boolean {
  const [m, n] = [request.a.length, width(request.a)];
  const is = (x: Dense | undefined, rows: number, columns: number): boolean =>
    !x || (x.length === rows && columns > 0 && x.every((row) => row.length === columns));
  const symmetric = (x?: Dense): boolean => !x || (is(x, m, m) && `${x}` === `${transpose(x)}`);
  switch (request.problem) {
    case "lp": {
      const { c, b, aeq = [], beq = [], free = c } = request;
      return (
        is(request.a, b.length, c.length) &&
        is(aeq, beq.length, c.length) &&
        free.length === c.length
      );
    }
    case "svd":
      return is(request.a, m, n);
    case "lstsq":
      return is(request.a, m, n) && is(request.b, m, width(request.b));
    case "solve":
      return (
        [request.a, request.ai].every((x) => is(x, m, m)) &&
        [request.b, request.bi].every((x) => is(x, m, width(request.b)))
      );
    case "eig":
      return is(request.a, m, m) && is(request.ai, m, m);
    case "symmetric-eig":
      return symmetric(request.a) && symmetric(request.b);
    case "hermitian-eig":
      return (
        symmetric(request.a) &&
        is(request.ai, m, m) &&
        `${request.ai}` === `${scaled(transpose(request.ai), -1)}`
      );
    case "cholesky":
      return symmetric(request.a);
    default:
      return is(request.a, m, m);
  }
}

export const problemSchema: z.ZodType<Problem> = z
  .discriminatedUnion("problem", [
    z.object({ problem: z.literal("eig"), a, ai: rows.optional(), vectors }),
    z.object({ problem: z.literal("symmetric-eig"), a, b: rows.optional(), vectors }),
    z.object({ problem: z.literal("hermitian-eig"), a, ai: rows, vectors }),
    z.object({ problem: z.literal("svd"), a, vectors }),
    z.object({ problem: z.literal("solve"), a, b: rows, ai: rows.optional(), bi: rows.optional() }),
    z.object({ problem: z.literal("lstsq"), a, b: rows }),
    z.object({ problem: z.literal(["inverse", "cholesky", "det"]), a }),
    z.object({
      problem: z.literal("lp"),
      c: list,
      a: rows,
      b: list,
      aeq: rows.optional(),
      beq: list.optional(),
      free: z.array(z.boolean()).optional(),
    }),
  ])
  .refine(isWellPosed, "its matrices lack the shape or the symmetry that the problem needs");
