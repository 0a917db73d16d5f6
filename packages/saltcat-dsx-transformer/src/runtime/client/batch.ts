import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { MAX_BATCH } from '../shared/protocol.ts';
import type { BatchReply } from '../shared/protocol.ts';
import { isWebAddress, redirectTarget } from '../shared/redirect.ts';
import { keyOf } from '../shared/registry.ts';
import { bodyOf, fieldsOf, post, routeOf } from './transport.ts';
import type { Query, Reply } from './transport.ts';

export type Outcome = { payload: string } | { error: unknown } | { redirect: string };

/** `sentAt` is the value of `now()` when the request was sent. */
export type Answer = Outcome & { sentAt: number };

let clock = 0;

/** Returns a counter that increases on each call. It orders events, and is not a time. */
export function now(): number {
  return ++clock;
}

interface Unsent extends Query {
  listeners: ((answer: Answer) => void)[];
}

const unsent = new Map<string, Unsent>();

/**
 * Asks for a payload in the batch that is sent at the end of this tick. It never shares a request
 * that has already been sent.
 */
export function ask(query: Query): Promise<Answer> {
  void Promise.resolve().then(flush);
  return enqueue(query);
}

/** Adds a query to the batch that the next `flush` sends. */
export function enqueue({ module, input }: Query): Promise<Answer> {
  const key = keyOf(module, input);
  if (!unsent.has(key)) unsent.set(key, { module, input, listeners: [] });
  return new Promise((resolve) => unsent.get(key)!.listeners.push(resolve));
}

export function flush(): void {
  const byRoute = new Map<string, Unsent[]>();
  for (const query of unsent.values()) {
    const route = routeOf(query);
    if (!byRoute.has(route)) byRoute.set(route, []);
    byRoute.get(route)!.push(query);
  }
  unsent.clear();
  for (const queries of byRoute.values()) {
    while (queries.length > 0) void send(queries.splice(0, MAX_BATCH));
  }
}

async function send(queries: Unsent[]): Promise<void> {
  const first = queries[0]!;
  const sentAt = now();
  let read: (index: number) => string;
  try {
    const isSingle = queries.length === 1;
    const reply = await post(first, isSingle ? fieldsOf(first) : batchField(queries), 'read');
    if (reply.response.status === 413 && !isSingle) {
      // The batch was too large. Only the server knows its limit, so split the batch in half and
      // retry.
      void send(queries.splice(0, queries.length / 2));
      return void send(queries);
    }
    let batch: BatchReply | undefined;
    read = (index) => {
      if (isSingle) return bodyOf(reply, '[');
      batch ??= batchOf(reply, 'read');
      return unpack(batch.answers[index]!, reply);
    };
  } catch (error) {
    read = () => {
      throw error;
    };
  }
  for (const [index, { listeners }] of queries.entries()) {
    const answer = { ...outcomeOf(() => read(index)), sentAt };
    for (const listener of listeners) listener(answer);
  }
}

export function batchField(queries: Query[]): string {
  return `"batch":[${queries.map((query) => `{${fieldsOf(query)}}`).join(',')}]`;
}

export function batchOf(reply: Reply, purpose: 'read' | 'write'): BatchReply {
  return JSON.parse(bodyOf(reply, '{"answers":', purpose)) as BatchReply;
}

/**
 * Returns the payload of one component in a batch. Throws what a separate request for it would have
 * thrown.
 */
export function unpack(answer: BatchReply['answers'][number], { endpoint }: Reply): string {
  if (typeof answer === 'string') return answer;
  const { body, ...init } = answer;
  return bodyOf({ endpoint, response: new Response(body || null, init), text: body }, '[');
}

export function outcomeOf(read: () => string): Outcome {
  try {
    return { payload: read() };
  } catch (error) {
    return failureOf(error);
  }
}

export function failureOf(error: unknown): { error: unknown } | { redirect: string } {
  const redirect = redirectTarget(error);
  if (redirect === undefined) return { error };
  if (isWebAddress(redirect)) return { redirect };
  return { error: new DSXError('DSX_FETCH', runtimeErrors.badRedirect(redirect)) };
}
