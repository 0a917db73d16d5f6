import { causes } from '../../messages.ts';
import type { Rule } from '../../options.ts';

const DEFAULT_TIMEOUT_MS = 5000;
/** A longer timer would fire at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;
const MAX_TTL_SECONDS = 100 * 365 * 86_400;

export const timeoutRule: Rule = {
  expected: 'a number of milliseconds, or 0 for no limit',
  test: (value) => typeof value === 'number' && value >= 0,
};

export const ttlRule: Rule = {
  expected: 'a number of seconds, above 0 and under 100 years',
  test: (value) => typeof value === 'number' && value > 0 && value < MAX_TTL_SECONDS,
};

/** The `timeout` option in milliseconds, with Infinity for no limit. */
export const resolveTimeout = (timeout: number = DEFAULT_TIMEOUT_MS): number =>
  timeout === 0 || timeout > MAX_TIMER_MS ? Infinity : timeout;

export const ttlInMs = (ttl: number | undefined): number | undefined =>
  ttl && Math.ceil(ttl * 1000);

/** Clients queue commands for as long as their server is down, so silence needs a limit. */
export async function withTimeout<R>(timeout: number, work: Promise<R>): Promise<R> {
  if (timeout === Infinity) return work;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(causes.timedOut(timeout)), timeout);
  });
  try {
    return await Promise.race([work, silence]);
  } finally {
    clearTimeout(timer);
  }
}
