/** Every computation of the page runs here, so that the page can stop it. */
import { HandbookError } from "../../../procedures/algol/errors.js";
import { findMachine } from "../../../procedures/machines/index.js";
import { findExamples } from "../../book/contributions.js";
import { verifyExample } from "../../tables/verify.js";
import { convergence } from "./convergence.js";
import { refinement } from "./refinement.js";
import { solveOwn, type OwnProblem } from "./own.js";

export type Message = { progress: string } | { result: unknown } | { error: string };

const send = (message: Message): void => postMessage(message);

const jobs = {
  example: ({ id, machine }: { id: string; machine: string }) =>
    verifyExample(findExamples(id)[0], { machine: findMachine(machine), withTruth: true }),
  own: (problem: OwnProblem) => solveOwn(problem, (progress) => send({ progress })),
  convergence,
  refinement,
};

export type Jobs = typeof jobs;

onmessage = ({ data }: MessageEvent<{ job: keyof Jobs; input: never }>) => {
  try {
    send({ result: jobs[data.job](data.input) });
  } catch (error) {
    const prefix = error instanceof HandbookError ? "" : "internal error: ";
    send({ error: prefix + (error as Error).message });
  }
};
