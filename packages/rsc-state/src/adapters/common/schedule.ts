const HOUR_MS = 3_600_000;
const MAX_NAMES = 1000;

/**
 * Returns true if a clean-up is due. One is due on the first call, and then after each interval or
 * each hour, whichever is shorter.
 */
export type Schedule = (name: string, interval?: number) => boolean;

/** A user store creates an adapter for each request, so a schedule must outlive the adapters. */
export function createSchedule(): Schedule {
  const lastRuns = new Map<string, number>();
  return (name, interval = HOUR_MS) => {
    const now = performance.now();
    if (now - (lastRuns.get(name) ?? -Infinity) < Math.min(interval, HOUR_MS)) return false;
    lastRuns.delete(name);
    lastRuns.set(name, now);
    if (lastRuns.size > MAX_NAMES) lastRuns.delete(lastRuns.keys().next().value!);
    return true;
  };
}
