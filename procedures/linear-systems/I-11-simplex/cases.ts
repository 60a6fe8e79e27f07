/** The headings of the 15 cases of lp's `problem`: what each reads of u, and why it may fail. */
import { exit, inout, input, InputError, procedure, vector } from "../../algol/index.js";
import type { integer, Label, Vector } from "../../algol/index.js";

/**
 * What `lp` hands to `problist`. `which` is the book's `case`, and the book's u[k] is `u[m + k]`.
 * Where the book asks only for u[0:k], a vector of just that format may be given instead.
 */
export type Problem = (which: integer, u: Vector, fail?: Label) => void;

interface Case {
  reads: string;
  must?: string;
  fail?: string;
  /** The least format of u that the book asks for, if it is not [-m:n]. */
  format?: [first: integer, last: integer];
}

function casesFor(m: integer, n: integer): Case[] {
  const whole = (least: integer, most: integer): string =>
    `value % 1 == 0 && value >= ${least} && value <= ${most}`;
  const [variable, count] = [whole(-m, n), whole(0, 1_000_000_000_000_000)];
  const side = "value % 1 == 0 && value >= 1";
  const [first, pair] = ["i == 0", "i == 0 || i == 1"];
  const last: integer = m > n ? m : n;
  const verdicts = (minusTwo: string): string =>
    `u[0] is -1 if the program is infeasible, -2 if ${minusTwo}, or else the steps made when the limit was reached`;
  return [
    { reads: first },
    {
      reads: "i != 0",
      fail: "a free variable cannot enter the basis (u[0] = -2), or a zero variable cannot leave it",
    },
    { reads: "0" },
    {
      reads: pair,
      must: variable,
      fail: "the variable now 0 in u may not enter, or leave",
      format: [0, 1],
    },
    { reads: `i >= 0 && i <= ${m}`, must: `i > 0 || (${side})`, format: [0, m] },
    { reads: pair, must: `${side} && (i == 0 || value <= ${n})`, format: [0, 1] },
    { reads: first, must: `value % 1 == 0 && value != 0 && value >= ${-m}` },
    { reads: `i >= 1 && i <= ${m}`, format: [-m, last] },
    { reads: first, must: count, fail: verdicts("there is no pivot row"), format: [0, 0] },
    {
      reads: first,
      must: variable,
      fail: "the variable may not enter (u[0] = 0), or there is no pivot row (u[0] = -2)",
      format: [0, 0],
    },
    { reads: "1" },
    { reads: first, must: whole(1, m), format: [0, 0] },
    { reads: first },
    { reads: first, must: count, fail: verdicts("it is unbounded") },
    {
      reads: first,
      must: variable,
      fail: "there is no pivot column (u[0] = -1), or the variable may not leave",
      format: [0, 0],
    },
  ];
}

/** Where the book's u[0] is in a vector that holds u[0:last] but not u[-m:n]; else undefined. */
function originOfShort(m: integer, n: integer, last: integer, u: Vector): integer | undefined {
  const first: integer = u?.first ?? 1;
  if (first === 0 && u.length === last + 1) return 0;
  const isWhole = first === 0 && u.length > m + n;
  return !isWhole && first <= m && u?.length > m + last ? m : undefined;
}

/** `problem` with its arguments checked, and an `Exit` error in the place of an omitted label. */
export function checkedProblem(
  m: integer,
  n: integer,
  problem: (which: integer, u: Vector, fail: Label) => void,
): Problem {
  const cases = casesFor(m, n);
  return (which, u, fail) => {
    if (!Number.isInteger(which) || which < 1 || which > 15)
      throw new InputError(`lp: the case must be one of 1 to 15, but is ${which}`);
    const { reads, must, format = [-m, n], fail: meaning = "not used" } = cases[which - 1];
    const [first, last] = format;
    const run = procedure(problem as Problem, {
      id: `I/11:lp: case ${which}`,
      purpose: "One request to lp",
      parameters: {
        case: input("integer", "what is asked"),
        u: inout(`real[${-m}:${last}]`, "its data and results", { reads, must }),
        fail: exit(meaning),
      },
    });
    const origin = first === 0 ? originOfShort(m, n, last, u) : undefined;
    if (origin === undefined) return run(which, u, fail);

    // The listing gets a whole array, as case 15 needs one whatever the book says.
    const whole = vector(m + (m > n ? m : n) + 1, { first: 0 });
    for (let k: integer = 0; k <= last; k++) whole[m + k] = u[origin + k];
    const giveBack = (): void => {
      for (let k: integer = 0; k <= last; k++) u[origin + k] = whole[m + k];
    };
    const leave = (): void => {
      giveBack();
      fail?.();
    };
    run(which, whole, leave as Label);
    giveBack();
  };
}
