import { ParanoidError } from '../errors.ts';
import { operations, planCall } from '../rewrite/plan.ts';
import type { Call } from '../rewrite/plan.ts';
import { configure } from '../schema/configure.ts';
import { isParanoid } from '../schema/graph.ts';
import type { ParanoidModel, Schema } from '../schema/graph.ts';
import type { ParanoidOptions } from '../schema/options.ts';
import { execute } from './execute.ts';
import {
  argsOf,
  checkMetadataIsCurrent,
  omitsMarker,
  refusesSelfFilter,
  shortcut,
  transactionOf,
} from './internals.ts';
import type { Client, Query } from './internals.ts';
import { createLog, logSetup } from './log.ts';
import type { Log } from './log.ts';
import { modelMethods } from './methods.ts';
import { readTags } from './tags.ts';
import type { ParanoidExtension } from './types.ts';
import { createView } from './views.ts';

/** Soft delete for a Prisma client: `new PrismaClient().$extends(prismaParanoid({ ... }))`. */
export function prismaParanoid<const Options extends ParanoidOptions>(
  options: Options,
): ParanoidExtension<Options> {
  const schema = configure(options);
  const log = createLog(options.log);
  logSetup(log, schema);

  const models = [...schema.values()];
  const names = new Set(models.flatMap(({ name, delegate }) => [name, delegate]));

  const extension = (client: Client): unknown => {
    checkMetadataIsCurrent(client, schema);
    const methods = models
      .filter(isParanoid)
      .map((model) => [model.delegate, modelMethods(model, refusesSelfFilter(client))]);
    const plain = unextended(client);
    const hook = queryHook(plain, schema, log);
    const extended = client.$extends({
      name: 'prisma-paranoid',
      model: Object.fromEntries(methods),
      client: {
        $withDeleted(this: Client) {
          return createView(this, 'withDeleted', names);
        },
        $onlyDeleted(this: Client) {
          return createView(this, 'onlyDeleted', names);
        },
      },
      query: { $allModels: { $allOperations: hook } },
    });
    if (client === plain) shortcut(extended, plain, hook);
    return extended;
  };
  return extension as ParanoidExtension<Options>;
}

function unextended(client: Client): Client {
  const parent = client.$parent;
  return parent && parent !== client ? unextended(parent) : client;
}

function queryHook(plain: Client, schema: Schema, log: Log): (query: Query) => Promise<unknown> {
  const omits = (model: ParanoidModel): boolean => omitsMarker(plain, model);
  const run = (query: Query): Promise<unknown> => {
    const { operation } = query;
    if (!operations.has(operation)) return query.query(query.args);
    const model = schema.get(query.model)!;
    const transaction = transactionOf(query);
    const { args, view, intent } = readTags(argsOf(query));
    const batched = transaction?.kind === 'batch';
    const call: Call = { model, operation, args, view, intent, batched };
    const plan = planCall(call, omits);
    // Arguments hold users' data, so they stay out of the log.
    log.debug?.(
      `${model.name}.${operation} runs as ${plan.operation} (${intent ?? view ?? 'live'})`,
    );
    return execute(plain, query, transaction, call, plan);
  };
  if (!log.error) return run;
  return async (query) => {
    try {
      return await run(query);
    } catch (error) {
      if (error instanceof ParanoidError)
        log.error!(`${query.model}.${query.operation}: ${error.code}`);
      throw error;
    }
  };
}
