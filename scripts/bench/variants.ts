/** The drivers' options beside their plain calls, and linear programs with many rows. */
import { list, norm } from "../../harness/conformance/oracles/dense.js";
import { table } from "../docs/markdown.js";
import * as built from "./built.js";
import { Child } from "./child.js";
import { duration, timed, verdict } from "./clock.js";
import { inputOf, seeded } from "./jobs.js";
import type { Rules } from "./race.js";

type Drivers = Awaited<ReturnType<typeof built.drivers>>;

/** Two calls that must give the same numbers. */
type Pair = [variant: () => number[], plain: () => number[]];

interface Variant {
  title: string;
  order: number;
  pair(drivers: Drivers): Pair;
  /** The most that it may take: over the plain call's time, or in seconds. */
  ratio?: number;
  seconds?: number;
}

const calls = {
  symmetricEig: (d, { a }, options) => d.symmetricEig(a, options).values,
  eig: (d, { a }, options) => d.eig(a, options).re,
  svd: (d, { a }, options) => d.svd(a, options).s,
  solve: (d, { a, b }, options) => d.solve(a, b, options).x,
} satisfies Record<
  string,
  (d: Drivers, input: ReturnType<typeof inputOf>, options: object) => number[]
>;

type Job = keyof typeof calls;

function withOption(job: Job, order: number, options: object, ratio?: number): Variant {
  const [[name, value]] = Object.entries(options);
  return {
    title: `\`${job}\`, \`${typeof value === "function" ? name : `${name}: ${JSON.stringify(value)}`}\``,
    order,
    ratio,
    pair(drivers) {
      const input = inputOf(job, order);
      return [() => calls[job](drivers, input, options), () => calls[job](drivers, input, {})];
    },
  };
}

/** The plain call is on the dual program, written out, whose minimum is minus the first one's. */
function tallProgram(rows: number): Variant {
  return {
    title: "`lp`, 8 variables, beside its dual",
    order: rows,
    seconds: 1,
    pair({ lp }) {
      const source = seeded();
      const [a, c] = [source.matrix(rows, 8), list(8, () => -source.random())];
      const b = list(rows, () => 1 + source.random());
      const dual = c.map((_, j) => a.map((row) => -row[j]));
      return [() => [lp(c, a, b).objective ?? NaN], () => [-(lp(b, dual, c).objective ?? NaN)]];
    },
  };
}

const progress = (): void => {};

export const variants: Record<string, Variant[]> = {
  values: [
    withOption("symmetricEig", 300, { vectors: false }, 0.5),
    withOption("eig", 300, { vectors: false }),
    withOption("svd", 300, { vectors: false }),
  ],
  progress: (["symmetricEig", "eig", "svd"] as const).map((job) =>
    withOption(job, 300, { progress }, 1.05),
  ),
  accurate: (Object.keys(calls) as Job[]).map((job) =>
    withOption(job, 100, { accurate: true }, 200),
  ),
  lp: [1000, 2000].map(tallProgram),
};

/** After three turns and these seconds, no more are taken. */
const ENOUGH = 6;

/** In a worker: the two calls take turns, and each is credited with its best. */
export async function timeVariant(group: string, k: number, rounds: number): Promise<number[]> {
  const pair = variants[group][k].pair(await built.drivers());
  // The plain call warms up alone, since the other may spoil its compiled code and so look better.
  const best = [Infinity, Infinity];
  for (let spent = 0; spent < 0.8;) {
    const seconds = timed(pair[1]);
    best[1] = Math.min(best[1], seconds);
    spent += seconds;
  }
  const [found, right] = pair.map((call) => call());
  if (!(norm(right.map((x, j) => x - found[j])) <= 1e-10 * norm(right)))
    throw new Error("wrong answer");
  for (let round = 0, spent = 0; round < rounds && (round < 3 || spent < ENOUGH); round++) {
    pair.map(timed).forEach((seconds, j) => {
      best[j] = Math.min(best[j], seconds);
      spent += seconds;
    });
  }
  return best;
}

export function variantRow(
  { title, order, ratio, seconds }: Variant,
  [own, plain]: number[],
): string[] {
  const target = ratio
    ? verdict(String(ratio), own <= ratio * plain)
    : seconds && verdict(`under ${seconds} s`, own < seconds);
  return [
    title,
    String(order),
    duration(own),
    duration(plain),
    (own / plain).toFixed(2),
    target || "",
  ];
}

export async function variantTable(chosen: readonly string[], { rounds }: Rules): Promise<string> {
  const rows: string[][] = [];
  for (const group of chosen) {
    for (const [k, variant] of variants[group].entries()) {
      console.error(`${variant.title}, order ${variant.order}`);
      const child = new Child();
      try {
        rows.push(variantRow(variant, await child.ask(600, "timeVariant", group, k, rounds)));
      } finally {
        child.stop();
      }
    }
  }
  return table(["Call", "Order", "Time", "Plain call", "Ratio", "Target"], rows);
}
