import { describe, expect, test } from 'vitest';
import { byId, db, gone, host, ids, range, raw, snapshot } from '../support/host.ts';

const tagsOf = async (id) => ids(await raw.post.findUnique({ where: { id } }).tags());
const setTags = (set, client = db) =>
  client.post.update({ where: { id: 1 }, data: { tags: { set } } });

describe('edge cases', () => {
  test.each([{ name: 'new' }, {}])(
    'an upsert with %j onto a deleted key is P2002',
    async (update) => {
      const before = await snapshot();
      const upsert = db.user.upsert({
        where: { email: 'zed' },
        update,
        create: { id: 4, email: 'zed' },
      });
      await expect(upsert).rejects.toMatchObject({ code: 'P2002' });
      const inBatch = db.tag.upsert({ where: { id: 9 }, update, create: { id: 9 } });
      await expect(db.$transaction([db.post.deleteMany(), inBatch])).rejects.toMatchObject({
        code: 'P2002',
      });
      expect(await snapshot()).toEqual(before);
    },
  );

  test('an upsert through $withDeleted can revive the row', async () => {
    await db
      .$withDeleted()
      .tag.upsert({ where: { id: 9 }, update: { deletedAt: null }, create: { id: 9 } });
    expect(ids(await db.tag.findMany())).toEqual([1, 2, 9]);
  });

  test('re-creating a deleted 1:1 child rejects if its foreign key is required', async () => {
    const before = await snapshot();
    const create = { id: 2 };
    for (const profile of [{ create }, { upsert: { create, update: { bio: 'b' } } }]) {
      await expect(db.user.update({ where: { id: 2 }, data: { profile } })).rejects.toMatchObject({
        code: expect.stringMatching(/P2014|P2002/),
      });
    }
    await expect(db.profile.create({ data: { id: 2, userId: 2 } })).rejects.toMatchObject({
      code: 'P2002',
    });
    expect(await snapshot()).toEqual(before);
  });

  test('re-creating a deleted 1:1 child unlinks the old one if its foreign key is optional', async () => {
    await db.user.update({ where: { id: 2 }, data: { avatar: { create: { id: 3 } } } });
    expect(await raw.avatar.findMany({ where: { id: { in: [3, 9] } }, ...byId })).toMatchObject([
      { userId: 2, deletedAt: null },
      { userId: null, ...gone },
    ]);
  });

  test('connecting another 1:1 child unlinks a deleted one whose foreign key is optional', async () => {
    await db.user.update({ where: { id: 2 }, data: { avatar: { connect: { id: 2 } } } });
    expect(await raw.avatar.findUnique({ where: { id: 9 } })).toMatchObject({
      userId: null,
      ...gone,
    });
  });

  test('paging goes on from a cursor whose row was deleted, and misses no live row', async () => {
    await db.post.delete({ where: { id: 2 } });
    const from = (id, more) => ({ ...byId, cursor: { id }, ...more });
    expect(ids(await db.post.findMany(from(1)))).toEqual([1, 3]);
    expect(ids(await db.post.findMany(from(1, { skip: 1 })))).toEqual([3]);
    expect(ids(await db.post.findMany(from(2)))).toEqual([3]);
    expect(ids(await db.post.findMany(from(2, { skip: 1 })))).toEqual([3]);
    expect(ids(await db.post.findMany(from(2, { skip: 1, take: -5 })))).toEqual([1]);
    expect((await db.post.findFirst(from(2, { skip: 1 }))).id).toBe(3);
    expect(await db.post.count(from(2))).toBe(1);
    const user = await db.user.findFirst({
      ...byId,
      include: { posts: from(2, { skip: 1, take: -5 }) },
    });
    expect(ids(user.posts)).toEqual([1]);
  });

  test('a deleted cursor row is never returned, whatever the order', async () => {
    const data = range(12, 100).map((id) => ({
      id,
      email: `${id}`,
      name: [null, 'a', 'b'][id % 3],
      orgId: id % 2 || null,
    }));
    await raw.user.createMany({ data });
    await db.user.deleteMany({ where: { id: { in: [104, 105, 106] } } });
    const orders = [
      { name: 'asc' },
      { name: { sort: 'desc', nulls: 'last' } },
      { org: { name: 'asc' } },
      { posts: { _count: 'asc' } },
      { deletedAt: 'asc' },
    ];
    for (const orderBy of [[], ...orders, ...orders.map((order) => [order, { id: 'desc' }])]) {
      for (const id of [104, 105, 106]) {
        const page = { cursor: { id }, skip: 1, orderBy, select: { deletedAt: true } };
        const rows = [
          ...(await db.user.findMany(page)),
          ...(await db.user.findMany({ ...page, take: -9 })),
          ...(await db.org.findFirst().users(page)),
          await db.user.findFirst(page),
        ];
        expect(
          rows.filter((row) => row?.deletedAt),
          JSON.stringify(page),
        ).toEqual([]);
      }
    }
  });

  test('set keeps the links of deleted rows, so they still exist after a restore', async () => {
    await setTags([{ id: 2 }]);
    expect(await tagsOf(1)).toEqual([2, 9]);
    await setTags([]);
    await db.tag.restore({ where: { id: 9 } });
    expect(ids(await db.post.findUnique({ where: { id: 1 } }).tags())).toEqual([9]);
  });

  test('set keeps them when it is nested, or when the same batch or call deletes them', async () => {
    const posts = { update: { where: { id: 1 }, data: { tags: { set: [{ id: 1 }, { id: 2 }] } } } };
    await db.user.update({ where: { email: 'ann' }, data: { posts } });
    await db.post.update({
      where: { id: 1 },
      data: { tags: { delete: { id: 2 }, set: [{ id: 1 }] } },
    });
    await db.$transaction([db.tag.delete({ where: { id: 1 } }), setTags([])]);
    expect(await tagsOf(1)).toEqual([1, 2, 9]);
  });

  test('set in a batch or a transaction still unlinks live rows', async () => {
    await db.$transaction([setTags([{ id: 2 }])]);
    expect(await tagsOf(1)).toEqual([2, 9]);
    await db.$transaction((tx) => setTags([], tx));
    expect(await tagsOf(1)).toEqual([9]);
  });

  test('set on a one-to-many leaves the foreign keys of deleted rows', async () => {
    await db.org.update({ where: { id: 1 }, data: { users: { set: [{ id: 3 }] } } });
    expect(ids(await raw.user.findMany({ where: { orgId: 1 } }))).toEqual([3, 9]);
    await db.user.update({ where: { id: 2 }, data: { posts: { set: [] } } });
    expect((await raw.post.findUnique({ where: { id: 19 } })).authorId).toBe(2);
  });

  test('set keeps 2,000 deleted links', async () => {
    await raw.tag.createMany({ data: range(2000, 100).map((id) => ({ id, ...gone })) });
    const table = host.provider === 'mysql' ? '`_PostToTag`' : '"_PostToTag"';
    const rows = range(2000, 100).map((id) => `(1, ${id})`);
    await raw.$executeRawUnsafe(`INSERT INTO ${table} VALUES ${rows}`);
    await setTags([{ id: 2 }]);
    expect(await raw.tag.count({ where: { posts: { some: { id: 1 } } } })).toBe(2002);
  });

  test('set may name a deleted row on purpose', async () => {
    await setTags([{ id: 9, deletedAt: { not: null } }]);
    expect(await tagsOf(1)).toEqual([9]);
  });

  test('set through $withDeleted replaces every link', async () => {
    await setTags([], db.$withDeleted());
    expect(await tagsOf(1)).toEqual([]);
  });
});
