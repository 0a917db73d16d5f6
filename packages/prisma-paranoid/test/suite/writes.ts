import { describe, expect, test } from 'vitest';
import { byId, db, host, ids, liveIds, old, raw, snapshot } from '../support/host.ts';

const notFound = { code: 'P2025' };

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

describe('writes', () => {
  test('delete marks the row with the time', async () => {
    const start = Date.now();
    const post = await db.post.delete({ where: { id: 1 } });
    expect(+post.deletedAt).toBeGreaterThanOrEqual(start);
    expect(+post.deletedAt).toBeLessThanOrEqual(Date.now());
    expect(await raw.post.findUnique({ where: { id: 1 } })).toEqual(post);
    expect(await liveIds('comment')).toEqual([1, 2, 3]);
  });

  test('delete honours select, include and omit', async () => {
    expect(await db.tag.delete({ where: { id: 2 }, select: { id: true } })).toEqual({ id: 2 });
    const post = await db.post.delete({
      where: { id: 1 },
      include: { comments: true },
      omit: { title: true },
    });
    expect(ids(post.comments)).toEqual([1, 2]);
    expect(post).not.toHaveProperty('title');
  });

  test('a second delete is P2025 and keeps the first timestamp', async () => {
    const before = await snapshot();
    await expect(db.post.delete({ where: { id: 9 } })).rejects.toMatchObject(notFound);
    const OR = [{ deletedAt: { not: null } }, { id: 77 }];
    await expect(db.post.delete({ where: { id: 9, OR } })).rejects.toMatchObject(notFound);
    expect(await db.post.deleteMany({ where: { OR } })).toEqual({ count: 0 });
    expect(await snapshot()).toEqual(before);
  });

  test('deleteMany marks live rows and counts them', async () => {
    expect(await db.post.deleteMany({ where: { author: { name: 'Zed' } } })).toEqual({ count: 0 });
    expect(await db.post.deleteMany({ where: { OR: [] } })).toEqual({ count: 0 });
    await db.user.update({ where: { id: 1 }, data: { posts: { deleteMany: { OR: [] } } } });
    expect(await db.post.deleteMany({ where: { authorId: 1 } })).toEqual({ count: 2 });
    expect(await db.post.deleteMany()).toEqual({ count: 1 });
    expect(await raw.post.count()).toBe(5);
    expect(ids(await raw.post.findMany({ where: { deletedAt: old } }))).toEqual([9, 19]);
  });

  test('a delete from a model that is not paranoid is real, and its filter ignores deleted rows', async () => {
    expect(await db.like.deleteMany({ where: { post: { authorId: 1 } } })).toEqual({ count: 1 });
    expect(ids(await raw.like.findMany())).toEqual([2]);
  });

  test('update, updateMany and upsert skip deleted rows', async () => {
    const data = { title: 'new' };
    await expect(db.post.update({ where: { id: 9 }, data })).rejects.toMatchObject(notFound);
    expect(await db.post.updateMany({ data })).toEqual({ count: 3 });
    const upsert = (id) =>
      db.post.upsert({ where: { id }, update: { views: 7 }, create: { id: 4, authorId: 1 } });
    expect(await upsert(1)).toMatchObject({ id: 1, views: 7 });
    expect(await upsert(9)).toMatchObject({ id: 4, views: 0 });
    expect(await raw.post.findUnique({ where: { id: 9 } })).toMatchObject({
      title: 'x',
      views: 100,
    });
  });

  test('an update may name deleted rows on purpose', async () => {
    const where = { id: 9, deletedAt: { not: null } };
    expect(await db.post.update({ where, data: { title: 'kept' } })).toMatchObject({
      title: 'kept',
    });
  });

  test('createManyAndReturn, updateManyAndReturn and limit are filtered, where Prisma has them', async () => {
    const include = { author: true };
    const create = db.post.createManyAndReturn({ data: [{ id: 4, authorId: 9 }], include });
    if (host.provider === 'mysql') return expect(create).rejects.toThrow();
    expect(await create).toMatchObject([{ id: 4, author: null }]);
    if (host.version === 5) return;
    const posts = await db.post.updateManyAndReturn({ data: { views: 0 }, include });
    expect(ids(posts)).toEqual([1, 2, 3, 4]);
    expect(ids(posts.filter((post) => post.author))).toEqual([1, 2]);
    expect(await db.post.deleteMany({ limit: 3 })).toEqual({ count: 3 });
  });

  test.each([
    ['deleteMany', { where: null }],
    ['deleteMany', { where: 'all' }],
    ['deleteMany', { where: [] }],
    ['delete', { where: { id: undefined } }],
    ['delete', {}],
    ['forceDeleteMany', { where: null }],
    ['deleteMany', { $intent: 'force' }],
    ['findMany', { $view: 'withDeleted' }],
    ['update', { where: { id: 1 }, data: { comments: { deleteMany: [undefined] } } }],
    ['update', { where: { id: 1 }, data: { comments: { deleteMany: true } } }],
    ['update', { where: { id: 1 }, data: { comments: { delete: true } } }],
  ])('%s(%j) is rejected and changes nothing', async (operation, args) => {
    const before = await snapshot();
    await expect(db.post[operation](args)).rejects.toThrow();
    expect(await snapshot()).toEqual(before);
  });

  test('Prisma.skip, inherited keys and toJSON mean what they do without the extension', async () => {
    await db.user.update({ where: { id: 1 }, data: { posts: { deleteMany: host.skip } } });
    expect(await db.post.deleteMany({ where: Object.create({ id: 2 }) })).toEqual({ count: 1 });
    const title = new URL('https://example.com/');
    expect((await db.post.update({ where: { id: 1 }, data: { title } })).title).toBe(title.href);
    await expect(db.post.deleteMany(7)).rejects.toThrow(/Post\.deleteMany must be an object/);
    expect(await liveIds('post')).toEqual([1, 3]);
  });

  test('updateMany treats a deleted to-one like a missing one', async () => {
    await raw.comment.create({ data: { id: 4, postId: 1 } });
    const count = async (where) =>
      (await db.comment.updateMany({ where, data: { text: 't' } })).count;
    expect([
      await count({ author: null }),
      await count({ NOT: { author: { isNot: null } } }),
    ]).toEqual([2, 2]);
  });

  test('arguments are not changed', async () => {
    const args = deepFreeze({
      where: { id: 1, posts: { some: {} } },
      data: {
        posts: { deleteMany: { id: 2 }, update: { where: { id: 1 }, data: { tags: { set: [] } } } },
      },
      include: { posts: { ...byId, include: { author: { select: { id: true } } } } },
    });
    expect((await db.user.update(args)).posts).toMatchObject([{ id: 1, author: { id: 1 } }]);
    expect((await db.$withDeleted().post.restore(deepFreeze({ where: { id: 2 } }))).id).toBe(2);
  });

  test('Json values are stored as they are', async () => {
    const json = {
      user: { delete: true },
      where: { deletedAt: 1 },
      data: { include: { user: true } },
    };
    // Prisma 5 has no Json on SQLite, where the column is a string.
    const data = host.version === 5 ? JSON.stringify(json) : json;
    const stored = async () => (await raw.profile.findUnique({ where: { id: 1 } })).data;
    await db.user.update({ where: { id: 1 }, data: { profile: { update: { data } } } });
    expect(await stored()).toEqual(data);
    await db.user.update({
      where: { id: 1 },
      data: { profile: { update: { data: { bio: 'b' } } } },
    });
    expect(await raw.profile.findUnique({ where: { id: 1 } })).toMatchObject({ bio: 'b', data });
    await db.profile.update({ where: { id: 1 }, data: { data } });
    expect(await stored()).toEqual(data);
  });
});
