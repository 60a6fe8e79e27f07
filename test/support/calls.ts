import { readFileSync } from "node:fs";
import { answer } from "../../harness/protocol/answer.js";
import * as trialsByContribution from "../../harness/conformance/procedures/index.js";

export const trials = Object.values(trialsByContribution).flat();

export function readLines(name) {
  const text = readFileSync(new URL(`../data/${name}`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** The reply to a call, as a port's client would read it. */
export function call(procedure, args, { machine = "ieee", ...options } = {}) {
  return JSON.parse(JSON.stringify(answer({ procedure, args, machine, options })));
}
