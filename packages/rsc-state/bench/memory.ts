import { createClient } from 'redis';
import { createServerStore, withStores } from 'rsc-state';
import { redisAdapter } from 'rsc-state/redis';
import { printTable } from '../../../scripts/bench/measure.ts';
import { startRedis } from '../test/support/redis-server.ts';
import { render } from './reads.ts';

const AT_ONCE = 100;

export async function benchMemory(): Promise<void> {
  const server = await startRedis();
  const redis = await createClient({ url: server.url }).connect();
  let users = 0;
  const note = createServerStore({ initial: { count: 0 } });
  const cart = createServerStore({
    storage: 'user',
    id: () => ++users,
    initial: { items: [] },
    adapter: (id) => redisAdapter(redis, `cart:${id}`, { ttl: 60, timeout: 60_000 }),
  });
  const requests = {
    'renders that write a request store': () => render(() => note.set({ count: 1 })),
    'users who each write a cart on Redis': () => withStores(() => cart.set({ items: ['tea'] })),
  };

  const rows = [];
  for (const [name, request] of Object.entries(requests)) {
    const heapAfter = async (count: number): Promise<string> => {
      for (let n = 0; n < count; n += AT_ONCE) {
        await Promise.all(Array.from({ length: AT_ONCE }, request));
      }
      gc!();
      return (process.memoryUsage().heapUsed / 1e6).toFixed(1);
    };
    rows.push({
      requests: name,
      'MB after 10,000': await heapAfter(1e4),
      'MB after 100,000': await heapAfter(9e4),
    });
  }
  redis.destroy();
  await server.stop();
  printTable('rsc-state: the heap', rows);
}
