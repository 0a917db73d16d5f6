import { chownSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { startPostgres } from '../../../../scripts/testing/postgres.ts';
import { freePort, run, startServer } from '../../../../scripts/testing/process.ts';
import { pgPool } from './clients.ts';
import { startProxy } from './proxy.ts';
import { startRedis } from './redis-server.ts';
import { sqlSample } from './samples.ts';

const patiently = { timeout: 120_000, interval: 100 };

export const until = (condition) => vi.waitUntil(condition, patiently);

export const redisCli = (port, command) =>
  run('redis-cli', `-h 127.0.0.1 -p ${port} ${command}`.split(' '));

/** A primary, and a replica that has all of its data. */
export async function startRedisPair() {
  const primary = await startRedis('--repl-diskless-sync-delay 0');
  const replica = await startRedis(`--replicaof 127.0.0.1 ${primary.port}`);
  onTestFinished(() => Promise.all([primary.stop(), replica.stop()]));
  await until(async () => (await redisCli(primary.port, 'wait 1 100')).trim() === '1');
  return { primary, replica };
}

/** Watches the primary under the name "shop". Returns its own port. */
export async function startSentinel(primary) {
  const folder = tempDir();
  const port = await freePort();
  folder.write({
    'sentinel.conf': `bind 127.0.0.1\nport ${port}\nsentinel monitor shop 127.0.0.1 ${primary.port} 1\n`,
  });
  const args = ['sentinel.conf', '--sentinel'];
  const server = await startServer('redis-server', args, { cwd: folder.path, port });
  onTestFinished(() => server.stop('SIGKILL').then(folder.remove));
  await until(async () =>
    /master-link-status\nok/.test(await redisCli(port, 'sentinel replicas shop')),
  );
  return port;
}

/** A primary, and a synchronous standby that follows it through `link`. */
export async function startPostgresPair() {
  const primary = await startPostgres();
  onTestFinished(primary.stop);
  const link = await startProxy(primary.port);
  onTestFinished(link.close);
  const admin = pgPool(primary.url);
  const ask = async (sql) => Object.values((await admin.query(sql)).rows[0] ?? {})[0];
  const bin = await ask("SELECT setting FROM pg_config WHERE name = 'BINDIR'");
  const { uid, gid } = statSync(await ask('SHOW data_directory'));

  const folder = tempDir();
  chownSync(folder.path, uid, gid);
  const options = { cwd: folder.path, uid, gid };
  const backup = `-h 127.0.0.1 -p ${link.port} -U postgres -D data -R -N -c fast`;
  await run(join(bin, 'pg_basebackup'), backup.split(' '), options);
  const port = await freePort();
  const args = ['-D', 'data', '-k', folder.path, '-h', '127.0.0.1', '-p', `${port}`];
  // The manual's SQL names this standby.
  args.push('-c', 'cluster_name=standby1');
  const standby = await startServer(join(bin, 'postgres'), args, { ...options, port });
  onTestFinished(() => standby.stop('SIGQUIT').then(folder.remove));

  for (const statement of sqlSample('docs/failover.md')) await ask(statement);
  await until(() => ask("SELECT 1 FROM pg_stat_replication WHERE sync_state = 'sync'"));
  return { primary, link, standbyUrl: `postgres://postgres@127.0.0.1:${port}/postgres` };
}
