import { describe, expect, test } from 'vitest';
import {
  cascading,
  db,
  gone,
  host,
  ids,
  old,
  one,
  paranoid,
  range,
  raw,
  snapshot,
  sql,
  sqlOf,
} from '../support/host.ts';

const before = new Date('2021-01-01');
const tomorrow = () => new Date(Date.now() + 86_400_000);

describe('prune', () => {
  test('destroys the rows deleted before the date, in bounded batches', async () => {
    await raw.tag.createMany({ data: range(1200, 100).map((id) => ({ id, ...gone })) });
    await db.tag.delete({ where: { id: 2 } });
    expect(await db.tag.prune({ before: old })).toEqual({ count: 0 });
    const sql = await sqlOf(async () =>
      expect(await db.tag.prune({ before })).toEqual({ count: 1201 }),
    );
    expect(sql.filter((statement) => statement.startsWith('DELETE'))).toHaveLength(3);
    expect(ids(await raw.tag.findMany())).toEqual([1, 2]);
  });

  test('works with a compound key, and with any batch size', async () => {
    for (const batchSize of [7, 1_000_000]) {
      const data = range(batchSize === 7 ? 20 : 1200, 0).map((n) => ({
        userId: 1,
        club: `c${n}`,
        ...gone,
      }));
      await raw.membership.createMany({ data });
      expect(await db.membership.prune({ before, batchSize })).toEqual({ count: data.length });
    }
  });

  test('keeps a row whose real delete would destroy live or recently deleted rows', async () => {
    expect(await db.user.prune({ before })).toEqual({ count: 0 });
    expect(await db.post.prune({ before })).toEqual({ count: 1 });
    await db.comment.delete({ where: { id: 3 } });
    expect(await db.post.prune({ before })).toEqual({ count: 0 });
    expect(await db.post.prune({ before: tomorrow() })).toEqual({ count: 1 });
    expect([ids(await raw.comment.findMany()), ids(await raw.like.findMany())]).toEqual([
      [1, 2, 9],
      [1],
    ]);
  });

  test('keeps a row that has a live 1:1 child, or that a Restrict blocks', async () => {
    await raw.user.createMany({ data: [4, 5, 6].map((id) => ({ id, email: `${id}`, ...gone })) });
    await raw.profile.createMany({
      data: [
        { id: 4, userId: 4 },
        { id: 6, userId: 6, ...gone },
      ],
    });
    await raw.invoice.create({ data: { id: 1, userId: 5, ...gone } });
    expect(await db.user.prune({ before })).toEqual({ count: 1 });
    expect(ids(await raw.user.findMany())).toEqual([1, 2, 3, 4, 5, 9]);
  });

  test('clears a deleted thread of replies, but not above a live one', async () => {
    const chain = (from) =>
      range(6, from).map((id) => ({ id, postId: 2, parentId: id > from ? id - 1 : null, ...gone }));
    await raw.comment.createMany({
      data: [...chain(100), ...chain(200), { id: 206, postId: 2, parentId: 205 }],
    });
    expect(await db.comment.prune({ before })).toEqual({ count: 7 });
    expect(ids(await raw.comment.findMany({ where: { postId: 2 } }))).toEqual(range(7, 200));
  });

  test('clears a whole tree that a cascade deleted, replies included', async () => {
    await cascading.comment.deleteMany({ where: { id: 3 } });
    await cascading.user.delete({ where: { id: 1 } });
    expect(await cascading.user.prune({ before: tomorrow() })).toEqual({ count: 1 });
    expect([await raw.comment.count(), ids(await raw.post.findMany())]).toEqual([0, [3, 19]]);
  });

  test('continues after a whole batch of rows that it must keep', async () => {
    const data = range(9, 0).map((n) => ({ userId: 1, club: `c${n}`, ...gone }));
    await raw.membership.createMany({ data });
    await raw.grant.createMany({
      data: [0, 1, 2, 5].map((id) => ({ id, userId: 1, club: `c${id}` })),
    });
    expect(await db.membership.prune({ before, batchSize: 2 })).toEqual({ count: 5 });
    expect(await db.post.prune({ before, batchSize: 1 })).toEqual({ count: 1 });
    expect(await raw.grant.count()).toBe(4);
  });

  test('finds a live row at any depth, also under a parent that it reached another way', async () => {
    await raw.post.createMany({ data: [4, 5, 6].map((id) => ({ id, authorId: 3, ...gone })) });
    const replies = range(8, 100).map((id) => ({ id, postId: 5, parentId: id - 1, ...gone }));
    await raw.comment.createMany({
      data: [{ id: 99, postId: 4, ...gone }, ...replies, { id: 108, postId: 2, parentId: 107 }],
    });
    const prune = () => db.post.prune({ before });
    expect(await prune()).toEqual({ count: 2 });
    expect(ids(await raw.post.findMany())).toEqual([1, 2, 3, 4, 5, 9]);
    await raw.comment.update({ where: { id: 108 }, data: gone });
    expect(await prune()).toEqual({ count: 2 });
  });

  describe.each([
    ['an integer', (date) => `${+date}`],
    ['text with a space', (date) => `'${date.toISOString().replace('T', ' ')}'`],
  ])('with a marker that SQLite stores as %s', (_, format) => {
    const [early, noon, late] = ['06', '12', '18'].map(
      (hour) => new Date(`2021-01-01T${hour}:00Z`),
    );
    const mark = (table, id, date) =>
      sql(`UPDATE "${table}" SET "deletedAt" = ${format(date)} WHERE id = ${id}`);

    test('destroys only the rows from before the date', async ({ skip }) => {
      skip(host.provider !== 'sqlite' || host.version !== 7);
      await mark('Tag', 1, late);
      await mark('Tag', 2, early);
      await mark('User', 3, late);
      expect(await db.tag.prune({ before: noon, batchSize: 1 })).toEqual({ count: 2 });
      expect(ids(await raw.tag.findMany())).toEqual([1]);
      expect(await db.user.prune({ before: noon })).toEqual({ count: 0 });
    });

    test('checks the dates even if the delete goes to another client', async ({ skip }) => {
      skip(host.provider !== 'sqlite' || host.version !== 7);
      await mark('Tag', 1, late);
      const deleteMany = ({ args }) => raw.tag.deleteMany(args);
      const client = db.$extends({ query: { tag: { deleteMany } } });
      expect(await client.tag.prune({ before: noon })).toEqual({ count: 1 });
      expect(ids(await raw.tag.findMany())).toEqual([1, 2]);
    });

    test('keeps the ancestors of a row that was deleted after the date', async ({ skip }) => {
      skip(host.provider !== 'sqlite' || host.version !== 7);
      await raw.user.update({ ...one(3), data: gone });
      await raw.post.create({ data: { id: 4, authorId: 3, ...gone } });
      await raw.comment.create({ data: { id: 4, postId: 4 } });
      await mark('Comment', 4, late);
      expect(await db.user.prune({ before: noon })).toEqual({ count: 0 });
      await mark('Comment', 4, early);
      expect(await db.user.prune({ before: noon })).toEqual({ count: 1 });
    });

    test('keeps a row that is deleted again while prune runs', async ({ skip }) => {
      skip(host.provider !== 'sqlite' || host.version !== 7);
      const findMany = async ({ args, query }) => {
        const rows = await query(args);
        await mark('Tag', 9, late);
        return rows;
      };
      const client = db.$extends({ query: { tag: { findMany } } });
      expect(await client.tag.prune({ before: noon })).toEqual({ count: 0 });
    });
  });

  test('on a child model, destroys rows whose parent is still in the trash', async () => {
    const client = raw.$extends(
      paranoid({ defaultConfig: { cascade: true }, relations: { 'Invoice.user': 'keep' } }),
    );
    await raw.invoice.create({ data: { id: 1, userId: 3 } });
    await raw.profile.create({ data: { id: 3, userId: 3 } });
    await client.user.delete(one(3));
    await client.user.prune({ before: tomorrow() });
    expect(await raw.profile.count(one(3))).toBe(1);
    await client.profile.prune({ before: tomorrow() });
    expect(
      (await client.user.restore({ ...one(3), include: { profile: true } })).profile,
    ).toBeNull();
  });

  test('sends no statement that follows more than one relation', async () => {
    const sent = await sqlOf(() => db.user.prune({ before }));
    expect(sent.length).toBeGreaterThan(5);
    expect(sent.filter((text) => text.match(/\bFROM\b|\bJOIN\b/g)?.length > 3)).toEqual([]);
  });

  test('is lazy, rolls back with a transaction, and rejects in a batch', async () => {
    const start = await snapshot();
    db.tag.prune({ before });
    const failing = db.$transaction(async (tx) => {
      throw new Error(`pruned ${(await tx.tag.prune({ before })).count}`);
    });
    await expect(failing).rejects.toThrow('pruned 1');
    const batch = db.$transaction([db.post.deleteMany(), db.tag.prune({ before })]);
    await expect(batch).rejects.toMatchObject({ code: 'NOT_ATOMIC' });
    expect(await snapshot()).toEqual(start);
  });

  test.each([
    ['tag', undefined, /`before` in tag\.prune/],
    ['tag', { before: new Date(NaN) }, /valid Date/],
    ['tag', { before, batchSize: 0 }, /positive integer/],
    ['tag', { before, where: { id: 1 } }, /"where" in tag\.prune/],
    ['shelf', { before }, /Shelf\.removed must be a 'date' marker/],
  ])('%s.prune(%j) rejects', async (model, args, message) => {
    await expect(db[model].prune(args)).rejects.toThrow(message);
    expect(await raw.tag.count()).toBe(3);
  });
});
