import { describe, expect, test } from 'vitest';
import {
  captureWarnings,
  cascading,
  db,
  gone,
  ids,
  liveIds,
  old,
  one,
  paranoid,
  range,
  raw,
  snapshot,
  sqlOf,
} from '../support/host.ts';

const monday = new Date('2024-01-01T10:00:00.123Z');
const tuesday = new Date('2024-01-02T10:00:00.456Z');
const cascade = { defaultConfig: { cascade: true } };

const writes = {
  update: (user, data) => user.update({ ...one(1), data }),
  updateMany: (user, data) => user.updateMany({ ...one(1), data }),
  upsert: (user, update) =>
    user.upsert({ where: { email: 'ann' }, create: { id: 4, email: 'ann' }, update }),
};

describe('a write of the marker', () => {
  test.each(Object.entries(writes))('by %s deletes and restores the children', async (_, write) => {
    const before = await snapshot();
    await write(cascading.user, { deletedAt: monday });
    expect(ids(await raw.post.findMany({ where: { deletedAt: monday } }))).toEqual([1, 2]);
    expect(await liveIds('comment')).toEqual([3]);
    await write(cascading.$withDeleted().user, { deletedAt: { set: null } });
    expect(await snapshot()).toEqual(before);
  });

  test('cascades in a batch, with a date in a string, and when the key changes too', async () => {
    const data = { id: 5, deletedAt: monday.toISOString() };
    await cascading.$transaction([cascading.user.update({ ...one(1), data })]);
    expect(await liveIds('post')).toEqual([3]);
    await cascading.user.restore(one(5));
    expect(await liveIds('post')).toEqual([1, 2, 3]);
  });

  test('does not cascade from another row that has the same timestamp', async () => {
    await cascading.user.update({ ...one(3), data: gone });
    expect(await liveIds('post')).toEqual([1, 2, 3]);
  });

  test("updates the children's timestamp when a deleted row gets a new one", async () => {
    const before = await snapshot();
    await cascading.user.update({ ...one(1), data: { deletedAt: monday } });
    await cascading.$withDeleted().user.update({ ...one(1), data: { deletedAt: tuesday } });
    await cascading.user.restore(one(1));
    expect(await snapshot()).toEqual(before);
  });

  test('that clears it writes its other data to live and deleted rows', async () => {
    await cascading.user.delete(one(1));
    const args = { where: { id: { in: [1, 2] } }, data: { name: 'n', deletedAt: null } };
    expect(await cascading.$withDeleted().user.updateMany(args)).toEqual({ count: 2 });
    expect([await raw.user.count({ where: { name: 'n' } }), await liveIds('post')]).toEqual([
      2,
      [1, 2, 3],
    ]);
  });

  test.each([null, monday])('to %j by an upsert still creates a missing row', async (deletedAt) => {
    const args = { ...one(4), create: { id: 4, email: 'new' }, update: { deletedAt } };
    expect(await cascading.$withDeleted().user.upsert(args)).toMatchObject({
      id: 4,
      deletedAt: null,
    });
  });

  test('is completely undone if a Restrict blocks it', async () => {
    await raw.invoice.create({ data: { id: 1, userId: 1 } });
    const before = await snapshot();
    await expect(writes.update(cascading.user, gone)).rejects.toMatchObject({ code: 'RESTRICTED' });
    expect(await snapshot()).toEqual(before);
  });

  test('in a nested write warns once, and a nested delete does not', async () => {
    const warnings = captureWarnings();
    const client = raw.$extends(paranoid(cascade));
    await client.user.update({ ...one(1), data: { posts: { delete: { id: 2 } } } });
    expect(warnings).toEqual([]);
    for (const id of range(2, 1)) {
      await client.user.update({
        ...one(id),
        data: { posts: { updateMany: { where: {}, data: gone } } },
      });
    }
    expect(warnings).toEqual([
      expect.stringMatching(/User\.posts changes Post\.deletedAt, and does not cascade/),
    ]);
  });
});

describe('a call that can never change anything', () => {
  const rejection = (text) => ({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining(text),
  });

  test.each([
    { deletedAt: { lt: monday } },
    { deletedAt: { not: null }, authorId: 1 },
    { deletedAt: old },
    { NOT: { deletedAt: null } },
    { AND: [{ id: 9 }, { deletedAt: { in: [old] } }] },
    { OR: [{ deletedAt: { gte: old } }, { deletedAt: { equals: old } }] },
  ])('deleteMany of %j names the methods that purge', async (where) => {
    await expect(db.post.deleteMany({ where })).rejects.toMatchObject(rejection('prune'));
    const data = { posts: { deleteMany: where } };
    await expect(db.user.update({ ...one(1), data })).rejects.toMatchObject(rejection('prune'));
  });

  test('deleteMany through $onlyDeleted, or by a boolean marker, names them too', async () => {
    await expect(db.$onlyDeleted().post.deleteMany()).rejects.toMatchObject(
      rejection('forceDeleteMany'),
    );
    await expect(db.shelf.deleteMany({ where: { removed: true } })).rejects.toMatchObject(
      rejection('prune'),
    );
  });

  test.each([
    { deletedAt: null },
    { deletedAt: { lt: undefined } },
    { NOT: { deletedAt: null, id: 2 } },
    { OR: [{ deletedAt: { lt: monday } }, { id: 1 }] },
  ])('deleteMany of %j can match a live row, and runs', async (where) => {
    expect(await db.post.deleteMany({ where: { id: 1, ...where } })).toEqual({ count: 1 });
  });

  test("a delete of one deleted row rejects with Prisma's P2025, and names the methods that purge", async () => {
    const plain = await raw.post.delete(one(77)).catch((error) => error);
    const before = await snapshot();
    const where = { id: 9, deletedAt: { not: null } };
    for (const call of [
      () => db.post.delete({ where }),
      () => cascading.post.delete({ where }),
      () => db.$onlyDeleted().post.delete(one(9)),
      () => db.$transaction([db.tag.deleteMany(), db.post.delete({ where })]),
      () => db.user.update({ ...one(1), data: { posts: { delete: where } } }),
    ]) {
      const error = await call().catch((error) => error);
      expect(error).toBeInstanceOf(plain.constructor);
      expect(error.code).toBe('P2025');
      expect(error.message.match(/use prune/g)).toHaveLength(1);
      expect(error.stack).toContain('use prune');
    }
    expect(await snapshot()).toEqual(before);
  });

  test.each([
    ['update', 'P2025'],
    ['updateMany', 'INVALID_ARGUMENT'],
  ])('%s that only clears the marker rejects with %s, and names restore', async (method, code) => {
    const data = { deletedAt: null };
    await expect(db.post[method]({ ...one(9), data })).rejects.toMatchObject({
      code,
      message: expect.stringContaining('Use restore or restoreMany'),
    });
    await db.post[method]({ ...one(1), data: { ...data, title: 'saved whole' } });
    await db.post[method]({ where: { id: 9, deletedAt: { not: null } }, data });
    expect(await liveIds('post')).toEqual([1, 2, 3, 9]);
  });

  test('an update that clears the marker of a live row returns that row', async () => {
    expect(await db.post.update({ ...one(1), data: { deletedAt: null } })).toMatchObject({ id: 1 });
  });

  test('an upsert onto a deleted row is tried once, and says where the row is', async () => {
    const sent = await sqlOf(async () => {
      const upsert = db.tag.upsert({ ...one(9), create: { id: 9 }, update: { deletedAt: null } });
      await expect(upsert).rejects.toMatchObject({
        code: 'P2002',
        message: expect.stringMatching(/deleted or hidden row of Tag.*restore/),
        stack: expect.stringContaining('deleted or hidden row of Tag'),
      });
    });
    expect(sent.filter((text) => text.startsWith('INSERT')).length).toBeLessThan(2);
  });
});
