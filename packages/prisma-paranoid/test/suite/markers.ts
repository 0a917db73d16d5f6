import { beforeEach, describe, expect, test } from 'vitest';
import { byId, db, ids, otherMarkers, paranoid, raw } from '../support/host.ts';

const withBook = (Book) =>
  raw.$extends(paranoid({ models: { Book: { ...otherMarkers.Book, ...Book } } }));

describe('markers', () => {
  beforeEach(async () => {
    await raw.shelf.createMany({ data: [{ id: 1 }, { id: 2 }] });
    await raw.book.createMany({ data: [1, 2].map((id) => ({ id, shelfId: id })) });
    await raw.page.createMany({ data: [1, 2].map((id) => ({ id, bookId: id })) });
  });

  test('a boolean is written true and is live at false', async () => {
    expect(await db.shelf.delete({ where: { id: 1 } })).toEqual({ id: 1, removed: true });
    expect(ids(await db.shelf.findMany())).toEqual([2]);
    expect(ids(await db.$onlyDeleted().shelf.findMany())).toEqual([1]);
    const books = await db.book.findMany({ ...byId, select: { shelf: { select: { id: true } } } });
    expect(books).toEqual([{ shelf: null }, { shelf: { id: 2 } }]);
    expect(await db.shelf.restore({ where: { id: 1 } })).toEqual({ id: 1, removed: false });
  });

  test('another type uses both callbacks', async () => {
    expect((await db.book.delete({ where: { id: 1 } })).status).toBe('gone');
    expect(await db.page.findUnique({ where: { id: 1 } }).book()).toBeNull();
    expect(ids(await db.shelf.findMany({ where: { books: { every: { id: 7 } } } }))).toEqual([1]);
    expect((await db.book.restore({ where: { id: 1 } })).status).toBe('active');
  });

  test.each([{ not: 'gone' }, { notIn: ['gone'] }, { in: ['active', 'lent'] }])(
    'valueOnFilter may return %j',
    async (filter) => {
      const client = withBook({ valueOnFilter: () => filter });
      await client.book.update({ where: { id: 2 }, data: { status: 'lent' } });
      await client.book.delete({ where: { id: 1 } });
      const pages = await client.page.findMany({ ...byId, include: { book: true } });
      expect(pages).toMatchObject([{ book: null }, { book: { status: 'lent' } }]);
      expect(ids(await client.book.findMany())).toEqual([2]);
      await expect(client.book.restoreMany()).rejects.toThrow(/Book\.status.*dataOnRestore/);
      const dataOnRestore = () => ({ status: 'active' });
      const restoring = withBook({ valueOnFilter: () => filter, dataOnRestore });
      expect(await restoring.book.restoreMany()).toEqual({ count: 1 });
    },
  );

  test('a callback that would show or keep deleted rows is an error', async () => {
    for (const value of [undefined, {}, { contains: 'a' }]) {
      const find = withBook({ valueOnFilter: () => value }).book.findMany();
      await expect(find).rejects.toThrow(/valueOnFilter for Book\.status/);
    }
    for (const value of [undefined, 'active']) {
      const remove = withBook({ valueOnDelete: () => value }).book.deleteMany();
      await expect(remove).rejects.toThrow(/valueOnDelete for Book\.status/);
    }
  });

  test('models chooses the paranoid models, and overrides auto', async () => {
    const listed = raw.$extends(paranoid({ auto: false, models: { Post: { paranoid: true } } }));
    expect([await listed.post.count(), await listed.tag.count()]).toEqual([3, 3]);
    const but = raw.$extends(paranoid({ models: { Tag: { paranoid: false } } }));
    await but.tag.delete({ where: { id: 2 } });
    expect([await but.post.count(), await raw.tag.count()]).toEqual([3, 2]);
    expect(but.tag.restore).toBeUndefined();
  });

  test('defaultConfig names the marker for auto', async () => {
    const client = raw.$extends(paranoid({ models: {}, defaultConfig: otherMarkers.Shelf }));
    await client.shelf.deleteMany();
    expect([
      await client.shelf.count(),
      await raw.shelf.count(),
      await client.post.count(),
    ]).toEqual([0, 2, 5]);
  });
});
