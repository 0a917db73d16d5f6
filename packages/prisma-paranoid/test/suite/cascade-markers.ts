import { describe, expect, test } from 'vitest';
import { ids, liveIds, paranoid, range, raw, snapshot, one } from '../support/host.ts';

/** A cascading client on which these models are marked by a word in a text column. */
function markedByWord(...names: string[]) {
  const columns = { User: 'name', Post: 'title', Comment: 'text' };
  const config = (name) => ({
    field: { name: columns[name], type: 'other' },
    valueOnDelete: () => 'x',
    valueOnFilter: () => ({ not: 'x' }),
    dataOnRestore: () => ({ [columns[name]]: 'back' }),
  });
  const models = Object.fromEntries(names.map((name) => [name, config(name)]));
  return raw.$extends(paranoid({ models, defaultConfig: { cascade: true } }));
}

describe('a cascade over markers that are not dates', () => {
  test('a delete passes through them, and a restore stops at them', async () => {
    const client = markedByWord('Post');
    await client.user.delete(one(1));
    expect(ids(await client.post.findMany())).toEqual([3]);
    expect(await liveIds('comment')).not.toContain(1);
    await client.user.restore(one(1));
    expect([await liveIds('profile'), ids(await client.post.findMany())]).toEqual([[1], [3]]);
    await client.$transaction([client.post.restore(one(1))]);
    expect(ids(await client.post.findMany())).toEqual([1, 3]);
  });

  test.each([
    ['delete', (client) => client.post.delete(one(1))],
    ['deleteMany', (client) => client.post.deleteMany({ where: { comments: { some: {} } } })],
    [
      'a nested delete',
      (client) =>
        client.user.update({ ...one(1), data: { posts: { deleteMany: {}, create: { id: 4 } } } }),
    ],
  ])('starts from just the rows of %s', async (_, remove) => {
    await remove(markedByWord('Post'));
    // Comment 3 belongs to a post that was deleted earlier.
    expect(await liveIds('comment')).toEqual([3]);
  });

  test('rejects on Restrict, and if a nested delete comes after another nested write', async () => {
    const client = markedByWord('User', 'Post');
    await raw.invoice.create({ data: { id: 1, userId: 1 } });
    const before = await snapshot();
    await expect(client.user.delete(one(1))).rejects.toMatchObject({ code: 'RESTRICTED' });
    await expect(client.post.delete(one(9))).rejects.toMatchObject({ code: 'P2025' });
    const data = { posts: { connect: { id: 3 }, deleteMany: {} } };
    await expect(client.user.update({ ...one(1), data })).rejects.toMatchObject({
      code: 'NOT_ATOMIC',
    });
    expect(await snapshot()).toEqual(before);
  });

  test('is undone if the delete matches more rows than were read before it', async () => {
    const deleteMany = ({ args, query }) => query({ ...args, where: {} });
    const client = markedByWord('Post').$extends({ query: { post: { deleteMany } } });
    const before = await snapshot();
    await expect(client.post.deleteMany(one(2))).rejects.toMatchObject({ code: 'NOT_ATOMIC' });
    expect(await snapshot()).toEqual(before);
  });

  test('follows levels of several pages, and a cycle', async () => {
    const client = markedByWord('User', 'Post', 'Comment');
    const plant = async (id, width) => {
      const row = range(width, id * 10_000);
      await raw.user.create({ data: { id, email: `${id}`, name: '' } });
      await raw.post.createMany({ data: row.map((post) => ({ id: post, authorId: id })) });
      for (const data of [
        row.map((n) => ({ id: n, postId: n })),
        row.map((n) => ({ id: n + 2000, postId: 2, parentId: n })),
        row.map((n) => ({ id: n + 4000, postId: 2, parentId: n + 2000 })),
      ]) {
        await raw.comment.createMany({ data });
      }
      await raw.comment.update({ ...one(row[0]), data: { parentId: row[0] + 4000 } });
    };
    await plant(4, 210);
    await plant(5, 1100);
    await plant(6, 450);
    await client.user.delete(one(4));
    await client.user.delete(one(5));
    expect(await client.comment.count()).toBe(4 + 3 * 450);
    expect(await client.post.deleteMany({ where: { authorId: 6 } })).toEqual({ count: 450 });
    expect(ids(await client.comment.findMany())).toEqual([1, 2, 3, 9]);
  });
});
