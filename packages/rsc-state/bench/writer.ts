// Usage: writer.ts DIST URL KEY WRITERS MS. Warms up, then writes for MS on a signal from its parent.
// It reports how many writes resolved in each phase, and at last the stored count.
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const WARM_UP_MS = 1500;

const [dist, url, key, writers, duration] = process.argv.slice(2);
const load = (entry) => import(pathToFileURL(join(dist, `${entry}.js`)).href);

async function connect() {
  if (url.startsWith('redis:')) {
    const client = await (await import('redis')).createClient({ url }).connect();
    return (await load('redis')).redisAdapter(client, key, { timeout: 60_000 });
  }
  if (url.startsWith('postgres:')) {
    const pool = new (await import('pg')).Pool({ connectionString: url });
    return (await load('postgres')).postgresAdapter(pool, key, { timeout: 60_000 });
  }
  return (await load('file')).fileAdapter(join(url, key));
}

const { createServerStore } = await load('index');
const store = createServerStore({
  storage: 'persistent',
  initial: { count: 0 },
  adapter: await connect(),
});

async function writeFor(ms) {
  let count = 0;
  const end = performance.now() + ms;
  async function write() {
    while (performance.now() < end) {
      await store.update((state) => ({ count: state.count + 1 }));
      count++;
    }
  }
  await Promise.all(Array.from({ length: Number(writers) }, write));
  return count;
}

process.send(await writeFor(WARM_UP_MS));
await once(process, 'message');
process.send(await writeFor(Number(duration)));
await once(process, 'message');
process.send((await store.get()).count, () => process.exit());
