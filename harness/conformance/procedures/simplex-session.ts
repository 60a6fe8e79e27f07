/** What a list of calls of lp's `problem` has set up so far, and what has been found wrong with it. */
import type { Calls } from "../generators/simplex-calls.js";
import { ratioOf, type Checks } from "../judging/checks.js";
import { vertexOf, type Vertex } from "../oracles/basis.js";
import { list, table, type Dense } from "../oracles/dense.js";
import { holds } from "../oracles/residuals.js";

/** Variables are numbered here as they stand in u, from 0, with an empty column at m. */
export class Session {
  readonly checks: Checks = {};
  /** The call that is being judged, from 0. */
  call = 0;
  readonly m: number;
  readonly size: number;
  readonly variables: number[];
  /** The columns of all the variables. */
  readonly a: Dense;
  readonly sides: Dense;
  kinds: number[];
  c: number[];
  /** Unknown from an exchange until the port is next asked for it. */
  basis: number[] | undefined;
  /** The exact minimum, while the basis should give it. */
  minimum: number | undefined;
  steps = 0;
  /** Set once later calls can no longer be judged. */
  ended = false;

  constructor(
    readonly given: Calls,
    readonly eps: number,
  ) {
    const { m, n, aa, rs } = given;
    [this.m, this.size] = [m, m + n + 1];
    this.variables = list(this.size, (k) => k).filter((k) => k !== m);
    this.a = table(m, this.size, (i, k) => (k > m ? aa[i][k - m - 1] : Number(k === m - 1 - i)));
    this.sides = list(rs + 1, () => list(m, () => 0));
    this.kinds = list(this.size, (k) => Number(k !== m));
    this.c = list(this.size, () => 0);
    this.basis = list(m, (i) => m - 1 - i);
  }

  /** Keeps the worst ratio of each name, with the call that gave it. */
  note(name: string, value: number): void {
    if (name in this.checks && !(value > ratioOf(this.checks[name]))) return;
    const title = `call ${this.call + 1}, of case ${this.given.cases[this.call]}`;
    this.checks[name] = {
      ratio: value,
      about: { results: ["failed", "u"], row: { index: this.call, title } },
    };
  }

  require(name: string, condition: boolean): void {
    this.note(name, holds(condition));
  }

  vertex(basis: number[]): Vertex {
    const { a, sides, c, kinds, eps } = this;
    return vertexOf({ a, b: sides[1], c, kinds }, basis, eps);
  }
}
