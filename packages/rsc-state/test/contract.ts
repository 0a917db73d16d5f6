import { expect, test } from 'vitest';
import { coded, counter, increment, richState } from './helpers.ts';

/** What every shipped adapter does. `open()` gives an adapter on a new place, and its raw text. */
export function testAdapter(open, { atomic = true } = {}) {
  test('keeps what JSON cannot', async () => {
    const { adapter } = await open();
    expect(await adapter.read()).toBeNull();
    await adapter.write(richState());
    expect(await adapter.read()).toStrictEqual(richState());
  });

  test.each([
    ['CORRUPT', '{"format":1,"sta'],
    ['CORRUPT', '{"count":1}'],
    ['CORRUPT', '{"format":"1","state":{}}'],
    ['CORRUPT', '{"format":1,"state":{"$type":"Date","value":"soon"}}'],
    ['VERSION', '{"format":2,"state":{}}'],
  ])('reports %s for %s, and never overwrites it', async (code, text) => {
    const { adapter, getText, setText } = await open();
    const store = counter({ adapter });
    await store.update(increment);
    await setText(text);
    await expect(counter({ adapter }).get()).rejects.toMatchObject(coded(code));
    await expect(store.reset()).rejects.toMatchObject(coded(code));
    await expect(adapter.write({})).rejects.toMatchObject(coded(code));
    expect(await getText()).toBe(text);
  });

  test('writes on top of text that a person has formatted', async () => {
    const { adapter, setText } = await open();
    await setText('{\r\n  "state": { "count": 4 },\r\n  "format": 1\r\n}\r\n');
    await counter({ adapter }).update(increment);
    expect(await adapter.read()).toEqual({ count: 5 });
  });

  if (!atomic) return;
  test('lets one of many writers win', async () => {
    const { adapter } = await open();
    for (const round of [0, 10]) {
      const expected = await adapter.read();
      const wins = await Promise.all(
        [1, 2, 3, 4].map((n) => adapter.compareAndSet(expected, { n: round + n })),
      );
      expect(wins.filter(Boolean)).toHaveLength(1);
      expect(await adapter.read()).toEqual({ n: round + wins.indexOf(true) + 1 });
    }
  });
}
