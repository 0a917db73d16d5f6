import { describe, expect, test } from 'vitest';
import { db, ids, liveIds, old, raw, snapshot, one } from '../support/host.ts';

const onUser = (id, data) => db.user.update({ where: { id }, data });
const titles = async () =>
  Object.fromEntries(
    (await db.post.findMany({ where: { authorId: 1 } })).map((p) => [p.id, p.title]),
  );

describe('nested writes', () => {
  test('delete and deleteMany are soft', async () => {
    await onUser(1, {
      posts: { delete: { id: 1 } },
      profile: { delete: true },
      avatar: { delete: { id: 1 } },
    });
    expect(await liveIds('post')).toEqual([2, 3]);
    await onUser(1, { posts: { deleteMany: {} } });
    expect(await liveIds('post')).toEqual([3]);
    expect([await raw.post.count(), await raw.profile.count(), await raw.avatar.count()]).toEqual([
      5, 2, 3,
    ]);
    expect([await liveIds('profile'), await liveIds('avatar')]).toEqual([[], [2]]);
    expect((await raw.post.findUnique({ where: { id: 9 } })).deletedAt).toEqual(old);
  });

  test('they are soft at any depth, through any model, and in upsert', async () => {
    const posts = { update: { where: { id: 1 }, data: { tags: { delete: [{ id: 1 }] } } } };
    const users = {
      upsert: { where: { id: 1 }, update: { posts }, create: { id: 5, email: 'e' } },
    };
    await db.org.upsert({ where: { id: 1 }, update: { users }, create: { id: 1 } });
    await db.comment.update({ where: { id: 1 }, data: { author: { delete: true } } });
    expect([await liveIds('tag'), await liveIds('user')]).toEqual([[2], [1, 3]]);
    expect([await raw.tag.count(), await raw.user.count()]).toEqual([3, 4]);
  });

  test('delete: false does nothing, and a model that is not paranoid is really deleted', async () => {
    await onUser(1, { profile: { delete: false }, posts: { deleteMany: undefined } });
    await db.post.update({ where: { id: 1 }, data: { likes: { deleteMany: {} } } });
    expect([await liveIds('profile'), await liveIds('post')]).toEqual([[1], [1, 2, 3]]);
    expect(ids(await raw.like.findMany())).toEqual([2]);
  });

  test.each([
    ['user', 1, { posts: { delete: { id: 9 } } }],
    ['user', 1, { posts: { update: { where: { id: 9 }, data: { title: 't' } } } }],
    ['user', 2, { profile: { delete: true } }],
    ['user', 2, { profile: { update: { bio: 'b' } } }],
    ['user', 2, { profile: { update: { data: { bio: 'b' } } } }],
    ['post', 3, { author: { update: { name: 'n' } } }],
    ['post', 1, { author: { connect: { id: 9 } } }],
    ['post', 2, { tags: { connect: [{ id: 9 }] } }],
    ['user', 3, { posts: { connect: { id: 9 } } }],
    ['user', 3, { posts: { create: { id: 4, tags: { connect: { id: 9 } } } } }],
  ])('%s %i: %j finds no row', async (model, id, data) => {
    const before = await snapshot();
    await expect(db[model].update({ where: { id }, data })).rejects.toMatchObject({
      code: expect.stringMatching(/P2025|P2018/),
    });
    expect(await snapshot()).toEqual(before);
  });

  test.each([
    ['user', 2, { posts: { updateMany: { where: {}, data: { title: 't' } } } }],
    ['user', 2, { posts: { deleteMany: {} } }],
    ['user', 2, { avatar: { disconnect: true } }],
    ['post', 1, { tags: { disconnect: { id: 9 } } }],

    ['comment', 1, { replies: { disconnect: [{ id: 9 }] } }],
  ])('%s %i: %j leaves the deleted row alone', async (model, id, data) => {
    const before = await snapshot();
    await db[model].update({ where: { id }, data });
    expect(await snapshot()).toEqual(before);
  });

  test('set does not link a deleted row', async () => {
    const before = await snapshot();
    // Some versions of Prisma fail on a missing row here, and some pass over it.
    await Promise.allSettled([
      db.post.update({ where: { id: 2 }, data: { tags: { set: [{ id: 9 }] } } }),
    ]);
    expect(await snapshot()).toEqual(before);
  });

  test('a to-one upsert updates a live row, and creates where there is none', async () => {
    const author = { upsert: { update: { name: 'n' }, create: { id: 4, email: 'new' } } };
    await raw.comment.create({ data: { id: 4, postId: 1 } });
    const upsert = (id) => db.comment.update({ where: { id }, data: { author } }).author();
    expect([await upsert(1), await upsert(4)]).toMatchObject([{ id: 2, name: 'n' }, { id: 4 }]);
    const avatar = { upsert: { update: { url: 'u' }, create: { id: 3 } } };
    expect(await onUser(1, { avatar }).avatar()).toMatchObject({ id: 1, url: 'u' });
    expect(await onUser(3, { avatar }).avatar()).toMatchObject({ id: 3, url: '' });
    const onDeleted = { upsert: { ...avatar.upsert, create: { id: 4 } } };
    await expect(onUser(2, { avatar: onDeleted })).rejects.toMatchObject({ code: 'P2002' });
    expect((await raw.avatar.findUnique({ where: { id: 9 } })).url).toBe('');
  });

  test('disconnect still works on live rows', async () => {
    await onUser(1, { avatar: { disconnect: true }, org: { disconnect: true } });
    expect((await raw.avatar.findUnique({ where: { id: 1 } })).userId).toBeNull();
    expect((await raw.user.findUnique({ where: { id: 1 } })).orgId).toBeNull();
  });

  test('connectOrCreate and upsert create in place of a deleted row', async () => {
    const tags = { connectOrCreate: { where: { id: 9 }, create: { id: 3 } } };
    const post = await db.post.create({
      data: { id: 4, authorId: 1, tags },
      include: { tags: true },
    });
    expect(ids(post.tags)).toEqual([3]);
    await onUser(1, {
      posts: { upsert: { where: { id: 9 }, update: { title: 't' }, create: { id: 5 } } },
    });
    const author = { upsert: { update: { name: 'n' }, create: { id: 4, email: 'new' } } };
    expect((await db.post.update({ where: { id: 3 }, data: { author } })).authorId).toBe(4);
    expect(await liveIds('post')).toEqual([1, 2, 3, 4, 5]);
    expect((await raw.post.findUnique({ where: { id: 9 } })).title).toBe('x');
    expect((await raw.user.findUnique({ where: { id: 9 } })).name).toBe('Zed');
  });

  const create = { id: 4, title: 'new' };
  const updateMany = { where: {}, data: { title: 'all' } };
  const update = (id) => ({ where: { id }, data: { title: 'one' } });

  test.each([
    [{ deleteMany: {}, create }, { 4: 'new' }],
    [{ create, deleteMany: {} }, {}],
    [
      { updateMany, deleteMany: { title: 'a' } },
      { 1: 'all', 2: 'all' },
    ],
    [{ deleteMany: { title: 'a' }, updateMany }, { 2: 'all' }],
    [{ deleteMany: {}, create, updateMany }, { 4: 'all' }],
    [
      { updateMany, create, deleteMany: { title: 'new' } },
      { 1: 'all', 2: 'all' },
    ],
    [
      { delete: { id: 1 }, create, update: update(4) },
      { 2: 'b', 4: 'one' },
    ],
    [{ update: update(1), deleteMany: { title: 'a' }, delete: { id: 2 } }, { 1: 'one' }],
  ])('%j runs in key order', async (posts, expected) => {
    await onUser(1, { posts });
    expect(await titles()).toEqual(expected);
    expect(await raw.post.count()).toBe('create' in posts ? 6 : 5);
  });

  test('writes that run as separate queries are all undone if one fails', async () => {
    const before = await snapshot();
    const posts = { delete: { id: 1 }, create, update: update(77) };
    await expect(onUser(1, { posts })).rejects.toMatchObject({ code: 'P2025' });
    await expect(onUser(9, { posts })).rejects.toMatchObject({ code: 'P2025' });
    expect(await snapshot()).toEqual(before);
  });

  test('in a batch, writes that need separate queries keep their order', async () => {
    await db.$transaction([onUser(1, { posts: { deleteMany: {}, create, updateMany } })]);
    expect(await titles()).toEqual({ 4: 'all' });
  });

  test('deeper writes that would need separate queries reject', async () => {
    const before = await snapshot();
    const data = { posts: { deleteMany: {}, create, updateMany } };
    const call = db.org.update({ ...one(1), data: { users: { update: { ...one(1), data } } } });
    await expect(call).rejects.toMatchObject({
      code: 'NOT_ATOMIC',
      message: expect.stringContaining('User.posts'),
    });
    expect(await snapshot()).toEqual(before);
  });
});
