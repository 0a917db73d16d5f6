import type { Args } from '../args.ts';
import { ParanoidError } from '../errors.ts';
import { advice, errors, logWarnings } from '../messages.ts';
import { countOrderOf } from '../rewrite/count-order.ts';
import { operations, planAdditions, planCall, reads } from '../rewrite/plan.ts';
import type { Call, Plan } from '../rewrite/plan.ts';
import { canBeAbsent, placeOf } from '../schema/graph.ts';
import type { Schema } from '../schema/graph.ts';
import { chooseSteps } from '../steps/choose.ts';
import { guardedRelations } from '../steps/prunable.ts';
import { adviseOn } from './advice.ts';
import { makeInteractive } from './batch.ts';
import { execute, send } from './execute.ts';
import {
  argsOf,
  omitsOf,
  rejectsUndefined,
  renameCall,
  requestOf,
  transactionOf,
} from './internals.ts';
import type { Client, Hook, Query } from './internals.ts';
import type { Log } from './log.ts';
import { isRouter } from './replicas.ts';
import { createReporter } from './report.ts';
import { readTags, stepsTag, unfilteredTag, without } from './tags.ts';
import type { Tags } from './tags.ts';

/** The key under which a request stores its first tags. An extension may drop them from `args`. */
const firstTags = Symbol('tags');

interface Hooks {
  /** Rewrites a call and runs it. It is used if no other extension's hook comes after it. */
  hook: Hook;
  /** Takes the hooks that a query will pass through, and adds ours before and after the others. */
  arrange: (hooks: Hook[]) => Hook[];
}

type Proceed = (query: Query, call: Call, plan: Plan) => Promise<unknown>;

/**
 * A call is rewritten at this extension's position in the order of `$extends`, because a later
 * extension may send it to another client. It is run after all extensions, so that none of them
 * runs inside its transaction.
 */
export function createHooks(plain: Client, schema: Schema, log: Log): Hooks {
  const context = { omits: omitsOf(plain), warn: log.warnOnce };
  const reporter = log.report && createReporter(schema, context, log.report);
  /** The key under which a request stores its call and plan, for the last hook. */
  const planned = Symbol('planned');

  const rewriting = (proceed: Proceed): Hook =>
    logged(log, (query) => {
      if (!operations.has(query.operation)) return query.query(query.args);
      const call = readCall(schema, query);
      // Report mode still rewrites calls that use the added methods. Without its filter,
      // `$onlyDeleted().post.forceDeleteMany()` would destroy every post.
      if (reporter && !call.visibility && !call.intent) {
        reporter(call);
        return query.query(call.args);
      }
      const plan = planCall(call, context);
      // Arguments contain users' data, so they are not logged.
      const mode = call.intent ?? call.visibility ?? 'live';
      log.debug?.(`${call.model.name}.${call.operation} runs as ${plan.operation} (${mode})`);
      return withAdvice(proceed(query, call, plan), call, plan);
    });

  const passOn = (later: Hook[]): Hook => {
    const routed = later.some(isRouter);
    return rewriting((query, call, plan) => {
      requestOf(query)[planned] = [call, plan];
      const transaction = transactionOf(query);
      const hasSteps = chooseSteps(call, plan) !== undefined;
      if (hasSteps && transaction?.kind === 'batch') makeInteractive(plain, transaction);
      if (!reads.has(call.operation)) {
        // `prune` has already checked its rows' dates. If there are no children to check, its steps
        // only repeat that check, so a later extension may send the delete to another client.
        const optional = call.pruneBefore && guardedRelations(call.model).length === 0;
        return hasSteps && !optional
          ? sendToLastHook(query, call, plan)
          : send(query, plan, plan.args);
      }
      if (call.visibility && routed && !rejectsUndefined(plain)) {
        plan.args[unfilteredTag] = undefined;
      }
      // A read that goes to a replica never reaches the last hook, so its look-ups run here.
      if (!routed || transaction) return send(query, plan, plan.args);
      if (later.length > 1) keepOrder(call, plan);
      return execute(plain, query, call, plan);
    });
  };

  const last: Hook = (query) => {
    const note = requestOf(query)[planned] as [Call, Plan] | undefined;
    if (!note) return query.query(query.args);
    const [call, first] = note;
    const args = without(stepsTag, argsOf(query));
    const plan = planAdditions(call, first, args);
    return execute(plain, query, call, { ...plan, operation: query.operation });
  };

  const hook = rewriting((query, call, plan) => execute(plain, query, call, plan));
  return {
    hook,
    arrange(hooks) {
      const place = hooks.indexOf(hook);
      if (place < 0 || hooks.length === 1) return hooks;
      const later = hooks.slice(place + 1);
      const own = later.length > 0 ? [passOn(later), ...later, last] : [hook];
      const [first, ...rest] = [...hooks.slice(0, place), ...own];
      return [keepingTags(first!), ...rest];
    },
  };
}

/** Explains "not found" (P2025) and "not unique" (P2002) where soft delete is a likely cause. */
function withAdvice(result: Promise<unknown>, call: Call, plan: Plan): Promise<unknown> {
  const { model, operation, intent } = call;
  const { notFoundAdvice } = plan.writes;
  if (notFoundAdvice) return adviseOn('P2025', result, notFoundAdvice);
  if (intent === 'restore') return adviseOn('P2025', result, advice.nothingToRestore(model.name));
  if (operation.startsWith('create') && canBeAbsent(model)) {
    return adviseOn('P2002', result, advice.keyMayBeInTrash(model.name));
  }
  return result;
}

/**
 * Leaves an order by count to the database, and warns. A later extension may still narrow the
 * filter, so a page that is chosen now could be the wrong one.
 */
function keepOrder({ model, operation, visibility }: Call, plan: Plan): void {
  const order = visibility ? undefined : countOrderOf(model, operation, plan.args);
  if (!order) return;
  plan.keepsOrder = true;
  plan.writes.context.warn(logWarnings.sortsElsewhere(placeOf(order.relation)));
}

function readCall(schema: Schema, query: Query): Call {
  const model = schema.get(query.model)!;
  const request = requestOf(query);
  const tagged = readTags(argsOf(query));
  const kept = request[firstTags] as Tags | undefined;
  const { intent = kept?.intent, pruneBefore = kept?.pruneBefore } = tagged;
  const forwarded = unfilteredTag in tagged.args && tagged.args[unfilteredTag] === undefined;
  const visibility =
    tagged.visibility ?? kept?.visibility ?? (forwarded ? 'withDeleted' : undefined);
  // If the extension is applied twice, only the first copy that has a marker for the model
  // restores.
  if (kept && intent === 'restore' && model.marker) request[firstTags] = { visibility };

  const call = {
    model,
    operation: query.operation,
    args: tagged.args,
    visibility,
    intent,
    pruneBefore,
  };
  if (intent) renameCall(query, nameOf(call));
  return call;
}

/** The call as its caller wrote it, such as `post.restoreMany`. */
function nameOf({ model, operation, intent, pruneBefore }: Call): string {
  if (!intent) return `${model.delegate}.${operation}`;
  if (pruneBefore) return `${model.delegate}.prune`;
  const method = intent === 'force' ? 'forceDelete' : 'restore';
  return `${model.delegate}.${method}${operation.endsWith('Many') ? 'Many' : ''}`;
}

/**
 * Passes on a write that needs several queries. If it goes to another client, Prisma 5.22 to 7.10
 * reject the tag with "Unknown argument `$paranoidSteps`", and that is turned into a clearer error.
 * If Prisma's wording changes, the write is still rejected.
 */
async function sendToLastHook(query: Query, call: Call, plan: Plan): Promise<unknown> {
  const args: Args = { ...plan.args, [stepsTag]: true };
  try {
    return await send(query, plan, args);
  } catch (error) {
    const rejected = error instanceof Error && error.message.includes(`argument \`${stepsTag}\``);
    throw rejected ? errors.sentElsewhere(nameOf(call)) : error;
  }
}

function keepingTags(first: Hook): Hook {
  return (query) => {
    const tags = readTags(argsOf(query));
    if (tags.visibility || tags.intent) requestOf(query)[firstTags] = tags;
    return first(query);
  };
}

function logged({ error: report }: Log, hook: Hook): Hook {
  if (!report) return hook;
  return async (query) => {
    try {
      return await hook(query);
    } catch (error) {
      if (error instanceof ParanoidError) {
        report(`${query.model}.${query.operation}: ${error.code}`);
      }
      throw error;
    }
  };
}
