import { describe, expect, test } from 'vitest';
import { db, host, liveIds, one, range, raw } from '../support/host.ts';

const upsert = (client, round, id) =>
  client.user.upsert({
    where: { email: `round ${round}` },
    create: { id, email: `round ${round}` },
    update: { name: 'updated' },
  });

describe('concurrent upserts of one new row', () => {
  test.for([
    ['alone', (round, id) => upsert(db, round, id)],
    ['in transactions', (round, id) => db.$transaction((tx) => upsert(tx, round, id))],
    ['in batches', async (round, id) => (await db.$transaction([upsert(db, round, id)]))[0]],
  ])('all succeed %s', async ([place, run], { skip }) => {
    skip(host.provider === 'mysql' && place !== 'alone', 'they fail on a plain client too');
    for (const round of range(5, 1)) {
      const users = await Promise.all(range(5, round * 100).map((id) => run(round, id)));
      expect(new Set(users.map(({ id }) => id)).size).toBe(1);
    }
    expect(await raw.user.count({ where: { name: 'updated' } })).toBe(5);
  });

  test('one that fails does not undo concurrent calls in the same transaction', async ({
    skip,
  }) => {
    skip(host.provider !== 'postgresql', 'only there does an upsert take a savepoint');
    const taken = { where: { email: 'zed' }, create: { id: 4, email: 'zed' }, update: {} };
    const results = await db.$transaction((tx) =>
      Promise.allSettled([
        tx.tag.delete(one(1)),
        tx.user.upsert(taken),
        tx.tag.count(),
        tx.tag.create({ data: { id: 3 } }),
      ]),
    );
    expect(results.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      'P2002',
      undefined,
      undefined,
    ]);
    expect(await liveIds('tag')).toEqual([2, 3]);
  });
});
