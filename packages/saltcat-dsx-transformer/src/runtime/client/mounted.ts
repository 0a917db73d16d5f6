import { ask, now } from './batch.ts';
import type { Answer } from './batch.ts';
import { forgetSuspended } from './suspended.ts';
import type { Query } from './transport.ts';

/**
 * How long to wait for an answer to appear on the page. React delays the commit of a hidden or
 * suspended tree, possibly for ever.
 */
const COMMIT_LIMIT = 1000;

export type Showable = Exclude<Answer, { redirect: string }>;

/** The components that are on the page. */
export const mounted: Set<Subscription> = new Set();

/**
 * `changedAt` is the value of `now()` at the last action or `refresh()`. `hasNavigated` is true
 * once the user has left the page that the server sent.
 */
export const freshness: { changedAt: number; hasNavigated: boolean } = {
  changedAt: 0,
  hasNavigated: false,
};

/** Connects one mounted component to one query. It never replaces an answer with an older one. */
export class Subscription {
  readonly query: Query;
  /** The value of `now()` at its last request. Until then, the value when it mounted. */
  askedAt: number = now();
  readonly #deliver: (answer: Showable) => void;
  /** Answers to requests that were sent before this time are ignored. */
  #since = now();
  #refreshes = 0;
  #shownAt = 0;
  readonly #waiters = new Set<() => void>();

  /** `shown` is what the component already has for this query. */
  constructor(query: Query, shown: Answer | undefined, deliver: (answer: Showable) => void) {
    this.query = query;
    this.#deliver = deliver;
    mounted.add(this);
    if (!shown || shown.sentAt < freshness.changedAt) void this.load();
  }

  async load(): Promise<void> {
    this.askedAt = now();
    await this.offer(await ask(this.query));
  }

  async refresh(): Promise<void> {
    // If an earlier refresh is still running, accept its answer. Otherwise, polling faster than the
    // network responds would never show anything.
    if (this.#refreshes++ === 0) this.ignoreEarlierAnswers();
    this.askedAt = now();
    const answer = await ask(this.query);
    this.#refreshes--;
    await this.offer(answer);
  }

  ignoreEarlierAnswers(): void {
    this.#since = now();
  }

  /** Shows the answer unless it is outdated. Resolves when it, or a later one, is on the page. */
  async offer(answer: Answer): Promise<void> {
    if (!mounted.has(this)) return;
    if (answer.sentAt > this.#since) {
      this.#since = answer.sentAt;
      // Use `replace`, so that the Back button skips this page, as it does after an HTTP redirect.
      if ('redirect' in answer) return location.replace(answer.redirect);
      this.#deliver(answer);
    }
    // In a test, React commits only once the callback of `act` has resolved.
    if (!Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT')) await this.#untilShown(answer);
  }

  markShown({ sentAt }: Answer): void {
    this.#shownAt = sentAt;
    for (const check of this.#waiters) check();
  }

  close(): void {
    mounted.delete(this);
    for (const check of this.#waiters) check();
  }

  #untilShown({ sentAt }: Answer): Promise<void> {
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        this.#waiters.delete(check);
        resolve();
      };
      const check = (): void => {
        if (this.#shownAt >= sentAt || !mounted.has(this)) finish();
      };
      const timer = setTimeout(finish, COMMIT_LIMIT);
      this.#waiters.add(check);
      check();
    });
  }
}

/**
 * Records that data has changed. A component that mounts with an earlier answer then fetches a new
 * one.
 */
export function noteChange(): void {
  freshness.changedAt = now();
  forgetSuspended();
}

/** Listens for navigation through the Navigation API, which works with every router. */
export function watchNavigation(): void {
  const { navigation } = globalThis as { navigation?: EventTarget };
  navigation?.addEventListener('currententrychange', (event) => {
    const type: unknown = Reflect.get(event, 'navigationType');
    if (type !== 'push' && type !== 'traverse') return;
    freshness.hasNavigated = true;
    forgetSuspended();
  });
}

/**
 * Fetches the server values of all mounted components again, and resolves when the new values are
 * on the page. Call it after a write that was not an action.
 *
 * It does not reject. If a fetch fails, the error goes to that component's error boundary.
 *
 * @example
 * ```js
 * import { refresh } from 'saltcat-dsx-transformer/client';
 *
 * async function rename(name) {
 *   await fetch('/api/name', { method: 'POST', body: name });
 *   await refresh();
 * }
 * ```
 */
export async function refresh(): Promise<void> {
  noteChange();
  await Promise.all([...mounted].map((each) => each.refresh()));
}
