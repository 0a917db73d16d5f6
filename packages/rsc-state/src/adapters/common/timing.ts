import { causes } from '../../messages.ts';

const DEFAULT_TIMEOUT_MS = 5000;
/** The longest delay that `setTimeout` supports. A longer timer would fire at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

/** The `timeout` option in milliseconds, with Infinity for no limit. */
export const resolveTimeout = (timeout: number = DEFAULT_TIMEOUT_MS): number =>
  timeout === 0 || timeout > MAX_TIMER_MS ? Infinity : timeout;

export const ttlInMs = (ttl: number | undefined): number | undefined =>
  ttl && Math.ceil(ttl * 1000);

/**
 * Rejects if `work` takes longer than `timeout`. Database clients queue commands for as long as
 * their server is down, so a call could otherwise hang.
 */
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
