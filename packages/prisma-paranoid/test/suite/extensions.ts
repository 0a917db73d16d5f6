import { describe, expect, test } from 'vitest';
import { byId, host, ids, liveIds, paranoid, raw, snapshot, one } from '../support/host.ts';

describe.each(['before', 'after'])('another extension %s this one', (order) => {
  const beside = (other, options) =>
    order === 'before'
      ? raw.$extends(other).$extends(paranoid(options))
      : raw.$extends(paranoid(options)).$extends(other);

  test('can guard deletes, soft or forced', async () => {
    const before = await snapshot();
    const refuse = () => Promise.reject(new Error('guarded'));
    const client = beside({ query: { post: { delete: refuse, deleteMany: refuse } } });
    for (const method of ['delete', 'deleteMany', 'forceDelete', 'forceDeleteMany']) {
      await expect(client.post[method](one(1))).rejects.toThrow('guarded');
    }
    expect(await snapshot()).toEqual(before);
  });

  test('can narrow every query to a tenant', async () => {
    const $allOperations = ({ args, query }) =>
      query({ ...args, where: { ...args.where, authorId: 2 } });
    await raw.comment.create({ data: { id: 4, postId: 19, deletedAt: new Date('2020-01-01') } });
    const client = beside(
      { query: { post: { $allOperations } } },
      { defaultConfig: { cascade: true } },
    );
    expect(ids(await client.$withDeleted().post.findMany())).toEqual([19]);
    expect(await client.post.deleteMany()).toEqual({ count: 0 });
    await client.comment.delete(one(3));
    await raw.comment.update({ ...one(3), data: { deletedAt: new Date('2020-01-01') } });
    await expect(client.post.restore(one(9))).rejects.toMatchObject({ code: 'P2025' });
    expect(await client.post.restoreMany()).toEqual({ count: 1 });
    expect(await liveIds('comment')).toEqual([1, 2, 4]);
    expect(await client.post.prune({ before: new Date() })).toEqual({ count: 0 });
    expect(await client.post.forceDeleteMany()).toEqual({ count: 1 });
    expect(ids(await raw.post.findMany())).toEqual([1, 2, 3, 9]);
  });

  const changing = (model, change, options) => {
    const $allOperations = ({ args, query }) => query(change(args));
    return beside({ query: { [model]: { $allOperations } } }, options);
  };

  test('can add includes, which are filtered', async () => {
    const include = { author: { select: { id: true } }, comments: byId, _count: true };
    const client = changing('post', (args) => ({ ...args, include }));
    const posts = await client.post.findMany({ ...byId, include: { author: true } });
    expect(posts.map(({ author }) => author)).toEqual([{ id: 1 }, { id: 1 }, null]);
    expect([ids(posts[0].comments), posts[0]._count.tags]).toEqual([[1, 2], 1]);
    expect(ids((await client.post.delete(one(1))).comments)).toEqual([1, 2]);
    expect(ids((await client.$withDeleted().post.findUnique(one(1))).comments)).toEqual([1, 2, 9]);
  });

  test('can replace the filter, which still leaves deleted rows out', async () => {
    const client = changing('post', (args) => ({ ...args, where: { authorId: 1 } }));
    expect(ids(await client.post.findMany())).toEqual([1, 2]);
    expect(ids(await client.$onlyDeleted().post.findMany())).toEqual([9]);
    expect(await client.post.deleteMany()).toEqual({ count: 2 });
    const where = { posts: { some: { title: 'x' } } };
    expect(await changing('org', () => ({ where: { users: { some: where } } })).org.count()).toBe(
      0,
    );
  });

  test('can add a nested delete, which is soft', async () => {
    const add = (args) => ({ ...args, data: { posts: { deleteMany: {} } } });
    await changing('user', add).user.update({ ...one(1), data: {} });
    expect([await liveIds('post'), await raw.post.count()]).toEqual([[3], 5]);
  });

  test('cannot add a nested delete that skips its cascade', async () => {
    const add = (args) => ({ ...args, data: { posts: { deleteMany: {} } } });
    const client = changing('user', add, { defaultConfig: { cascade: true } });
    const code = await client.user.update({ ...one(1), data: {} }).catch((error) => error.code);
    expect([code === 'NOT_ATOMIC', await liveIds('post'), await liveIds('comment')]).toEqual(
      order === 'after' ? [true, [1, 2, 3], [1, 2, 3]] : [false, [3], [3]],
    );
  });

  test('can add a set, which keeps the links of deleted rows', async () => {
    const add = (args) => ({ ...args, data: { tags: { set: [{ id: 2 }] } } });
    await changing('post', add).post.update({ ...one(1), data: {} });
    expect(ids(await raw.post.findUnique(one(1)).tags())).toEqual([2, 9]);
  });

  test('can keep only the arguments that it knows', async () => {
    const client = changing('post', ({ where }) => ({ where }));
    await client.post.restore(one(9));
    expect(await client.$onlyDeleted().post.forceDeleteMany()).toEqual({ count: 1 });
    await client.post.delete(one(2));
    expect([await liveIds('post'), await raw.post.count()]).toEqual([[1, 3, 9], 4]);
  });

  test('can be a second soft delete, for other models', async () => {
    const only = (name) => ({ auto: false, models: { [name]: {} } });
    const client = beside(paranoid(only('Tag')), only('Post'));
    for (const model of ['tag', 'post']) {
      await client[model].delete(one(1));
      await client[model].forceDelete(one(2));
      await client[model].restore(one(9));
    }
    expect(ids(await client.tag.findMany())).toEqual([9]);
    expect(ids(await client.$withDeleted().tag.findMany())).toEqual([1, 9]);
    expect(ids(await client.$onlyDeleted().post.findMany())).toEqual([1, 19]);
  });

  test('can compute fields, from the marker too', async () => {
    const label = {
      needs: { email: true, deletedAt: true },
      compute: (u) => `${u.email} ${u.deletedAt}`,
    };
    const client = beside({ result: { user: { label } } });
    const posts = await client.post.findMany({
      ...byId,
      select: { author: { select: { label: true } } },
    });
    expect(posts.map(({ author }) => author && JSON.stringify(author))).toEqual([
      '{"label":"ann null"}',
      '{"label":"ann null"}',
      null,
    ]);
    expect((await client.user.restore(one(9))).label).toBe('zed null');
  });

  test('can add methods, to which $withDeleted and $onlyDeleted apply', async () => {
    const total = function () {
      return this.count();
    };
    const client = beside({ model: { $allModels: { total } } });
    expect([await client.post.total(), await client.$onlyDeleted().post.total()]).toEqual([3, 2]);
    expect(await client.$withDeleted().$extends({}).post.total()).toBe(5);
  });

  test('can wrap each query in a batch of its own', async () => {
    const $allOperations = async ({ args, query }) =>
      (await raw.$transaction([raw.$queryRaw`SELECT 1`, query(args)]))[1];
    const client = beside({ query: { $allModels: { $allOperations } } });
    await client.post.delete(one(1));
    await client.tag.forceDelete(one(1));
    expect(await client.like.findUnique(one(1)).post()).toBeNull();
    expect([await liveIds('post'), await raw.post.count(), await raw.tag.count()]).toEqual([
      [2, 3],
      5,
      2,
    ]);
  });

  test('does not break transactions or cascades', async () => {
    const $allOperations = async ({ args, operation, query }) =>
      query(operation === 'findMany' ? { ...args, take: 1 } : args);
    const client = beside(
      { query: { $allModels: { $allOperations } } },
      { defaultConfig: { cascade: true } },
    );
    await raw.comment.create({ data: { id: 4, postId: 2 } });
    await client.$transaction((tx) => tx.user.delete(one(1)));
    expect(await liveIds('comment')).toEqual([3]);
    const batch = client.$transaction([client.tag.forceDelete(one(1)), client.tag.delete(one(9))]);
    await expect(batch).rejects.toMatchObject({ code: 'P2025' });
    expect(await raw.tag.count()).toBe(3);
  });
});

test('a later extension can send queries to another client', async () => {
  const $allOperations = ({ operation, args }) => raw.post[operation](args);
  const client = raw.$extends(paranoid()).$extends({ query: { post: { $allOperations } } });
  await client.post.delete(one(1));
  expect([await client.post.count(), await client.$withDeleted().post.count()]).toEqual([2, 5]);
});

test('a cascade rejects if a later extension sends it to another client', async () => {
  const before = await snapshot();
  const $allOperations = ({ operation, args }) => raw.post[operation](args);
  const client = raw
    .$extends(paranoid({ defaultConfig: { cascade: true } }))
    .$extends({ query: { post: { $allOperations } } });
  await expect(client.post.delete(one(1))).rejects.toMatchObject({
    code: 'NOT_ATOMIC',
    message: expect.stringMatching(/post\.delete .* Apply that extension first/),
  });
  expect(await snapshot()).toEqual(before);
});

test('a client that is extended in place cascades in a transaction', async () => {
  const service = host.connect();
  Object.assign(service, service.$extends(paranoid({ defaultConfig: { cascade: true } })));
  await service.$transaction((tx) => tx.user.delete(one(1)));
  expect(await liveIds('post')).toEqual([3]);
  await service.$transaction([service.user.restore(one(1))]);
  expect(await liveIds('post')).toEqual([1, 2, 3]);
});

test('applied twice, it cascades and restores once', async () => {
  const extension = paranoid({ defaultConfig: { cascade: true } });
  const before = await snapshot();
  await raw
    .$extends(extension)
    .$extends(extension)
    .$transaction(async (tx) => {
      await tx.user.delete(one(1));
      expect(ids(await tx.post.findMany())).toEqual([3]);
      await tx.user.restore(one(1));
    });
  expect(await snapshot()).toEqual(before);
});
