import { DevalueError, parse, stringify } from 'devalue';
import { DSXError } from '../../errors.ts';
import { runtimeErrors } from '../../messages.ts';
import { MAX_BATCH } from '../shared/protocol.ts';
import type { ActionReference } from '../shared/protocol.ts';
import { keyOf } from '../shared/registry.ts';
import { ask, batchField, batchOf, failureOf, now, outcomeOf, unpack } from './batch.ts';
import type { Outcome } from './batch.ts';
import { mounted, noteChange } from './mounted.ts';
import { fieldsOf, isTooLarge, post, routeOf } from './transport.ts';
import type { Query } from './transport.ts';

/**
 * Settles when the server has responded to this tab's latest action. The next action waits for it.
 */
let queue: Promise<unknown> = Promise.resolve();

/** Returns the async function through which client code calls an action. */
export function createAction([id, endpoint, input, name]: ActionReference): (
  ...args: unknown[]
) => Promise<unknown> {
  const owner = { module: { id, endpoint, local: true }, input };
  return async (...args) => {
    // `useActionState` passes the previous state first.
    const data = encode(args.length === 2 ? args[1] : args[0]);
    const field = `"action":{${fieldsOf(owner)},"name":${JSON.stringify(name)},"input":${data}}`;
    const turn = queue.then(() => write(owner, field));
    queue = turn.catch(() => {});
    const { result, shown } = await turn.catch(recover);
    await shown;
    return result;
  };
}

function encode(argument: unknown): string {
  try {
    return stringify(argument instanceof FormData ? fromForm(argument) : argument);
  } catch (cause) {
    if (!(cause instanceof DevalueError)) throw cause;
    const message = runtimeErrors.inputNotData(cause.path, cause.message);
    throw new DSXError('DSX_CROSSING', message, { cause });
  }
}

/** Converts a form to an object. A field name that occurs more than once becomes an array. */
function fromForm(form: FormData): object {
  const fields = new Map<string, string[]>();
  for (const [name, value] of form) {
    if (typeof value !== 'string') {
      throw new DSXError('DSX_CROSSING', runtimeErrors.fileUpload(name));
    }
    if (!fields.has(name)) fields.set(name, []);
    fields.get(name)!.push(value);
  }
  return Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

/**
 * Sends an action, and asks for the mounted components' new values in the same request. `shown`
 * resolves when those values are on the page.
 */
async function write(
  owner: Query,
  field: string,
): Promise<{ result: unknown; shown: Promise<unknown> }> {
  const distinct = new Map(
    [...mounted].map(({ query }) => [keyOf(query.module, query.input), query]),
  );
  const queries = [...distinct.values()]
    .filter((query) => routeOf(query) === routeOf(owner))
    .slice(0, MAX_BATCH);
  const sentAt = now();
  let reply = await post(owner, `${field},${batchField(queries)}`, 'write');
  // The server ran nothing, so retry with the action alone, which may fit within the limit.
  if (isTooLarge(reply) && queries.length > 0) {
    reply = await post(owner, `${field},"batch":[]`, 'write');
  }
  const { answers, result } = batchOf(reply, 'write');

  const outcomes = new Map<string, Outcome>();
  for (const [index, answer] of answers.entries()) {
    const { module, input } = queries[index]!;
    outcomes.set(
      keyOf(module, input),
      outcomeOf(() => unpack(answer, reply)),
    );
  }
  noteChange();
  const updates = [...mounted].map((each) => {
    // A request that overlapped the action may hold data from before the write.
    each.ignoreEarlierAnswers();
    const outcome = outcomes.get(keyOf(each.query.module, each.query.input));
    const isCurrent = outcome && each.askedAt < sentAt;
    return isCurrent ? each.offer({ ...outcome, sentAt: now() }) : each.load();
  });
  return { result: parse(result!) as unknown, shown: Promise.all(updates) };
}

function recover(thrown: unknown): Promise<never> {
  const failure = failureOf(thrown);
  if ('redirect' in failure) return leave(failure.redirect);
  // The action may have written before it failed, so fetch the values again. Ignore failed fetches,
  // so that the page and its forms stay if the network is down.
  noteChange();
  for (const each of mounted) {
    void ask(each.query).then((answer) => ('payload' in answer ? each.offer(answer) : undefined));
  }
  throw failure.error;
}

/**
 * Follows a redirect with a full page load, because it may have set another user's cookies. The
 * action stays pending until the page unloads.
 */
function leave(target: string): Promise<never> {
  const { href, hash } = new URL(target, location.href);
  const staysOnPage = hash !== '' && href.split('#')[0] === location.href.split('#')[0];
  // The Back button could restore this page with the action still pending, so reload it in that
  // case.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
  location.assign(href);
  if (staysOnPage) location.reload();
  return new Promise(() => {});
}
