import { describe, expect, test } from 'vitest';
import {
  cascading,
  host,
  ids,
  liveIds,
  old,
  paranoid,
  range,
  raw,
  snapshot,
  sqlOf,
  one,
} from '../support/host.ts';

/** Creates a user with `rows` rows in all. A tenth of them are posts, and the rest are comments. */
async function plant(user: number, rows: number) {
  const posts = rows / 10;
  const from = user * 1_000_000;
  await raw.user.create({ data: { id: user, email: `${user}` } });
  const insert = async (table, columns, values) => {
    const quote = (name) => (host.provider === 'mysql' ? `\`${name}\`` : `"${name}"`);
    await raw.$executeRawUnsafe(
      `INSERT INTO ${quote(table)} (${columns.map(quote)}) VALUES ${values}`,
    );
  };
  await insert(
    'posts',
    ['id', 'authorId'],
    range(posts, from).map((id) => `(${id},${user})`),
  );
  const comments = range(rows - posts - 1, from).map((id) => `(${id},${from + (id % posts)})`);
  await insert('Comment', ['id', 'postId'], comments);
}

describe('cascade', () => {
  test('follows onDelete: Cascade through paranoid models, and stops at the others', async () => {
    const user = await cascading.user.delete({ ...one(1), include: { posts: true } });
    expect(ids(user.posts)).toEqual([1, 2]);
    expect(await liveIds('post')).toEqual([3]);
    expect(await liveIds('profile')).toEqual([]);
    // Comment 3 belongs to a post that was deleted earlier. The avatar's rule is SetNull.
    expect(await liveIds('comment')).toEqual([3]);
    expect(await raw.avatar.findUnique(one(1))).toMatchObject({ userId: 1, deletedAt: null });
    expect(await raw.like.count()).toBe(2);
    expect((await raw.comment.findUnique(one(2))).deletedAt).toEqual(user.deletedAt);
    expect((await raw.post.findUnique(one(9))).deletedAt).toEqual(old);
  });

  test('depends on the setting of the model that is deleted', async () => {
    const client = raw.$extends(paranoid({ models: { User: { cascade: true } } }));
    await raw.comment.create({ data: { id: 4, postId: 2 } });
    await client.post.delete(one(2));
    await client.user.delete(one(1));
    expect(await liveIds('comment')).toEqual([3, 4]);
  });

  test('follows deleteMany and nested deletes', async () => {
    await cascading.user.update({ ...one(1), data: { posts: { delete: { id: 1 } } } });
    expect(await liveIds('comment')).toEqual([3]);
    expect(await cascading.user.deleteMany({ where: { name: { not: null } } })).toEqual({
      count: 2,
    });
    expect([await liveIds('comment'), await liveIds('post')]).toEqual([[], [3]]);
  });

  test.each(['update', 'upsert'])(
    'the result of an %s leaves out what it cascaded to',
    async (method) => {
      const data = { name: 'Anne', posts: { delete: { id: 1 } } };
      await raw.comment.createMany({
        data: [1, 2].map((postId) => ({ id: 3 + postId, postId, authorId: 1 })),
      });
      const change =
        method === 'update' ? { data } : { update: data, create: { id: 4, email: 'e' } };
      const select = { name: true, comments: { select: { id: true } } };
      const user = await cascading.user[method]({
        where: { id: 1, name: 'Ann' },
        ...change,
        select,
      });
      expect(user).toEqual({ name: 'Anne', comments: [{ id: 5 }] });
    },
  );

  test('follows a filter that the delete itself makes false', async () => {
    await cascading.user.deleteMany({ where: { deletedAt: null, posts: { some: { id: 1 } } } });
    expect(await liveIds('post')).toEqual([3]);
  });

  test('deletes and restores through a self-relation, cycles and compound keys', async () => {
    await raw.comment.createMany({
      data: range(30, 100).map((id) => ({ id, postId: 2, parentId: id > 100 ? id - 1 : null })),
    });
    await raw.comment.update({ ...one(100), data: { parentId: 129 } });
    await raw.team.createMany({ data: [{ id: 1 }, { id: 2 }, { id: 3 }] });
    await raw.player.createMany({ data: [1, 2, 3].map((id) => ({ id, teamId: id })) });
    await raw.team.update({ ...one(1), data: { captainId: 2 } });
    await raw.team.update({ ...one(2), data: { captainId: 1 } });
    const clubs = [
      { userId: 3, club: 'a' },
      { userId: 3, club: 'b' },
      { userId: 2, club: 'a' },
    ];
    await raw.membership.createMany({ data: clubs });
    await raw.grant.createMany({ data: clubs.map((club, id) => ({ id, ...club })) });
    const before = await snapshot();
    const membership = { where: { userId_club: clubs[0] } };

    await cascading.comment.delete(one(110));
    await cascading.team.delete(one(1));
    await cascading.membership.delete(membership);
    expect(await liveIds('comment')).toEqual([1, 2, 3]);
    expect([await liveIds('team'), await liveIds('player'), await liveIds('grant')]).toEqual([
      [3],
      [3],
      [1, 2],
    ]);

    await cascading.comment.restore(one(110));
    await cascading.team.restoreMany(one(1));
    await cascading.membership.restore(membership);
    expect(await snapshot()).toEqual(before);
  });

  test('deletes and restores through a wide self-relation', async () => {
    const reply = (id) => ({ id, postId: 2, parentId: id < 1500 ? 1 : id - 500 });
    for (const from of [1000, 1500, 2000]) {
      await raw.comment.createMany({ data: range(500, from).map(reply) });
    }
    const before = await snapshot();
    await cascading.comment.delete(one(1));
    expect(await liveIds('comment')).toEqual([3]);
    await cascading.comment.restore(one(1));
    expect(await snapshot()).toEqual(before);
  });

  test('rejects on Restrict while live children exist, at any depth', async () => {
    await raw.invoice.create({ data: { id: 1, userId: 1 } });
    await raw.membership.create({
      data: { userId: 1, club: 'a', grants: { create: { id: 1, audits: { create: { id: 1 } } } } },
    });
    for (const [model, relation] of [
      ['invoice', 'Invoice.user'],
      ['audit', 'Audit.grant'],
    ]) {
      const before = await snapshot();
      await expect(cascading.user.delete(one(1))).rejects.toMatchObject({
        code: 'RESTRICTED',
        message: expect.stringContaining(relation),
      });
      expect(await snapshot()).toEqual(before);
      await cascading[model].delete(one(1));
    }
    await cascading.user.delete(one(1));
    expect(await liveIds('grant')).toEqual([]);
  });

  test('restore brings back only the rows that the same delete marked', async () => {
    // A fixed clock simulates two deletes in the same millisecond.
    const now = new Date();
    const client = raw.$extends(
      paranoid({ defaultConfig: { cascade: true, valueOnDelete: () => now } }),
    );
    await client.comment.delete(one(2));
    await client.post.delete(one(2));
    const before = await snapshot();
    await client.user.delete(one(1));
    const user = await client.user.restore({ ...one(1), include: { posts: true } });
    expect(ids(user.posts)).toEqual([1]);
    expect(await snapshot()).toEqual(before);
    await expect(client.user.restore(one(1))).rejects.toMatchObject({ code: 'P2025' });
  });

  test('restoring one row of a deleteMany leaves the other trees deleted', async () => {
    await plant(4, 3000);
    await plant(5, 3000);
    await cascading.user.deleteMany({ where: { id: { in: [4, 5] } } });
    await cascading.user.restore(one(4));
    const live = (authorId) =>
      raw.comment.count({ where: { deletedAt: null, post: { authorId } } });
    expect([await live(4), await live(5)]).toEqual([2699, 0]);
  });

  test('restoreMany undoes several deletes, of many rows each', async () => {
    await plant(4, 3000);
    const before = await snapshot();
    await cascading.post.delete(one(1));
    await cascading.post.deleteMany({ where: { authorId: 4 } });
    const recent = { where: { deletedAt: { gt: old } } };
    expect(await cascading.post.restoreMany(recent)).toEqual({ count: 301 });
    expect(await snapshot()).toEqual(before);
  });

  test('100,000 rows are deleted and restored a page at a time', async ({ skip }) => {
    skip(host.version !== 7, 'the newest Prisma runs it on each database');
    await plant(5, 100_000);
    const trash = () => raw.comment.count({ where: { deletedAt: { gt: old } } });
    const queries = async (method) => (await sqlOf(() => cascading.user[method](one(5)))).length;
    expect(await queries('delete')).toBeLessThan(300);
    expect(await trash()).toBe(89_999);
    expect(await queries('restore')).toBeLessThan(500);
    expect(await trash()).toBe(0);
  });
});
