import { describe, expect, test } from 'vitest';
import { cascading, host, liveIds, paranoid, raw, reset, snapshot, one } from '../support/host.ts';

/** Runs `work` while the database itself rejects any update of a comment. */
async function withBrokenComments(work) {
  const [create, drop] = {
    sqlite: [
      `CREATE TRIGGER broken BEFORE UPDATE ON Comment BEGIN SELECT json('broken'); END`,
      'DROP TRIGGER broken',
    ],
    mysql: [
      `CREATE TRIGGER broken BEFORE UPDATE ON Comment FOR EACH ROW SIGNAL SQLSTATE '45000'`,
      'DROP TRIGGER broken',
    ],
    postgresql: [
      'ALTER TABLE "Comment" ADD CONSTRAINT broken CHECK (false) NOT VALID',
      'ALTER TABLE "Comment" DROP CONSTRAINT broken',
    ],
  }[host.provider];
  await raw.$executeRawUnsafe(create);
  try {
    await work();
  } finally {
    await raw.$executeRawUnsafe(drop);
  }
}

describe('a cascade is atomic', () => {
  test('a delete or restore that fails midway changes nothing', async () => {
    for (const method of ['delete', 'restore']) {
      const before = await snapshot();
      await withBrokenComments(async () => {
        await expect(cascading.user[method](one(1))).rejects.toThrow();
        await expect(cascading.user[`${method}Many`](one(1))).rejects.toThrow();
      });
      expect(await snapshot()).toEqual(before);
      await cascading.user[method](one(1));
    }
  });

  test('a failed cascade is undone even if the caller catches the error and commits', async () => {
    await withBrokenComments(() =>
      cascading.$transaction(async (tx) => {
        await tx.tag.delete(one(1));
        await expect(tx.user.delete(one(1))).rejects.toThrow();
        await tx.tag.delete(one(2));
      }),
    );
    expect([await liveIds('user'), await liveIds('post'), await liveIds('tag')]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
      [],
    ]);
  });

  test('a rejected delete does not undo concurrent writes in the same transaction', async () => {
    await raw.invoice.create({ data: { id: 1, userId: 1 } });
    const results = await cascading.$transaction((tx) =>
      Promise.allSettled([
        tx.tag.create({ data: { id: 3 } }),
        tx.user.delete(one(1)),
        tx.tag.create({ data: { id: 4 } }),
        tx.user.delete(one(2)),
      ]),
    );
    expect(results.map((result) => result.reason?.code)).toEqual([
      undefined,
      'RESTRICTED',
      undefined,
      undefined,
    ]);
    expect([await liveIds('user'), await liveIds('post')]).toEqual([
      [1, 3],
      [1, 2, 3],
    ]);
    expect([await liveIds('tag'), await liveIds('comment')]).toEqual([[1, 2, 3, 4], []]);
  });

  test('it rolls back with the transaction around it', async () => {
    const before = await snapshot();
    const failing = cascading.$transaction(async (tx) => {
      await tx.user.delete(one(1));
      throw new Error(`${await tx.post.count()} left`);
    });
    await expect(failing).rejects.toThrow('1 left');
    expect(await snapshot()).toEqual(before);
  });

  test('it runs at its place in a batch', async () => {
    const results = await cascading.$transaction([
      cascading.post.create({ data: { id: 4, authorId: 1 }, select: { id: true } }),
      cascading.user.delete({ ...one(1), select: { email: true } }),
      raw.post.count({ where: { deletedAt: null } }),
      cascading.user.restore(one(1)).profile({ select: { id: true } }),
      cascading.user.update({
        ...one(1),
        data: { posts: { delete: { id: 1 } } },
        select: { id: true },
      }),
      cascading.comment.count(),
    ]);
    expect(results).toEqual([{ id: 4 }, { email: 'ann' }, 1, { id: 1 }, { id: 1 }, 1]);
    expect(await liveIds('post')).toEqual([2, 3, 4]);
  });

  test('it rolls back with the batch around it, and the batch with it', async () => {
    await raw.invoice.create({ data: { id: 1, userId: 2 } });
    const before = await snapshot();
    for (const [code, failing] of [
      ['P2025', cascading.tag.delete(one(9))],
      ['RESTRICTED', cascading.user.delete(one(2))],
    ]) {
      const batch = [cascading.tag.deleteMany(), cascading.user.delete(one(1)), failing];
      await expect(cascading.$transaction(batch)).rejects.toMatchObject({ code });
    }
    const invalid = [cascading.user.delete(one(1)), cascading.tag.findMany({ where: { no: 1 } })];
    await expect(cascading.$transaction(invalid)).rejects.toThrow('Unknown argument');
    expect(await snapshot()).toEqual(before);
  });

  // SQLite has one writer, and its driver would block the only thread while it waited for another.
  const rival = () =>
    host.provider === 'sqlite'
      ? cascading
      : host.connect().$extends(paranoid({ defaultConfig: { cascade: true } }));

  test('one of two concurrent deletes succeeds, and the whole tree has its timestamp', async () => {
    const other = rival();
    for (let round = 0; round < 5; round++) {
      await reset();
      const before = await snapshot();
      const results = await Promise.allSettled([
        cascading.user.delete(one(1)),
        other.user.delete(one(1)),
      ]);
      const won = results.filter((result) => result.status === 'fulfilled');
      expect(won).toHaveLength(1);
      expect(results.find((result) => result.reason).reason).toMatchObject({ code: 'P2025' });
      const where = { deletedAt: won[0].value.deletedAt };
      expect([await raw.post.count({ where }), await raw.comment.count({ where })]).toEqual([2, 2]);
      await cascading.user.restore(one(1));
      expect(await snapshot()).toEqual(before);
    }
  });

  test('concurrent deletes of a parent and its child leave no tree partly deleted', async () => {
    const other = rival();
    for (let round = 0; round < 6; round++) {
      await reset();
      const calls = [cascading.user.delete(one(1)), other.post.delete(one(1))];
      const results = await Promise.allSettled(round % 2 ? calls : calls.reverse());
      expect(results.some((result) => result.status === 'fulfilled')).toBe(true);
      const { user, post, comment } = await snapshot();
      expect(post[0].deletedAt).not.toBeNull();
      expect([comment[0].deletedAt, comment[1].deletedAt]).toEqual([
        post[0].deletedAt,
        post[0].deletedAt,
      ]);
      expect(post[1].deletedAt).toEqual(user[0].deletedAt);
    }
  });
});
