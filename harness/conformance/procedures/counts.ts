/** Counts of iterations. They are diagnostics: judged if they are sent, and only by their bounds. */
import { worstOf, type Checks } from "../judging/checks.js";
import { label, shown, single } from "../judging/evidence.js";
import { holds } from "../oracles/residuals.js";

/** The check of that name, on a count or a list of them; none if they were left out. */
export function counted(
  check: string,
  result: string,
  sent: number | number[] | undefined,
  least: number,
  most: number,
): Checks {
  if (sent === undefined) return {};
  const counts = [sent].flat();
  const ratios = counts.map((x) => holds(Number.isInteger(x) && x >= least && x <= most));
  const due = least === most ? `${least}` : `${least} to ${Math.floor(most)}`;
  const name = Array.isArray(sent) ? label(result) : () => result;
  return { [check]: worstOf(ratios, (k) => single(name(k), shown(counts[k]), due)) };
}

/** A refinement goes on only while each correction is at most half the last. Twice that many passes leave room to spare. */
export const mostPasses = (eps: number): number => -2 * Math.log2(eps);
