import { beforeEach, describe, expect, test } from 'vitest';
import { cascading, liveIds, one, paranoid, raw, snapshot } from '../support/host.ts';

describe('a row with several Cascade parents', () => {
  // Comment 4 has three parents: post 2, user 3 and comment 1. Its reply is on a post that stays
  // live.
  beforeEach(() =>
    raw.comment.createMany({
      data: [
        { id: 4, postId: 2, authorId: 3, parentId: 1 },
        { id: 5, postId: 3, parentId: 4 },
      ],
    }),
  );
  const parents = { post: one(2), user: one(3), comment: one(1) };
  const thread = async () => (await liveIds('comment')).filter((id) => id > 3);

  test.each([
    ['post user', 'post user'],
    ['post user', 'user post'],
    ['user post', 'post user'],
    ['user post', 'user post'],
    ['post user comment', 'post comment user'],
    ['post user comment', 'post user comment'],
    ['comment post user', 'post comment user'],
  ])('deleted with %s, comes back with the last of %s', async (deletes, restores) => {
    const before = await snapshot();
    for (const method of ['restore', 'restoreMany']) {
      for (const model of deletes.split(' ')) await cascading[model].delete(parents[model]);
      for (const model of restores.split(' ')) {
        expect(await thread()).toEqual([]);
        await cascading[model][method](parents[model]);
      }
      expect(await snapshot()).toEqual(before);
    }
  });

  test('stays deleted until both are restored, if one deleteMany deleted them', async () => {
    await cascading.user.deleteMany({ where: { id: { in: [1, 3] } } });
    await cascading.user.restore(one(1));
    expect(await thread()).toEqual([]);
    await cascading.user.restore(one(3));
    expect(await thread()).toEqual([4, 5]);
  });

  test('does not wait for a parent whose delete does not cascade', async () => {
    const client = raw.$extends(paranoid({ models: { User: { cascade: true } } }));
    await client.user.delete(one(3));
    await client.post.delete(one(2));
    await client.user.restore(one(3));
    expect(await thread()).toEqual([4, 5]);
  });

  test('comes back at once if it is restored directly', async () => {
    await cascading.post.delete(one(2));
    await cascading.comment.restore(one(4));
    expect(await thread()).toEqual([4, 5]);
  });
});
