import { contributions } from "../../harness/book/contributions.js";
import { call } from "./calls.js";

/** The reply to a defect's recorded input. */
export function provoke(id, options = {}) {
  const { input } = contributions.flatMap(({ defects }) => defects).find((d) => d.id === id);
  return call(input.procedure, input.args, {
    machine: input.machine,
    ...input.options,
    ...options,
  });
}
