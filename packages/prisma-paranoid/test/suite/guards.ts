import { describe, expect, test } from 'vitest';
import { db, gone, ids, liveIds, one, paranoid, raw } from '../support/host.ts';

describe('no row leaks or is lost', () => {
  test.each([
    ['tag', 9],
    ['post', 19],
  ])('a %s that is restored after prune has found it survives', async (model, id) => {
    async function findMany({ args, query }) {
      const rows = await query(args);
      await raw[model].update({ ...one(id), data: { deletedAt: null } });
      return rows;
    }
    const client = raw.$extends({ query: { [model]: { findMany } } }).$extends(paranoid());
    expect(await client[model].prune({ before: new Date() })).toEqual({ count: 0 });
    expect(await liveIds(model)).toContain(id);
  });

  test('a parent whose marker is missing from the result is an error', async () => {
    async function findMany({ args, query }) {
      const posts = await query(args);
      for (const { author } of posts) delete author?.deletedAt;
      return posts;
    }
    const find = db
      .$extends({ query: { post: { findMany } } })
      .post.findMany({ include: { author: true } });
    await expect(find).rejects.toMatchObject({
      code: 'UNSUPPORTED_PRISMA',
      message: expect.stringContaining('no User.deletedAt'),
    });
  });

  test('a result that a later extension has cached is masked again without an error', async () => {
    let cached;
    const findMany = ({ args, query }) => (cached ??= query(args));
    const client = db.$extends({ query: { post: { findMany } } });
    const args = { orderBy: { id: 'asc' }, select: { author: { select: { id: true } } } };
    const expected = [{ author: { id: 1 } }, { author: { id: 1 } }, { author: null }];
    expect([await client.post.findMany(args), await client.post.findMany(args)]).toEqual([
      expected,
      expected,
    ]);
  });

  test('a request body cannot pose as $withDeleted or forceDelete', async () => {
    await raw.tag.update({ ...one(2), data: gone });
    await expect(db.tag.findMany({ $view: 'withDeleted:' })).rejects.toThrow();
    await expect(db.tag.deleteMany({ $intent: 'force:' })).rejects.toThrow();
    expect(ids(await raw.tag.findMany())).toEqual([1, 2, 9]);
  });
});
