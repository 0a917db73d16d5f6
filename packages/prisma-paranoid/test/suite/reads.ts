import { describe, expect, test } from 'vitest';
import { byId, db, gone, host, ids, old, raw, sqlOf } from '../support/host.ts';

describe('reads', () => {
  test('no find sees a deleted row', async () => {
    const where = { id: 9 };
    expect(ids(await db.post.findMany())).toEqual([1, 2, 3]);
    expect(await db.post.findFirst({ where })).toBeNull();
    expect(await db.post.findUnique({ where })).toBeNull();
    expect(await db.user.findUnique({ where: { email: 'zed' } })).toBeNull();
    await expect(db.post.findFirstOrThrow({ where })).rejects.toMatchObject({ code: 'P2025' });
    await expect(db.post.findUniqueOrThrow({ where })).rejects.toMatchObject({ code: 'P2025' });
  });

  test('a compound key finds only live rows', async () => {
    await raw.membership.createMany({
      data: [
        { userId: 1, club: 'chess' },
        { userId: 1, club: 'golf', ...gone },
      ],
    });
    const find = (club) =>
      db.membership.findUnique({ where: { userId_club: { userId: 1, club } } });
    expect(await Promise.all([find('chess'), find('golf')])).toMatchObject([
      { club: 'chess' },
      null,
    ]);
  });

  test('findUnique calls of one tick still share a query', async () => {
    const find = (id) => db.post.findUnique({ where: { id }, select: { title: true } });
    let found;
    const sql = await sqlOf(async () => (found = await Promise.all([1, 9, 2].map(find))));
    expect(found).toEqual([{ title: 'a' }, null, { title: 'b' }]);
    expect(sql).toHaveLength(1);
  });

  test('count, aggregate and groupBy leave deleted rows out', async () => {
    expect(await db.post.count()).toBe(3);
    expect(await db.post.count({ select: { _all: true, title: true } })).toEqual({
      _all: 3,
      title: 3,
    });
    expect(await db.post.aggregate({ _sum: { views: true }, _count: true })).toEqual({
      _sum: { views: 7 },
      _count: 3,
    });
    const orderBy = { authorId: 'asc' };
    expect(await db.post.groupBy({ by: ['authorId'], _count: true, orderBy })).toEqual([
      { authorId: 1, _count: 2 },
      { authorId: 9, _count: 1 },
    ]);
  });

  test('take, skip and distinct count live rows', async () => {
    expect(ids(await db.post.findMany({ orderBy: { id: 'desc' }, skip: 1, take: 1 }))).toEqual([2]);
    expect(ids(await db.post.findMany({ ...byId, distinct: ['authorId'] }))).toEqual([1, 3]);
  });

  test.each([
    [{ deletedAt: { not: null } }, [9, 19]],
    [{ deletedAt: old }, [9, 19]],
    [{ NOT: { deletedAt: null } }, [9, 19]],
    [{ AND: [{ authorId: 1 }, { deletedAt: { lte: old } }] }, [9]],
    [{ OR: [{ deletedAt: null }, { deletedAt: { not: null } }] }, [1, 2, 3, 9, 19]],
  ])('the condition %j on the marker replaces the automatic filter', async (where, expected) => {
    expect(ids(await db.post.findMany({ where }))).toEqual(expected);
  });

  test.each([
    { deletedAt: undefined },
    { deletedAt: {} },
    { deletedAt: { gte: undefined } },
    { deletedAt: { not: { lt: undefined } } },
    { AND: [{ deletedAt: undefined }] },
    { OR: [{ title: 'x' }, { views: { lt: 9 } }] },
  ])('%o is no condition on the marker', async (where) => {
    expect(ids(await db.post.findMany({ where }))).toEqual([1, 2, 3]);
  });

  test('an undefined where is no filter', async () => {
    expect(await db.post.count({ where: undefined })).toBe(3);
  });

  test('a condition on the marker replaces the filter only at its own level', async () => {
    const where = { author: { deletedAt: { not: null } } };
    await raw.post.create({ data: { id: 29, authorId: 9, ...gone } });
    expect(ids(await db.post.findMany({ where }))).toEqual([3]);
    const [zed] = await db.user.findMany({ where: gone, include: { posts: true } });
    expect(ids(zed.posts)).toEqual([3]);
  });

  test('Prisma.skip is no condition', async () => {
    const { skip } = host;
    const where = { deletedAt: skip, author: skip, comments: skip };
    const posts = await db.post.findMany({ where, include: { author: skip, _count: skip } });
    expect(posts).toEqual(await raw.post.findMany({ where: { deletedAt: null } }));
  });

  test('a query takes as many round trips as it does without the extension', async () => {
    const args = {
      where: { comments: { some: {} } },
      include: { author: { include: { profile: true } }, tags: true, _count: true },
    };
    const plain = await sqlOf(() => raw.post.findMany(args));
    expect(plain.length).toBeGreaterThan(0);
    expect(await sqlOf(() => db.post.findMany(args))).toHaveLength(plain.length);
    expect(await sqlOf(() => db.post.delete({ where: { id: 1 } }))).toHaveLength(
      (await sqlOf(() => raw.post.update({ where: { id: 2, deletedAt: null }, data: gone })))
        .length,
    );
  });

  test('raw SQL is not filtered', async () => {
    expect(await db.$queryRaw`SELECT id FROM posts`).toHaveLength(5);
  });
});
