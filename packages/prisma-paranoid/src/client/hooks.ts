import type { Args } from '../args.ts';
import { ParanoidError } from '../errors.ts';
import { applyMasks } from '../rewrite/mask.ts';
import { operations, planAdditions, planCall } from '../rewrite/plan.ts';
import type { Call } from '../rewrite/plan.ts';
import type { ParanoidModel, Schema } from '../schema/graph.ts';
import { execute } from './execute.ts';
import { argsOf, forward, omitsMarker, requestOf, transactionOf } from './internals.ts';
import type { Client, Hook, Query } from './internals.ts';
import type { Log } from './log.ts';
import { readTags } from './tags.ts';
import type { Tags } from './tags.ts';

/** On a request: the tags that the call began with, which an extension may drop from `args`. */
const firstTags = Symbol('tags');

interface Hooks {
  /** Rewrites a call, at this extension's place among the others. */
  hook: Hook;
  /** Adds what it takes to run beside the other hooks of a query. */
  arrange(hooks: Hook[]): Hook[];
}

export function createHooks(plain: Client, schema: Schema, log: Log): Hooks {
  const omits = (model: ParanoidModel): boolean => omitsMarker(plain, model);
  /** On a request: the call, and the arguments that were sent on for it. */
  const sent = Symbol('sent');

  const rewrite = (query: Query, followed: boolean): Promise<unknown> => {
    const { operation } = query;
    if (!operations.has(operation)) return query.query(query.args);
    const model = schema.get(query.model)!;
    const transaction = transactionOf(query);
    const tagged = readTags(argsOf(query));
    const request = requestOf(query);
    const kept = request[firstTags] as Tags | undefined;
    const { view = kept?.view, intent = kept?.intent } = tagged;
    // Where the package is applied twice, the first that knows the model does the restore.
    if (kept && intent === 'restore' && model.marker) request[firstTags] = { view };
    const batched = transaction?.kind === 'batch';
    const call: Call = { model, operation, args: tagged.args, view, intent, batched };
    const plan = planCall(call, omits);
    // Arguments hold users' data, so they stay out of the log.
    log.debug?.(
      `${model.name}.${operation} runs as ${plan.operation} (${intent ?? view ?? 'live'})`,
    );
    return execute(plain, followed ? noting(query, call) : query, transaction, call, plan);
  };

  const noting = (query: Query, call: Call): Query => ({
    ...query,
    query(args, request = requestOf(query)) {
      request[sent] = [call, args];
      return query.query(args, request);
    },
  });

  // The rewrite cannot just move to the end: an extension may send a query to another client.
  const filterAdditions = (query: Query): Promise<unknown> => {
    const note = requestOf(query)[sent] as [Call, Args] | undefined;
    if (!note) return query.query(query.args);
    const { args, masks } = planAdditions(...note, argsOf(query), omits);
    const mask = masks.length > 0 ? (result: unknown) => applyMasks(result, masks) : undefined;
    return forward(query, query.operation, args, undefined, mask);
  };

  const hook = logged(log, (query) => rewrite(query, false));
  const followed = logged(log, (query) => rewrite(query, true));
  return {
    hook,
    arrange(hooks) {
      const place = hooks.indexOf(hook);
      if (place < 0 || hooks.length === 1) return hooks;
      const [first, ...rest] =
        place === hooks.length - 1
          ? hooks
          : [...hooks.map((other) => (other === hook ? followed : other)), filterAdditions];
      return [keepingTags(first!), ...rest];
    },
  };
}

function keepingTags(first: Hook): Hook {
  return (query) => {
    const tags = readTags(argsOf(query));
    if (tags.view || tags.intent) requestOf(query)[firstTags] = tags;
    return first(query);
  };
}

function logged({ error: report }: Log, hook: Hook): Hook {
  if (!report) return hook;
  return async (query) => {
    try {
      return await hook(query);
    } catch (error) {
      if (error instanceof ParanoidError)
        report(`${query.model}.${query.operation}: ${error.code}`);
      throw error;
    }
  };
}
