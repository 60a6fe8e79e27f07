/** The cases that the first release did not have. What users made for it knows nothing of them. */
import { simplified } from "../../book/order.js";
import type { Verdict } from "../types.js";
import type { Case } from "./case.js";

const NEW_PROBLEMS = ["hermitian-eig"];

/** Parts of the ids of the other cases that have been added. */
const ADDED: string[] = [];

export const isReleased = ({ id, subject }: Case): boolean =>
  !NEW_PROBLEMS.includes(subject) && !ADDED.some((part) => id.includes(part));

/**
 * Whether a port is taken not to know the case's problem. An adapter that answers every problem of
 * its day need never have said "unsupported", and may meet a later one with an error or a crash.
 * That shows on the first case, of order 1. A problem that is asked for by name has no such excuse.
 */
export function isUnknownTo(
  { id, subject }: Case,
  { status, declined }: Verdict,
  only: readonly string[] = [],
): boolean {
  return (
    status === "failed" &&
    !declined &&
    NEW_PROBLEMS.includes(subject) &&
    /\/uniform\/n=1\/seed=\d+$/.test(id) &&
    !only.some((name) => simplified(name) === subject)
  );
}
