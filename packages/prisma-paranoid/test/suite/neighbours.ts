import { readReplicas } from '@prisma/extension-read-replicas';
import { describe, expect, test } from 'vitest';
import { gone, ids, liveIds, one, paranoid, raw, snapshot, sqlOf } from '../support/host.ts';
import { audited, connection, stack, stacks } from '../support/neighbours.ts';

describe.each(stacks.slice(1))('with the extensions %s', (order) => {
  test('a cascade deletes and restores every descendant', async () => {
    const client = await stack(order);
    const before = await snapshot();
    await client.user.delete(one(1));
    expect([await liveIds('post'), await liveIds('comment')]).toEqual([[3], [3]]);
    await client.user.restore({ where: { email: 'ann' } });
    expect(await snapshot()).toEqual(before);
  });

  test('a rejected cascade changes nothing', async () => {
    const client = await stack(order);
    await raw.invoice.create({ data: { id: 1, userId: 1 } });
    const before = await snapshot();
    await expect(client.user.delete(one(1))).rejects.toMatchObject({ code: 'RESTRICTED' });
    expect(await snapshot()).toEqual(before);
  });

  test('each call of a batch runs once', async () => {
    const client = await stack(order);
    const bump = client.post.update({ ...one(3), data: { views: { increment: 1 } } });
    await client.$transaction([bump, client.user.delete(one(1))]);
    expect(await raw.post.findMany({ where: { deletedAt: null } })).toMatchObject([{ views: 5 }]);
  });

  test('a nested upsert leaves a deleted row alone, and set keeps its links', async () => {
    const client = await stack(order);
    const upsert = { create: { id: 4, email: 'new' }, update: { name: 'changed' } };
    const post = await client.post.update({ ...one(3), data: { author: { upsert } } });
    expect([post.authorId, (await raw.user.findUnique(one(9))).name]).toEqual([4, 'Zed']);
    await client.post.update({ ...one(1), data: { tags: { set: [] } } });
    expect(ids(await raw.post.findUnique(one(1)).tags())).toEqual([9]);
  });

  test('prune keeps a row with a live child', async () => {
    const client = await stack(order);
    expect(await client.post.prune({ before: new Date() })).toEqual({ count: 1 });
    expect(ids(await raw.post.findMany())).toEqual([1, 2, 3, 9]);
  });

  test('findUnique finds a deleted row only through $withDeleted', async () => {
    const client = await stack(order);
    const where = { email: 'zed' };
    expect(await client.user.findUnique({ where })).toBeNull();
    expect(await client.$withDeleted().user.findUnique({ where })).toMatchObject(gone);
  });
});

test.each([
  ['audit, paranoid', ['User.delete', 'Tag.count']],
  ['paranoid, audit', ['User.update', 'Tag.count']],
])(
  'with the extensions %s, a batch is audited once, and only if it commits',
  async (order, calls) => {
    const client = await stack(order);
    audited.length = 0;
    const failing = client.$transaction([client.user.delete(one(1)), client.tag.delete(one(9))]);
    await expect(failing).rejects.toMatchObject({ code: 'P2025' });
    await client.$transaction([client.user.delete(one(1)), client.tag.count()]);
    expect(audited.sort()).toEqual(calls.sort());
  },
);

describe('read replicas', () => {
  test('throw if they are applied first, and the error shows the right order', async () => {
    await expect(stack('replicas, paranoid')).rejects.toMatchObject({
      code: 'INVALID_CONFIG',
      message: expect.stringMatching(/prismaParanoid\(\.\.\.\)\)\.\$extends\(readReplicas/),
    });
  });

  test('emptying the trash through $primary() keeps live rows', async () => {
    const client = await stack('paranoid, replicas');
    expect(ids(await client.$onlyDeleted().$primary().tag.findMany())).toEqual([9]);
    expect(await client.$onlyDeleted().$primary().tag.forceDeleteMany()).toEqual({ count: 1 });
    expect(ids(await raw.tag.findMany())).toEqual([1, 2]);
  });

  test.each(['plain', 'paranoid'])(
    'a %s replica serves reads of live, deleted and all rows',
    async (kind) => {
      const plain = await connection('replica');
      const replicas = [kind === 'plain' ? plain : plain.$extends(paranoid())];
      const client = raw.$extends(paranoid()).$extends(readReplicas({ replicas }));
      const clients = [
        [client, 3],
        [client.$replica(), 3],
        [client.$withDeleted(), 5],
        [client.$withDeleted().$replica(), 5],
        [client.$replica().$withDeleted(), 5],
        [client.$onlyDeleted(), 2],
        [client.$onlyDeleted().$replica(), 2],
      ];
      const onPrimary = await sqlOf(async () => {
        for (const [each, count] of clients) expect(await each.post.count()).toBe(count);
        const user = await client.$onlyDeleted().user.findFirst({ include: { avatar: true } });
        expect(user.avatar.id).toBe(2);
      });
      expect(onPrimary).toEqual([]);
    },
  );
});
