import { describe, expect, test } from 'vitest';
import { byId, db, host, ids, one, paranoid, raw, snapshot } from '../support/host.ts';

const notFound = { code: 'P2025' };
const hiding = (options = {}) => raw.$extends(paranoid({ hideOrphans: true, ...options }));
const unmarked = { Post: { paranoid: false }, Comment: { paranoid: false } };

// Like has no marker. Like 2 is on the deleted post 9, and post 3 is by the deleted user 9.
describe('hide', () => {
  test('a child is absent from reads while its parent is deleted, and returns with it', async () => {
    const client = hiding();
    expect([await db.like.count(), await client.like.count()]).toEqual([2, 1]);
    expect(await client.like.findUnique(one(2))).toBeNull();
    expect(await client.like.aggregate({ _max: { id: true } })).toEqual({ _max: { id: 1 } });
    expect(await client.like.groupBy({ by: ['postId'] })).toEqual([{ postId: 1 }]);
    expect(ids(await client.$withDeleted().like.findMany())).toEqual([1, 2]);
    expect(ids(await client.$onlyDeleted().like.findMany())).toEqual([2]);
    await client.post.restore(one(9));
    expect(await client.like.count()).toBe(2);
  });

  test('no write changes or destroys a hidden row', async () => {
    const client = hiding();
    const before = await snapshot();
    const data = { postId: 2 };
    await expect(client.like.update({ ...one(2), data })).rejects.toMatchObject(notFound);
    await expect(client.like.delete(one(2))).rejects.toMatchObject(notFound);
    expect(await client.like.updateMany({ ...one(2), data })).toEqual({ count: 0 });
    expect(await client.like.deleteMany(one(2))).toEqual({ count: 0 });
    const upsert = client.like.upsert({ ...one(2), create: { id: 2, ...data }, update: data });
    await expect(upsert).rejects.toMatchObject({ code: 'P2002' });
    await expect(
      client.post.update({ ...one(1), data: { likes: { connect: { id: 2 } } } }),
    ).rejects.toThrow();
    expect(await snapshot()).toEqual(before);
  });

  test('passes down a chain, also through a required relation that is not hidden', async () => {
    await raw.like.create({ data: { id: 3, postId: 3 } });
    expect(ids(await hiding({ models: unmarked }).like.findMany())).toEqual([1, 2]);

    const client = hiding({ models: unmarked, relations: { 'Like.post': 'null' } });
    const select = { id: true, post: { select: { title: true } } };
    expect(await client.like.findMany({ ...byId, select })).toEqual([
      { id: 1, post: { title: 'a' } },
      { id: 2, post: { title: 'x' } },
      { id: 3, post: null },
    ]);
    expect(await client.like.findUnique(one(3)).post()).toBeNull();
    expect(await client.like.findUnique(one(1)).post()).toEqual(await raw.post.findUnique(one(1)));
  });

  test('an optional relation hides only the children that have a deleted parent', async () => {
    await raw.comment.createMany({ data: [{ id: 4, postId: 1 }] });
    const client = hiding({ relations: { 'Comment.author': 'hide' } });
    const post = await client.post.findUnique({
      ...one(1),
      include: { comments: true, _count: true },
    });
    expect([ids(post.comments), post._count.comments]).toEqual([[1, 4], 2]);
    expect(await client.post.count({ where: { comments: { some: { id: 2 } } } })).toBe(0);
    expect(
      await client.post.count({ where: { id: 1, comments: { every: { id: { not: 2 } } } } }),
    ).toBe(1);
  });

  test('a required relation reads as null if an optional parent hides its row', async () => {
    await raw.org.create({ data: { id: 2, name: 'gone' } });
    await raw.user.update({ ...one(2), data: { orgId: 2 } });
    await raw.invoice.createMany({ data: [1, 2, 3].map((id) => ({ id, userId: id })) });
    const Org = {
      field: { name: 'name', type: 'other' },
      valueOnDelete: () => 'gone',
      valueOnFilter: () => '',
    };
    const client = hiding({ models: { Org }, relations: { 'User.org': 'hide' } });
    const select = { user: { select: { id: true } } };
    expect(await client.invoice.findMany({ ...byId, select })).toEqual([
      { user: { id: 1 } },
      { user: null },
      { user: { id: 3 } },
    ]);
  });

  test.each([
    ['a real', unmarked],
    ['a soft', {}],
  ])(
    '%s nested deleteMany, and an updateMany, skip the rows that another parent hides',
    async (_, models) => {
      const client = hiding({ models, relations: { 'Comment.author': 'hide' } });
      const before = await raw.comment.findUnique(one(2));
      await raw.comment.update({ ...one(2), data: { parentId: null } });
      const comments = { updateMany: { where: {}, data: { text: 'new' } }, deleteMany: {} };
      await client.post.update({ ...one(1), data: { comments } });
      expect(await client.comment.count({ where: { postId: 1 } })).toBe(0);
      expect(await raw.comment.findUnique(one(2))).toEqual({ ...before, parentId: null });
    },
  );

  test('a page that starts at a hidden cursor misses no row', async () => {
    await raw.like.create({ data: { id: 3, postId: 1 } });
    expect(ids(await hiding().like.findMany({ ...byId, cursor: { id: 2 }, skip: 1 }))).toEqual([3]);
  });

  test('still applies when a later extension replaces the filter', async () => {
    const findMany = ({ query }) => query({ where: {} });
    expect(
      ids(
        await hiding()
          .$extends({ query: { like: { findMany } } })
          .like.findMany(),
      ),
    ).toEqual([1]);
  });

  test('a hidden row does not block a cascade', async () => {
    await raw.membership.create({
      data: { userId: 3, club: 'a', grants: { create: { id: 1, audits: { create: { id: 1 } } } } },
    });
    const client = hiding({
      relations: { 'Audit.grant': 'hide' },
      defaultConfig: { cascade: true },
    });
    await client.user.delete(one(3));
    expect([
      await client.audit.count(),
      await raw.audit.count({ where: { deletedAt: null } }),
    ]).toEqual([0, 1]);
    await client.user.restore(one(3));
    expect(await client.audit.count()).toBe(1);
  });

  test.each([
    [{ 'Like.pots': 'hide' }, /no "Like\.pots".*Like\.post/],
    [{ 'User.posts': 'keep' }, /no "User\.posts"\. Name a to-one/],
    [{ 'Like.post': 'hidden' }, /must be one of "null", "hide", "keep"/],
    [{ 'User.profile': 'hide' }, /does not hold the foreign key/],
    [{ 'User.org': 'hide' }, /Org is neither paranoid nor hidden/],
    [{ 'Comment.parent': 'hide' }, /Comment\.parent form a cycle/],
  ])('relations: %j throws', (relations, message) => {
    expect(() => paranoid({ relations })).toThrow(message);
  });

  test('the generator names the relations that hideOrphans would hide', () => {
    expect(host.generatorOutput).toMatch(/children in Like\.post, but.*hideOrphans: true.*'keep'/);
  });
});
