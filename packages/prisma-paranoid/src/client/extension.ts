import { configure } from '../schema/configure.ts';
import { isParanoid } from '../schema/graph.ts';
import type { ParanoidOptions } from '../schema/options.ts';
import { createHooks } from './hooks.ts';
import { arrangeHooks, checkMetadataIsCurrent, refusesSelfFilter, shortcut } from './internals.ts';
import type { Client } from './internals.ts';
import { createLog, logSetup } from './log.ts';
import { modelMethods } from './methods.ts';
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
    const { hook, arrange } = createHooks(plain, schema, log);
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
    arrangeHooks(extended, arrange);
    if (client === plain) shortcut(extended, plain, hook);
    return extended;
  };
  return extension as ParanoidExtension<Options>;
}

function unextended(client: Client): Client {
  const parent = client.$parent;
  return parent && parent !== client ? unextended(parent) : client;
}
