/** The cases that the first release did not have. What users made for it knows nothing of them. */
import { simplified } from "../../book/order.js";
import type { Verdict } from "../types.js";
import type { Case } from "./case.js";

const NEW_PROBLEMS = ["hermitian-eig"];

/** Parts of the ids of the other cases that have been added. A test holds the rest to what they were. */
// prettier-ignore
const ADDED = [
  "/special/the-limit-on-iterations", "/special/corrections-that-just-halve", "/special/pivoting-for-",
  "/special/two-right-sides", "/special/a-dense-spectrum", "/special/back-substitution-",
  "/special/error-estimates-", "ratqr/special/a-", "/special/irregular-end-with-", "/special/a-bulge-",
  "/special/mixed-parts", "/special/a-norm-", "/special/a-residual-that-", "/special/a-largest-element-",
  "/special/a-zero-in-the-row-", "/special/a-light-", "/special/two-zero-variables-", "-a-tiny-pivot",
  "/special/a-second-iteration-", "/special/a-shift-beside-",
  "/erratum/I/6:defective-root", "/erratum/II/12:slow-pairs", "/erratum/II/18:small-block",
  ":by-", "/example/I/5:table-3-matrix/", "/example/II/10:table-4/", "/example/II/11:back/",
  "/example/Francis:first-method/", "bisect/example/II/8:", "balance/example/II/14:table-3-balanced/",
];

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
