import { AsyncLocalStorage } from 'node:async_hooks';
import { describe, expect, test } from 'vitest';
import { byId, db, ids, liveIds, one, paranoid, raw, snapshot } from '../support/host.ts';

const notFound = { code: 'P2025' };

describe('restore and force', () => {
  test('restore brings back a deleted row, and no other', async () => {
    const post = await db.post.restore({ where: { id: 9 }, include: { comments: true } });
    expect(post).toMatchObject({ id: 9, deletedAt: null, comments: [{ id: 3 }] });
    await expect(db.post.restore({ where: { id: 9 } })).rejects.toMatchObject(notFound);
    await expect(db.post.restore({ where: { id: 77 } })).rejects.toMatchObject(notFound);
    expect(await liveIds('post')).toEqual([1, 2, 3, 9]);
  });

  test('restoreMany counts the rows that were deleted', async () => {
    expect(await db.post.restoreMany({ where: { authorId: 1 } })).toEqual({ count: 1 });
    expect(await db.post.restoreMany()).toEqual({ count: 1 });
  });

  test('forceDelete and forceDeleteMany destroy live and deleted rows', async () => {
    expect(await db.tag.forceDelete({ where: { id: 9 }, select: { id: true } })).toEqual({ id: 9 });
    await db.tag.forceDelete({ where: { id: 1 } });
    await expect(db.tag.forceDelete({ where: { id: 1 } })).rejects.toMatchObject(notFound);
    expect(await db.post.forceDeleteMany({ where: { authorId: 1 } })).toEqual({ count: 3 });
    expect([ids(await raw.tag.findMany()), ids(await raw.post.findMany())]).toEqual([[2], [3, 19]]);
  });

  test('passing an id instead of an object throws', () => {
    expect(() => db.post.forceDeleteMany(7)).toThrow(/post\.forceDeleteMany must be an object/);
    expect(() => db.post.forceDeleteMany(null)).toThrow(/must be an object/);
  });

  test.each([
    ['delete', 1],
    ['deleteMany', 1],
    ['restore', 9],
    ['restoreMany', 9],
  ])('%s fails if it is passed data', async (method, id) => {
    const call = async () => db.post[method]({ ...one(id), data: { deletedBy: 'ann' } });
    await expect(call()).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(`post.${method} takes no \`data\``),
    });
    expect(ids(await db.post.findMany())).toEqual([1, 2, 3]);
  });

  test('a model that is not paranoid gains no method', () => {
    for (const method of ['restore', 'restoreMany', 'forceDelete', 'forceDeleteMany', 'prune']) {
      expect([typeof db.post[method], typeof db.like[method]]).toEqual(['function', 'undefined']);
    }
  });
});

describe('$withDeleted and $onlyDeleted', () => {
  test.each(['$withDeleted', '$onlyDeleted'])('%s(false) throws', (view) => {
    expect(() => db[view](false)).toThrow(`${view}() takes no argument`);
  });

  test('$withDeleted sees every row at every level, and leaves the client as it was', async () => {
    const all = db.$withDeleted();
    const args = {
      ...byId,
      where: { tags: { none: { id: 2 } } },
      include: { author: true, comments: byId, _count: true },
    };
    const [seen, live] = await Promise.all([all.post.findMany(args), db.post.count()]);
    expect(seen).toEqual(await raw.post.findMany(args));
    expect([live, await all.post.count()]).toEqual([3, 5]);
    expect((await all.like.findUnique({ where: { id: 2 } }).post()).id).toBe(9);
    expect((await all.post.update({ where: { id: 9 }, data: { title: 't' } })).title).toBe('t');
  });

  test('$onlyDeleted finds deleted rows, with all their relations', async () => {
    const trash = db.$onlyDeleted();
    const posts = await trash.post.findMany({ ...byId, include: { author: true, comments: true } });
    expect(posts).toMatchObject([
      { id: 9, author: { id: 1 }, comments: [{ id: 3 }] },
      { id: 19, author: { id: 2 }, comments: [] },
    ]);
    expect(await trash.post.findUnique({ where: { id: 1 } })).toBeNull();
    expect(await trash.post.count({ where: { NOT: { authorId: 1 } } })).toBe(1);
    expect(await trash.$withDeleted().post.count()).toBe(5);
    expect(await db.$withDeleted().$onlyDeleted().post.count()).toBe(2);
  });

  test('a delete through $withDeleted is still soft', async () => {
    const before = await snapshot();
    await expect(db.$withDeleted().post.delete({ where: { id: 9 } })).rejects.toMatchObject(
      notFound,
    );
    await expect(db.$onlyDeleted().like.deleteMany()).rejects.toThrow(/Like is not paranoid/);
    expect(await snapshot()).toEqual(before);
    await db.$withDeleted().user.update({ where: { id: 1 }, data: { posts: { deleteMany: {} } } });
    expect(await db.$withDeleted().post.deleteMany()).toEqual({ count: 1 });
    expect(await raw.post.count()).toBe(5);
  });

  test('a malformed argument through $withDeleted does not delete every row', async () => {
    await expect(async () => db.$withDeleted().post.deleteMany(7)).rejects.toThrow();
    expect(await liveIds('post')).toEqual([1, 2, 3]);
  });

  test('an empty OR matches nothing in the trash', async () => {
    const none = { where: { OR: [] } };
    expect(await db.post.restoreMany(none)).toEqual({ count: 0 });
    expect(await db.$onlyDeleted().post.forceDeleteMany(none)).toEqual({ count: 0 });
  });

  test('both work on tx, and apply in a transaction that starts from them', async () => {
    const counts = await db.$transaction(async (tx) => {
      await tx.post.delete({ where: { id: 1 } });
      return [await tx.$onlyDeleted().post.count(), await tx.post.count()];
    });
    expect(counts).toEqual([3, 2]);
    expect(await db.$onlyDeleted().$transaction((tx) => tx.post.count())).toBe(3);
    expect(await db.$transaction([db.$withDeleted().post.count(), db.post.count()])).toEqual([
      5, 2,
    ]);
    expect(await db.$withDeleted().$queryRaw`SELECT id FROM posts`).toHaveLength(5);
  });
});

describe('extra columns', () => {
  test('are written on delete, nested and cascaded too, and on restore', async () => {
    const actor = new AsyncLocalStorage();
    const defaultConfig = {
      cascade: true,
      dataOnDelete: ({ model }) => ({ deletedBy: `${actor.getStore()} ${model}` }),
      dataOnRestore: () => ({ deletedBy: null }),
    };
    const client = raw.$extends(paranoid({ defaultConfig }));
    const by = async (model, id) => (await raw[model].findUnique({ where: { id } })).deletedBy;
    const data = { posts: { delete: { id: 2 } } };
    await actor.run('eve', async () => await client.user.update({ where: { id: 1 }, data }));
    await actor.run('max', async () => await client.user.delete({ where: { id: 1 } }));
    expect([await by('user', 1), await by('post', 1), await by('post', 2)]).toEqual([
      'max User',
      'max Post',
      'eve Post',
    ]);
    await client.user.restore({ where: { id: 1 } });
    expect([await by('user', 1), await by('post', 1), await by('post', 2)]).toEqual([
      null,
      null,
      'eve Post',
    ]);
  });

  test.each([
    [{ defaultConfig: { dataOnDelete: () => ({ deleteBy: 'me' }) } }, /"deleteBy".*Tag/],
    [{ models: { Tag: { dataOnDelete: () => ({ deletedBy: 'me' }) } } }, /"deletedBy".*Tag/],
    [{ defaultConfig: { dataOnDelete: async () => ({}) } }, /not a promise/],
  ])(
    'a delete rejects if its hook returns an unknown column or a promise',
    async (options, message) => {
      await expect(raw.$extends(paranoid(options)).tag.deleteMany()).rejects.toThrow(message);
      expect(await liveIds('tag')).toEqual([1, 2]);
    },
  );
});
