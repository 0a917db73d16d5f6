import { readReplicas } from '@prisma/extension-read-replicas';
import { host, paranoid, raw, sql } from './host.ts';

/** The orders of `$extends` that must work. Applying replicas before this extension throws. */
export const stacks = [
  'paranoid',
  'paranoid, replicas',
  'paranoid, security',
  'security, paranoid',
  'paranoid, audit',
  'audit, paranoid',
  'security, paranoid, audit',
  'audit, paranoid, security',
];

/** The calls that the audit extension saw succeed. */
export const audited: string[] = [];

const extensions = {
  paranoid: () => paranoid({ defaultConfig: { cascade: true } }),
  // A second connection to the same database is a replica with no lag.
  replicas: async () => readReplicas({ replicas: [await connection('replica')] }),
  security: (base) => ({
    query: {
      $allModels: {
        async $allOperations({ args, query }) {
          const enter =
            host.provider === 'postgresql'
              ? base.$executeRaw`SELECT set_config('app.tenant', 'ours', TRUE)`
              : base.$queryRaw`SELECT 1`;
          return (await base.$transaction([enter, query(args)]))[1];
        },
      },
    },
  }),
  audit: (base) => ({
    query: {
      $allModels: {
        async $allOperations({ model, operation, args, query }) {
          const result = await query(args);
          await base.shelf.count();
          audited.push(`${model}.${operation}`);
          return result;
        },
      },
    },
  }),
};

const connections = new Map();

/** Connections are shared between tests, because the servers limit their number. */
export async function connection(name: 'replica' | 'app') {
  if (!connections.has(name)) {
    const restricted = name === 'app' && host.provider === 'postgresql';
    if (restricted) await createPolicies();
    connections.set(name, host.connect({}, { pool: 5, ...(restricted && { user: 'app' }) }));
  }
  return connections.get(name);
}

/** The role `app` sees no row unless its transaction has set the tenant. */
async function createPolicies() {
  await sql('CREATE ROLE app LOGIN');
  await sql('GRANT ALL ON ALL TABLES IN SCHEMA public TO app');
  const tables =
    await raw.$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public'`;
  for (const { tablename } of tables) {
    await sql(`ALTER TABLE "${tablename}" ENABLE ROW LEVEL SECURITY`);
    await sql(
      `CREATE POLICY tenant ON "${tablename}" USING (current_setting('app.tenant', TRUE) = 'ours')`,
    );
  }
}

/** A cascading client with these extensions, in this order. */
export async function stack(order: string, given?) {
  const restricted = order.includes('security') && host.provider === 'postgresql';
  const base = given ?? (restricted ? await connection('app') : raw);
  let client = base;
  for (const name of order.split(', ')) client = client.$extends(await extensions[name](base));
  return client;
}
