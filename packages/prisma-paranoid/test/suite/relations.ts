import { describe, expect, test } from 'vitest';
import { byId, db, host, ids, paranoid, raw } from '../support/host.ts';

const id = { id: true };

describe('include and select', () => {
  test('lists are filtered at any depth, from a model that is not paranoid', async () => {
    const comments = { ...byId, select: id };
    const posts = { ...byId, select: { id: true, comments, tags: { select: id } } };
    const org = await db.org.findFirst({
      select: { users: { ...byId, select: { id: true, posts } } },
    });
    expect(org.users).toEqual([
      {
        id: 1,
        posts: [
          { id: 1, comments: [{ id: 1 }, { id: 2 }], tags: [{ id: 1 }] },
          { id: 2, comments: [], tags: [] },
        ],
      },
      { id: 2, posts: [] },
    ]);
  });

  test('filters pass through a model that is not paranoid', async () => {
    const include = { org: { include: { users: true } } };
    const user = await db.user.findUnique({ where: { id: 1 }, include });
    expect(ids(user.org.users)).toEqual([1, 2]);
  });

  test('a deleted optional to-one is null', async () => {
    const users = await db.user.findMany({ ...byId, include: { profile: true } });
    expect(users.map((user) => user.profile?.id ?? null)).toEqual([1, null, null]);
  });

  test('a deleted required to-one is null, and the row that refers to it is still returned', async () => {
    const select = { id: true, post: { select: { author: { select: { email: true } } } } };
    await raw.like.create({ data: { id: 3, postId: 3 } });
    expect(await db.like.findMany({ ...byId, select })).toStrictEqual([
      { id: 1, post: { author: { email: 'ann' } } },
      { id: 2, post: null },
      { id: 3, post: { author: null } },
    ]);
  });

  test('a required to-one keeps its marker only if that was asked for', async () => {
    const authors = async (client, author) =>
      (await client.post.findMany({ ...byId, include: { author } })).map((post) => post.author);
    const hiding = host.connect({ omit: { user: { deletedAt: true } } }).$extends(paranoid());
    for (const [client, author, shown] of [
      [db, true, true],
      [db, { select: { deletedAt: true } }, true],
      [db, { select: { id: true, deletedAt: false } }, false],
      [db, { omit: { deletedAt: true } }, false],
      [hiding, true, false],
      [hiding, { omit: { deletedAt: false } }, true],
    ]) {
      const [live, , deleted] = await authors(client, author);
      expect('deletedAt' in live).toBe(shown);
      expect(deleted).toBeNull();
    }
  });

  test('_count counts live rows, in each of its forms', async () => {
    const count = async (_count) =>
      (await db.post.findUnique({ where: { id: 1 }, select: { _count } }))._count;
    expect(await count(true)).toEqual({ comments: 2, tags: 1, likes: 1 });
    expect(await count({ select: { comments: true, tags: false } })).toEqual({ comments: 2 });
    expect(await count({ select: { comments: { where: { authorId: 2 } } } })).toEqual({
      comments: 1,
    });
    const deleted = { where: { deletedAt: { not: null } } };
    expect(await count({ select: { comments: deleted } })).toEqual({ comments: 1 });
    const like = await db.like.findFirst({
      ...byId,
      include: { post: { include: { _count: true } } },
    });
    expect(like.post._count.comments).toBe(2);
  });

  test('the results of writes are filtered too', async () => {
    const include = { author: true };
    expect((await db.post.create({ data: { id: 4, authorId: 9 }, include })).author).toBeNull();
    expect((await db.post.update({ where: { id: 3 }, data: {}, include })).author).toBeNull();
    expect((await db.post.delete({ where: { id: 3 }, include })).author).toBeNull();
    expect((await db.like.delete({ where: { id: 2 }, include: { post: true } })).post).toBeNull();
  });

  test('the fluent API is filtered too', async () => {
    const comment = (id) => db.comment.findUnique({ where: { id } });
    expect(ids(await db.user.findUnique({ where: { id: 1 } }).posts())).toEqual([1, 2]);
    expect(await db.user.findUnique({ where: { id: 9 } }).posts()).toBeNull();
    expect(await db.user.findUnique({ where: { id: 2 } }).profile()).toBeNull();
    expect(await comment(1).post().author({ select: id })).toEqual({ id: 1 });
    expect(await comment(3).post()).toBeNull();
    expect(await comment(3).post().author()).toBeNull();
    expect(await comment(3).post().comments()).toBeNull();
    expect(await comment(9).post()).toBeNull();
    expect(await db.post.delete({ where: { id: 2 } }).author({ select: id })).toEqual({ id: 1 });
  });
});

describe('relation filters', () => {
  test.each([
    ['user', { posts: { some: {} } }, [1]],
    ['user', { posts: { some: { title: 'x' } } }, []],
    ['user', { posts: { none: {} } }, [2, 3]],
    ['user', { posts: { every: {} } }, [1, 2, 3]],
    ['user', { posts: { every: { views: { lt: 9 } } } }, [1, 2, 3]],
    ['user', { posts: { every: { title: 'x' } } }, [2, 3]],
    ['user', { posts: { every: { OR: [] } } }, [2, 3]],
    ['user', { posts: { every: { OR: [{ id: 1 }, { id: 2 }], views: { lt: 9 } } } }, [1, 2, 3]],
    ['user', { posts: { every: { OR: [{ id: 1 }, { id: 2 }], views: 1 } } }, [2, 3]],
    ['user', { posts: { some: { OR: [] } } }, []],
    ['user', { posts: { every: { deletedAt: null } } }, [3]],
    ['user', { posts: { some: { deletedAt: { not: null } } } }, [1, 2]],
    ['user', { NOT: { posts: { some: {} } } }, [2, 3]],
    ['user', { OR: [{ NOT: [{ posts: { none: {} } }] }, { AND: { id: 3 } }] }, [1, 3]],
    ['user', { profile: null }, [2, 3]],
    ['user', { profile: { is: null } }, [2, 3]],
    ['user', { profile: { isNot: null } }, [1]],
    ['user', { NOT: { profile: null } }, [1]],
    ['user', { profile: { bio: '' } }, [1]],
    ['user', { profile: {} }, [1, 2, 3]],
    ['user', { profile: { is: {} } }, [1]],
    ['user', { profile: { isNot: { bio: '' } } }, [2, 3]],
    ['user', { profile: { isNot: null, is: { bio: 'other' } } }, []],
    ['user', { profile: { is: null, isNot: { bio: 'other' } } }, [2, 3]],
    ['post', { author: { name: 'Zed' } }, []],
    ['post', { author: { isNot: { name: 'Zed' } } }, [1, 2, 3]],
    ['comment', { author: null }, [2]],
    ['like', { post: { author: { id: 1 } } }, [1]],
    ['org', { users: { some: { posts: { some: { id: 3 } } } } }, []],
    ['user', { org: { users: { some: { id: 9 } } } }, []],
  ])('%s where %j', async (model, where, expected) => {
    expect(ids(await db[model].findMany({ where }))).toEqual(expected);
  });
});

test('any value that omits the marker still hides a deleted required to-one', async () => {
  const include = { author: { omit: { deletedAt: 1 } } };
  const posts = await db.post.findMany({ ...byId, include });
  expect(posts.map(({ author }) => author && 'deletedAt' in author)).toEqual([false, false, null]);
});
