import { expect, test } from 'vitest';
import { attempt, run } from '../../../scripts/testing/process.ts';

const cwd = import.meta.dirname;

test.each(['rsc-state', 'rsc-state/next'])(
  'browser code that imports %s is told why it cannot',
  async (entry) => {
    const { status, stderr } = await attempt(
      'node',
      ['--conditions=browser', '-e', `import('${entry}')`],
      { cwd },
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining('cannot be imported from a Client Component'),
    ]);
  },
);

test('100,000 users leave memory flat', async () => {
  const script = `const { createServerStore, withStores } = await import('rsc-state');
    const user = createServerStore({ initial: () => new Array(100).fill(0) });
    const banner = createServerStore({ storage: 'persistent', initial: {}, derive: () => ({ user: user.read() }) });
    let id = 0;
    const cart = createServerStore({ storage: 'user', id: () => id, initial: [],
      adapter: () => ({ read: async () => null, write: async () => {} }) });
    const heapAfter = async (count) => {
      for (; id < count; id++) await withStores(() => cart.set([banner.read()]));
      return gc(), process.memoryUsage().heapUsed;
    };
    console.log(String(-(await heapAfter(1e4)) + (await heapAfter(1e5))));`;
  const flags = ['--expose-gc', '--max-old-space-size=64', '--input-type=module'];
  expect(Number.parseInt(await run('node', flags, { cwd, input: script }))).toBeLessThan(1e6);
});
