import { createRequire } from 'node:module';
import { join } from 'node:path';
import { startPostgres } from '../../../../scripts/testing/postgres.ts';
import { fixture, generate, homeOf, majorOf } from './generate.ts';
import type { Version } from './generate.ts';
import { startMariadb } from './mariadb.ts';

export type Provider = 'sqlite' | 'postgresql' | 'mysql';

/**
 * Returns the SQL for the fixture's tables. Prisma's wasm schema engine does not support MySQL, so
 * its SQL is converted from PostgreSQL's.
 */
function statements(provider: Provider, tables?: string) {
  let sql = tables ?? fixture(provider === 'sqlite' ? 'sqlite.sql' : 'postgresql.sql');
  if (provider === 'sqlite') sql = sql.replaceAll('TIMESTAMP(3)', 'DATETIME');
  if (provider === 'mysql') {
    sql = sql
      .replace(/CREATE SCHEMA.*/, '')
      .replaceAll('"', '`')
      .replaceAll('TEXT', 'VARCHAR(191)')
      .replaceAll('TIMESTAMP', 'DATETIME')
      .replaceAll('JSONB', 'JSON');
  }
  return sql.split(';').filter((statement) => statement.trim());
}

async function startDatabase(provider: Provider, version: Version, folder: string) {
  const require = createRequire(join(homeOf(version), 'package.json'));
  if (provider === 'postgresql') {
    const { port, stop } = await startPostgres();
    const { PrismaPg } = require('@prisma/adapter-pg');
    const options = '-c synchronous_commit=off';
    const adapter = ({ user = 'postgres', pool = 10 }) =>
      new PrismaPg({ host: '127.0.0.1', port, user, database: 'postgres', max: pool, options });
    return { adapter, stop };
  }
  if (provider === 'mysql') {
    const { config, stop } = await startMariadb();
    const { PrismaMariaDb } = require('@prisma/adapter-mariadb');
    const adapter = ({ pool = 10 }) =>
      new PrismaMariaDb({ ...config, connectionLimit: pool, acquireTimeout: 60_000 });
    return { adapter, stop };
  }
  const config = { url: `file:${join(folder, 'test.db')}` };
  const { PrismaLibSql, PrismaLibSQL } = require('@prisma/adapter-libsql');
  const adapter = () =>
    version === 5
      ? new PrismaLibSQL(require('@libsql/client').createClient(config))
      : new (PrismaLibSql ?? PrismaLibSQL)(config);
  return { adapter, stop: async () => {} };
}

/** The only Prisma 5 engine on npm is the wasm one, which expects a bundler to load it. */
const wasmLoader = `import { readFileSync } from 'node:fs';
const bytes = readFileSync(new URL('./query_engine_bg.wasm', import.meta.url));
export default Promise.resolve({ default: new WebAssembly.Module(bytes) });`;

/** A generated client for the fixture, on an empty database of its own. */
export async function openDatabase(
  provider: Provider,
  version: Version,
  client = '',
  models?: string,
  tables?: string,
) {
  const { folder, output } = await generate({ provider, version, client, models });
  const major = majorOf(version);
  if (version === 5) folder.write({ 'client/wasm-worker-loader.mjs': wasmLoader });
  const entry = join(folder.path, 'client', { 7: 'client.ts', 6: 'index.js', 5: 'wasm.js' }[major]);
  const { PrismaClient } =
    major === 7 ? await import(entry) : createRequire(import.meta.url)(entry);
  const { default: metadata } = await import(join(folder.path, 'metadata.ts'));
  const database = await startDatabase(provider, version, folder.path);

  const clients = [];
  const connect = (options = {}, connection = {}) => {
    const transactionOptions = { maxWait: 60_000, timeout: 60_000 };
    clients.push(
      new PrismaClient({ adapter: database.adapter(connection), transactionOptions, ...options }),
    );
    return clients.at(-1);
  };
  const setup = connect();
  if (provider === 'sqlite') await setup.$queryRawUnsafe('PRAGMA journal_mode = WAL');
  for (const statement of statements(provider, tables)) await setup.$executeRawUnsafe(statement);

  const close = async () => {
    for (const client of clients) await client.$disconnect();
    await database.stop();
    folder.remove();
  };
  // A generated client exports `Prisma.skip` only with a preview feature, so load it from the
  // runtime.
  const runtime = {
    7: '@prisma/client/runtime/client',
    6: './runtime/client.js',
    5: './runtime/wasm.js',
  };
  const { skip } = createRequire(entry)(runtime[major]);
  return { skip, metadata, connect, close, generatorOutput: output };
}
