import { describe, expect, test } from 'vitest';
import { captureWarnings, ids, one, paranoid, raw, sqlOf } from '../support/host.ts';

const reporting = () =>
  raw.$extends(paranoid({ mode: 'report', hideOrphans: true, defaultConfig: { cascade: true } }));

describe("mode: 'report'", () => {
  test('sends the same SQL as a plain client, and logs each kind of call once without values', async () => {
    const lines = captureWarnings();
    const client = reporting();
    const find = (on, title) =>
      on.post.findMany({ where: { title }, include: { author: true, tags: true } });
    // Prisma sends the queries of the two relations at once, so they may finish in either order.
    const sent = async (on) => (await sqlOf(() => find(on, 'x'))).sort();
    expect(await sent(client)).toEqual(await sent(raw));
    await find(client, 'secret');
    expect(await client.like.count()).toBe(2);
    await client.user.delete({ where: { email: 'cy' } });
    expect(await client.tag.deleteMany({ where: { deletedAt: { not: null } } })).toEqual({
      count: 1,
    });
    expect(ids(await raw.user.findMany())).toEqual([1, 2, 9]);
    expect(lines).toEqual([
      'prisma-paranoid: Post.findMany would add where.deletedAt, include.tags.where.deletedAt; return null for a deleted author',
      'prisma-paranoid: Like.count would add where.post.is.deletedAt; not find a row of Like whose post is deleted or hidden',
      'prisma-paranoid: User.delete would run as update; add where.deletedAt, data.deletedAt; cascade from User',
      expect.stringMatching(/Tag\.deleteMany would throw INVALID_ARGUMENT.*prune/),
    ]);
  });

  test('logs an update that would no longer restore its row', async () => {
    const lines = captureWarnings();
    await reporting().tag.update({ ...one(9), data: { deletedAt: null } });
    expect(lines).toEqual([expect.stringMatching(/Tag\.update would .*P2025.*Use restore/)]);
  });

  test('logs nothing for a call that would stay as it is', async () => {
    const lines = captureWarnings();
    const client = reporting();
    await client.org.findMany();
    await client.post.findMany({ where: { deletedAt: null } });
    await client.tag.create({ data: { id: 3 } });
    expect(lines).toEqual([]);
  });

  test('the added methods keep their meaning', async () => {
    await reporting().$withDeleted().post.delete(one(2));
    expect(await raw.post.findUnique(one(2))).toMatchObject({ deletedAt: expect.any(Date) });
    expect(await reporting().$onlyDeleted().tag.forceDeleteMany()).toEqual({ count: 1 });
    expect(await reporting().post.restore(one(9))).toMatchObject({ deletedAt: null });
  });
});
