import { describe, expect, test } from 'vitest';
import {
  captureWarnings,
  cascading,
  db,
  gone,
  ids,
  liveIds,
  one,
  paranoid,
  range,
  raw,
} from '../support/host.ts';

describe('$onlyDeleted', () => {
  test('never matches a live row, whatever the filter is', async () => {
    const where = { OR: [{ deletedAt: { lt: new Date() } }, { authorId: 1 }] };
    const trash = db.$onlyDeleted();
    expect(ids(await trash.post.findMany({ where }))).toEqual([9, 19]);
    expect(await trash.post.count({ where: { deletedAt: null } })).toBe(0);
    expect(await trash.post.updateMany({ where, data: { title: 'n' } })).toEqual({ count: 2 });
  });

  test('forceDeleteMany skips a row that has a live descendant', async () => {
    await cascading.user.deleteMany({ where: { id: { in: [1, 3] } } });
    await cascading.post.restore(one(2));
    expect(await cascading.$onlyDeleted().user.forceDeleteMany()).toEqual({ count: 1 });
    expect([ids(await raw.user.findMany()), await liveIds('post')]).toEqual([
      [1, 2, 9],
      [2, 3],
    ]);
  });

  test('forceDelete warns once that the database destroys live children, and names the safe call', async () => {
    const warnings = captureWarnings();
    const client = raw.$extends(paranoid());
    await client.$onlyDeleted().tag.forceDelete(one(9));
    await client.user.forceDelete(one(3));
    expect(await client.$onlyDeleted().post.forceDeleteMany(one(9))).toEqual({ count: 0 });
    expect([warnings, await liveIds('comment')]).toEqual([[], [1, 2, 3]]);

    for (const id of [9, 19]) await client.$onlyDeleted().post.forceDelete(one(id));
    expect(await liveIds('comment')).toEqual([1, 2]);
    expect(warnings).toEqual([expect.stringMatching(/Comment\.post.*post\.forceDeleteMany/)]);
  });

  test('is suggested by the error of a handwritten purge', async () => {
    await expect(db.user.deleteMany({ where: { deletedAt: { not: null } } })).rejects.toThrow(
      'use prune({ before }), or forceDeleteMany through $onlyDeleted().',
    );
  });

  test('forceDeleteMany respects its filter, over several pages and in a batch', async () => {
    await raw.post.createMany({
      data: range(1000, 100).map((id) => ({ id, authorId: 3, ...gone })),
    });
    const empty = db.$onlyDeleted().post.forceDeleteMany({ where: { authorId: 3 } });
    expect(await db.$transaction([empty])).toEqual([{ count: 1000 }]);
    expect(ids(await raw.post.findMany())).toEqual([1, 2, 3, 9, 19]);
  });

  test('forceDeleteMany clears a whole thread of replies', async () => {
    const data = range(4, 100).map((id) => ({
      id,
      postId: 2,
      parentId: id > 100 ? id - 1 : null,
      ...gone,
    }));
    await raw.comment.createMany({ data });
    expect(await db.$onlyDeleted().comment.forceDeleteMany()).toEqual({ count: 5 });
    expect(ids(await raw.comment.findMany())).toEqual([1, 2, 3]);
  });
});
