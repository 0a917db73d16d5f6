import { errors } from '../messages.ts';
import { checkPrecision, configure } from '../schema/configure.ts';
import { isParanoid } from '../schema/graph.ts';
import type { Schema } from '../schema/graph.ts';
import type { ParanoidOptions } from '../options.ts';
import type { ParanoidClient } from './client-types.ts';
import { createHooks } from './hooks.ts';
import { checkMetadataIsCurrent, isClient, providerOf, watchExtensions } from './internals.ts';
import type { Client } from './internals.ts';
import { createLog, logSetup } from './log.ts';
import type { Log } from './log.ts';
import { modelMethods } from './methods.ts';
import type { AbsentName, PresentRelation } from './relation-types.ts';
import { adaptReplicas, hasReplicas } from './replicas.ts';
import type { ParanoidExtension, ParanoidName } from './types.ts';
import { visibilityMethod } from './visibility.ts';

/**
 * Returns a Prisma client extension that adds soft delete. `delete` then marks a row, and queries
 * other than raw SQL ignore marked rows. On Prisma 7, `withParanoid` has more exact types.
 *
 * Throws a `ParanoidError` if an option or the metadata is wrong. `$extends` throws one if the
 * metadata is older than the client.
 *
 * @example
 * const prisma = base.$extends(prismaParanoid({ metadata, auto: true, hideOrphans: true }));
 * await prisma.post.delete({ where: { id: 1 } }); // sets deletedAt
 */
export function prismaParanoid<const Options extends ParanoidOptions>(
  options: Options,
): ParanoidExtension<Options> {
  const schema = configure(options);
  const log = createLog(options);
  logSetup(log, schema);
  const extension = (client: Client): unknown => extend(client, schema, log);
  return extension as ParanoidExtension<Options>;
}

/**
 * Returns a client with soft delete, as `base.$extends(prismaParanoid(options))` does. Its types
 * also show that a required relation is `null` if the related row is deleted. Those types need
 * Prisma 7.
 *
 * Throws a `ParanoidError` if `base` is not a Prisma client, if an option is wrong, or if the
 * metadata is wrong or older than the client.
 *
 * @example
 * const prisma = withParanoid(base, { metadata, auto: true, hideOrphans: true });
 * await prisma.post.delete({ where: { id: 1 } }); // sets deletedAt
 */
export function withParanoid<
  Base extends { $extends: unknown },
  const Options extends ParanoidOptions,
>(
  base: Base,
  options: Options,
): ParanoidClient<Base, ParanoidName<Options>, AbsentName<Options>, PresentRelation<Options>> {
  const client: unknown = base;
  if (!isClient(client) || typeof client.$extends !== 'function') throw errors.notAClient(base);
  const extended: unknown = client.$extends(prismaParanoid(options));
  return extended as ParanoidClient<
    Base,
    ParanoidName<Options>,
    AbsentName<Options>,
    PresentRelation<Options>
  >;
}

function extend(client: Client, schema: Schema, log: Log): Client {
  checkMetadataIsCurrent(client, schema);
  checkPrecision(schema, providerOf(client));
  if (hasReplicas(client as unknown)) throw errors.replicasFirst();

  // Make a separate client for inner queries. NestJS services often call
  // `Object.assign(base, base.$extends(...))`, which replaces the models of the base client.
  const plain = unextended(client).$extends({});
  const { hook, arrange } = createHooks(plain, schema, log);
  const models = [...schema.values()].filter(isParanoid);
  const extended = client.$extends({
    name: 'prisma-paranoid',
    model: Object.fromEntries(models.map((model) => [model.delegate, modelMethods(model)])),
    client: {
      $withDeleted: visibilityMethod('withDeleted'),
      $onlyDeleted: visibilityMethod('onlyDeleted'),
    },
    query: { $allModels: { $allOperations: hook } },
  });
  watchExtensions(extended, arrange, (later) =>
    adaptReplicas(later, (replica) => extend(replica, schema, log)),
  );
  return extended;
}

function unextended(client: Client): Client {
  const parent = client.$parent;
  return parent && parent !== client ? unextended(parent) : client;
}
