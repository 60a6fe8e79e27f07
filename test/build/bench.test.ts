import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { inputOf, jobs } from "../../scripts/bench/jobs.js";
import { libraries, OURS } from "../../scripts/bench/libraries.js";
import { comparison } from "../../scripts/bench/peers.js";
import { isRight, race } from "../../scripts/bench/race.js";
import { variantRow, variants } from "../../scripts/bench/variants.js";

/** Changes the last number of the first part of an answer, in its sixth place. */
function spoil(answer) {
  let [part] = Object.values(answer);
  while (Array.isArray(part.at(-1))) part = part.at(-1);
  part[part.length - 1] += 1e-6;
  return answer;
}

test.each(Object.keys(jobs))("the check of %s tells a right answer from a wrong", async (job) => {
  const answer = (await libraries[OURS]())[job](inputOf(job, 8))();
  expect(isRight(job, 8, answer)).toBe(true);
  expect(isRight(job, 8, spoil(answer))).toBe(false);
});

test("a wrong answer earns no time", async () => {
  const runner = { time: async () => 1, answer: async () => ({ x: [0, 1] }), stop() {} };
  const outcomes = await race("solve", 2, new Map([["peer", runner]]), { rounds: 2, limit: 1 });
  expect(outcomes.get("peer")).toEqual({ fault: "no right answer", cutOff: false });
});

test("the ratio is to the fastest JavaScript peer, or to the one that the job names", () => {
  const times = { [OURS]: 3, "ml-matrix": 8, numeric: 4, LAPACK: 1 };
  const outcomes = new Map(Object.entries(times).map(([name, best]) => [name, { best, first: 9 }]));
  expect(comparison("svd", 300, outcomes)).toEqual(["0.75", "1.00", "0.5: **missed**"]);
  expect(comparison("solve", 300, outcomes)).toEqual(["0.38", "1.00", "5: met"]);
});

test("an option is held to its share of the plain call's time, and lp to its seconds", () => {
  expect(variantRow(variants.values[0], [3, 5]).slice(-2)).toEqual(["0.60", "0.5: **missed**"]);
  expect(variantRow(variants.lp[0], [0.5, 0.1]).slice(-2)).toEqual(["5.00", "under 1 s: met"]);
});

test("the command prints a row for each job and order", () => {
  const args = ["--import", "tsx", "scripts/bench/main.ts", "choldet1", "--orders", "4"];
  const output = execFileSync(process.execPath, [...args, "--rounds", "1"], { stdio: "pipe" });
  expect(String(output)).toMatch(/^\| `choldet1` \| 4 \| [\d.]+ m?s \| [\d.]+ m?s \|/m);
});
