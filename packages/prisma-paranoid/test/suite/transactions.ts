import { describe, expect, test } from 'vitest';
import { cascading, db, ids, liveIds, raw, snapshot } from '../support/host.ts';

const calls = (client) => [
  client.post.delete({ where: { id: 1 } }),
  client.comment.deleteMany(),
  client.user.update({ where: { id: 1 }, data: { profile: { delete: true } } }),
  client.post.restore({ where: { id: 9 } }),
  client.user.restoreMany(),
  client.tag.forceDelete({ where: { id: 1 } }),
  client.avatar.forceDeleteMany(),
  client.$withDeleted().tag.updateMany({ data: { name: 'n' } }),
  client.like.findMany({ orderBy: { id: 'asc' }, include: { post: true } }),
];

describe('transactions', () => {
  test('a call that is never awaited does nothing', async () => {
    const before = await snapshot();
    calls(db);
    calls(cascading);
    expect(await snapshot()).toEqual(before);
  });

  test('a call that is awaited twice runs once', async () => {
    const call = cascading.post.delete({ where: { id: 1 } });
    expect(await call).toEqual(await call);
  });

  test('calls join a batch, in order', async () => {
    const results = await db.$transaction(calls(db));
    expect(results.at(-1)).toMatchObject([{ post: null }, { post: { id: 9 } }]);
    expect([await liveIds('post'), ids(await raw.tag.findMany())]).toEqual([
      [2, 3, 9],
      [2, 9],
    ]);
  });

  test('calls roll back with a batch', async () => {
    const before = await snapshot();
    const batch = db.$transaction([...calls(db), db.post.delete({ where: { id: 1 } })]);
    await expect(batch).rejects.toMatchObject({ code: 'P2025' });
    expect(await snapshot()).toEqual(before);
  });

  test('calls see each other in an interactive transaction, and roll back with it', async () => {
    const before = await snapshot();
    const failing = db.$transaction(async (tx) => {
      for (const call of calls(tx)) await call;
      throw new Error(`posts ${ids(await tx.post.findMany())}`);
    });
    await expect(failing).rejects.toThrow('posts 2,3,9');
    expect(await snapshot()).toEqual(before);
  });
});
