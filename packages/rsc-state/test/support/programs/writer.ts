// Usage: writer.ts URL NAME COUNT CONCURRENCY. Adds COUNT to a shared counter, and prints how each write ended.
import { writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createServerStore } from 'rsc-state';

const [url, name, count, concurrency] = process.argv.slice(2);
const ignore = () => {};

async function connect() {
  if (url.startsWith('file:')) return (await import('rsc-state/file')).fileAdapter(new URL(url));
  if (url.startsWith('cluster:')) {
    const { hostname: host, port } = new URL(url);
    const client = new (await import('ioredis')).Cluster([{ host, port: +port }]).on(
      'error',
      ignore,
    );
    return (await import('rsc-state/redis')).redisAdapter(client, 'counter');
  }
  if (url.startsWith('redis:')) {
    const client = (await import('redis')).createClient({ url }).on('error', ignore);
    return (await import('rsc-state/redis')).redisAdapter(await client.connect(), 'counter');
  }
  const pool = new (await import('pg')).Pool({ connectionString: url }).on('error', ignore);
  return (await import('rsc-state/postgres')).postgresAdapter(pool, 'counter');
}

const store = createServerStore({
  storage: 'persistent',
  initial: { count: 0, by: {} },
  adapter: await connect(),
});

async function write(times) {
  for (let done = 0; done < times;) {
    try {
      await store.update(({ count, by }) => ({
        count: count + 1,
        by: { ...by, [name]: (by[name] ?? 0) + 1 },
      }));
      writeSync(1, 'acknowledged\n');
      done++;
    } catch (error) {
      if (error.code !== 'BACKEND') throw error;
      writeSync(1, 'unknown\n');
      await sleep(100);
    }
  }
}
await Promise.all(Array.from({ length: +concurrency }, () => write(count / concurrency)));
process.exit();
