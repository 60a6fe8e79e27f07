/**
 * The seconds that an action takes: the lesser of the time elapsed and the processor time. Other
 * processes lengthen the first, and the engine's own background threads the second.
 */
export function timed(action: () => void): number {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  action();
  const elapsed = (performance.now() - start) / 1e3;
  const { user, system } = process.cpuUsage(usage);
  return Math.min(elapsed, (user + system) / 1e6);
}

export function duration(seconds: number): string {
  const [x, unit] = seconds < 1 ? [seconds * 1e3, "ms"] : [seconds, "s"];
  return `${Number(x.toPrecision(3))} ${unit}`;
}

export const verdict = (target: string, met: boolean): string =>
  `${target}: ${met ? "met" : "**missed**"}`;
