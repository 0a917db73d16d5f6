import { describe, expect, test } from 'vitest';
import { cascading, db, ids, one, paranoid, raw } from '../support/host.ts';

describe('an error says what to do', () => {
  test('for a model setting at the top level of the options', () => {
    expect(() => paranoid({ cascade: true })).toThrow(/"cascade".*Put it in `defaultConfig`/);
  });

  test('for a delete that a Restrict blocks', async () => {
    await raw.invoice.create({ data: { id: 1, userId: 3 } });
    await expect(cascading.user.delete(one(3))).rejects.toThrow("{ 'Invoice.user': 'keep' }");
  });

  test('for a delete of hidden rows through $onlyDeleted()', async () => {
    const client = raw.$extends(paranoid({ hideOrphans: true }));
    await expect(client.$onlyDeleted().like.deleteMany()).rejects.toThrow(
      /\$withDeleted\(\) with a filter on that parent/,
    );
    const where = { post: { deletedAt: { not: null } } };
    await client.$withDeleted().like.deleteMany({ where });
    expect(ids(await raw.like.findMany())).toEqual([1]);
  });

  test('for a create with the value of a deleted row', async () => {
    await expect(db.user.create({ data: { id: 4, email: 'zed' } })).rejects.toMatchObject({
      code: 'P2002',
      message: expect.stringContaining('a deleted or hidden row keeps its unique values'),
    });
  });

  test('for a restore of a live row', async () => {
    await expect(cascading.user.restore(one(1))).rejects.toMatchObject({
      code: 'P2025',
      message: expect.stringContaining('may be live already'),
    });
  });
});
