import { describe, expect, test } from 'vitest';
import { gone, ids, old, one, paranoid, raw } from '../support/host.ts';

const relations = { 'Post.author': 'keep', 'Comment.author': 'keep', 'Invoice.user': 'keep' };
const keeping = (options = {}) => raw.$extends(paranoid({ relations, ...options }));

describe('keep', () => {
  test('include, select and the fluent API return a deleted parent', async () => {
    const client = keeping();
    const post = await client.post.findUnique({ ...one(3), include: { author: true } });
    expect(post.author).toMatchObject({ name: 'Zed', deletedAt: old });
    const select = { author: { select: { name: true } } };
    expect(await client.comment.findUnique({ ...one(2), select })).toEqual({
      author: { name: 'Zed' },
    });
    expect(await client.post.findUnique(one(3)).author()).toMatchObject({ id: 9 });
  });

  test('lists beneath the parent, relation filters and nested writes are still filtered', async () => {
    const client = keeping();
    await raw.post.create({ data: { id: 29, authorId: 9, ...gone } });
    expect(ids(await client.post.findUnique(one(3)).author().posts())).toEqual([3]);
    expect(await client.post.count({ where: { author: { name: 'Zed' } } })).toBe(0);
    await expect(
      client.post.update({ ...one(3), data: { author: { update: { name: 'n' } } } }),
    ).rejects.toThrow();
  });

  test('a Restrict does not block the soft delete, but still blocks prune', async () => {
    const client = keeping({ defaultConfig: { cascade: true } });
    await raw.invoice.create({ data: { id: 1, userId: 3 } });
    await client.user.delete(one(3));
    expect(await client.user.prune({ before: new Date('2100-01-01') })).toEqual({ count: 0 });
    expect(await client.invoice.findUnique(one(1)).user()).toMatchObject({ email: 'cy' });
  });

  test.each([
    ['prune', (client, model) => client[model].prune({ before: new Date('2100-01-01') })],
    ['emptying the trash', (client, model) => client.$onlyDeleted()[model].forceDeleteMany()],
  ])(
    '%s does not destroy a kept child that has no marker, even with onDelete: Cascade',
    async (_, purge) => {
      const client = keeping({
        relations: { 'Like.post': 'keep' },
        defaultConfig: { cascade: true },
      });
      await raw.post.create({ data: { id: 30, authorId: 3, likes: { create: { id: 30 } } } });
      await raw.post.create({ data: { id: 31, authorId: 3 } });
      await client.user.delete(one(3));
      await purge(client, 'post');
      await purge(client, 'user');
      expect(ids(await raw.post.findMany({ where: { authorId: 3 } }))).toEqual([30]);
      expect(await client.like.findUnique(one(30)).post()).toMatchObject({ id: 30 });

      await client.like.delete(one(30));
      await purge(client, 'user');
      expect(await raw.user.findUnique(one(3))).toBeNull();
    },
  );
});
