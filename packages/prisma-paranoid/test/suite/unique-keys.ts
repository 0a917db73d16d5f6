import { beforeEach, describe, expect, test } from 'vitest';
import {
  byId,
  cascading,
  db,
  gone,
  host,
  ids,
  liveIds,
  one,
  raw,
  snapshot,
  usePartialIndex,
} from '../support/host.ts';
import { stack, stacks } from '../support/neighbours.ts';

const where = { email: 'zed' };
const create = (id, more = {}) => raw.user.create({ data: { id, orgId: 1, ...where, ...more } });
const upsert = { where, update: { name: 'n' }, create: { id: 6, ...where } };

describe('with the partial index that generate prints', () => {
  usePartialIndex();

  test('a deleted value is free, and a live one is not', async () => {
    await create(4);
    expect((await db.user.findUnique({ where })).id).toBe(4);
    expect(await db.user.upsert(upsert)).toMatchObject({ id: 4, name: 'n' });
    await expect(create(5)).rejects.toMatchObject({ code: 'P2002' });
    await expect(db.user.restore(one(9))).rejects.toMatchObject({ code: 'P2002' });
    await db.user.delete({ where });
    expect((await db.user.upsert(upsert)).id).toBe(6);
  });

  test('an upsert through $withDeleted updates the one row, or creates it', async () => {
    const all = db.$withDeleted();
    expect(await all.user.upsert(upsert)).toMatchObject({ id: 9, name: 'n' });
    await db.user.forceDelete({ where });
    expect((await all.user.upsert(upsert)).id).toBe(6);
    await expect(db.user.forceDelete({ where: { email: 'none' } })).rejects.toMatchObject({
      code: 'P2025',
    });
  });

  describe('and a live row that shares its key with a deleted one', () => {
    beforeEach(() => create(4));

    test.each(stacks)('with the extensions %s, a call that matches both rejects', async (order) => {
      const client = await stack(order);
      const all = client.$withDeleted();
      const before = await snapshot();
      const users = { update: { where, data: { name: 'n' } } };
      for (const call of [
        client.user.forceDelete({ where }),
        all.user.findUnique({ where }),
        all.user.findMany({ cursor: where }),
        all.user.update({ where, data: { name: 'n' } }),
        all.user.upsert(upsert),
        all.org.update({ ...one(1), data: { users } }),
        all.post.create({ data: { id: 4, author: { connect: where } } }),
      ]) {
        await expect(call).rejects.toMatchObject({ code: 'AMBIGUOUS_KEY' });
      }
      expect(await snapshot()).toEqual(before);
    });

    test('$onlyDeleted matches only the deleted one', async () => {
      await db.$onlyDeleted().user.forceDelete({ where });
      expect(ids(await raw.user.findMany({ where }))).toEqual([4]);
    });

    test.each(stacks)('with the extensions %s, a cursor is the live one', async (order) => {
      const client = await stack(order);
      await create(20, { email: 'last' });
      const page = { ...byId, cursor: where };
      expect(ids(await client.user.findMany(page))).toEqual([4, 20]);
      expect(ids(await client.user.findMany({ ...page, skip: 1 }))).toEqual([20]);
      const org = await client.org.findFirst({ include: { users: { ...page, skip: 1 } } });
      expect(ids(org.users)).toEqual([20]);
    });
  });

  test('if two deleted rows share a key, a call for one row rejects until it has the primary key', async () => {
    await create(5, gone);
    const before = await snapshot();
    for (const call of [
      db.$onlyDeleted().user.forceDelete({ where }),
      db.user.restore({ where }),
      cascading.user.restore({ where }),
      db.user.update({ where: { ...where, deletedAt: { not: null } }, data: { name: 'n' } }),
    ]) {
      await expect(call).rejects.toMatchObject({ code: 'AMBIGUOUS_KEY' });
    }
    const batch = db.$transaction([db.tag.deleteMany(), db.user.forceDelete({ where })]);
    await expect(batch).rejects.toMatchObject({ code: 'AMBIGUOUS_KEY' });
    expect(await snapshot()).toEqual(before);
    await db.user.restore({ where: { ...where, id: 5 } });
    expect(await liveIds('user')).toEqual([1, 2, 3, 5]);
  });
});

test('a failed restore is reported under its own name', async ({ skip }) => {
  skip(host.version === 6, 'Prisma 6 names a line of its own runtime for every call');
  for (const client of [db, cascading]) {
    await expect(client.user.restore(one(1))).rejects.toThrow('user.restore()');
  }
});
