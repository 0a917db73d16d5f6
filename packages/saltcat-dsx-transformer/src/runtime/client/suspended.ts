import { keyOf } from '../shared/registry.ts';
import { enqueue, flush } from './batch.ts';
import type { Answer } from './batch.ts';
import type { Query } from './transport.ts';

// React keeps no state for a render that suspends, and does not say when it abandons one. So the
// answers for such renders are kept here. They are dropped as soon as they might be out of date.
// Last seen in React 19.3. This cache can go once React offers one for each render in the browser.

/**
 * How long answers are kept for React to show, once no request is open. React delays a commit by up
 * to 300 ms.
 */
const GRACE = 1000;

/**
 * React renders in slices of 5 ms. After a longer pause, it has reached every component that it is
 * going to render.
 */
const RENDER_PAUSE = 6;

/**
 * When a list's rows each have server code, React 19 stops at the first row that suspends. It
 * renders the others only after it commits the fallback, which it delays by up to 300 ms. Without
 * this pause, a fast server would get a separate request for each row. Last seen in React 19.3. The
 * pause can go once React renders the siblings at once, as React 18 does.
 */
const SIBLING_PAUSE = 350;

interface Waiting {
  id: string;
  promise: Promise<void>;
  answer?: Answer;
}

const waiting = new Map<string, Waiting>();
let open = 0;
let expiry: ReturnType<typeof setTimeout> | undefined;
let scheduled: { timer: ReturnType<typeof setTimeout>; pause: number } | undefined;

/** Returns the answer to a query, or throws a promise for React to wait on. */
export function suspendFor(query: Query): Exclude<Answer, { redirect: string }> {
  const key = keyOf(query.module, query.input);
  const known = waiting.get(key);
  // React has come back to this component, and now goes on to its siblings.
  if (known && !known.answer && scheduled?.pause === SIBLING_PAUSE) flushAfter(RENDER_PAUSE);
  const entry = known ?? start(key, query);
  const { answer } = entry;
  if (!answer) throw entry.promise;
  if ('redirect' in answer) {
    // Redirect during the render, and not when the answer arrives. Only a render proves that the
    // page is still wanted.
    location.replace(answer.redirect);
    entry.answer = undefined;
    entry.promise = new Promise(() => {});
    throw entry.promise;
  }
  // An error boundary that tries again must get a new answer.
  if ('error' in answer) setTimeout(() => open === 0 && waiting.delete(key));
  return answer;
}

function start(key: string, query: Query): Waiting {
  const { id } = query.module;
  const isNextRow =
    !scheduled && [...waiting.values()].some((each) => each.id === id && each.answer);
  flushAfter(isNextRow ? SIBLING_PAUSE : RENDER_PAUSE);
  open++;
  clearTimeout(expiry);
  const entry: Waiting = {
    id,
    promise: enqueue(query).then((answer) => {
      entry.answer = answer;
      if (--open === 0) expiry = setTimeout(forgetSuspended, GRACE);
    }),
  };
  waiting.set(key, entry);
  return entry;
}

function flushAfter(pause: number): void {
  clearTimeout(scheduled?.timer);
  const send = (): void => {
    scheduled = undefined;
    flush();
  };
  scheduled = { timer: setTimeout(send, pause), pause };
}

/**
 * Drops an answer once a component has mounted with it, so that the next component sends its own
 * request.
 */
export function claimSuspended({ module, input }: Query): void {
  waiting.delete(keyOf(module, input));
}

/** Drops all kept answers. A render that is still waiting will ask again. */
export function forgetSuspended(): void {
  waiting.clear();
}
