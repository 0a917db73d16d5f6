// Tests that need a database server: column precision, connection pools and policies.
import { setTimeout } from 'node:timers/promises';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { codeOf, runDocSample } from '../support/docs.ts';
import {
  cascading,
  host,
  liveIds,
  one,
  paranoid,
  range,
  raw,
  snapshot,
  sql,
} from '../support/host.ts';
import { connection, stack } from '../support/neighbours.ts';

async function setPrecision(table: string, column: string, digits: number) {
  const alter = (to) =>
    sql(
      host.provider === 'mysql'
        ? `ALTER TABLE "${table}" MODIFY "${column}" DATETIME(${to})`
        : `ALTER TABLE "${table}" ALTER "${column}" TYPE TIMESTAMP(${to})`,
    );
  await alter(digits);
  onTestFinished(() => alter(3));
}

describe('a marker column that drops milliseconds', () => {
  test.each([
    ['posts', 'deleted_at', 'Post'],
    ['Comment', 'deletedAt', 'Comment'],
  ])('in %s makes a cascade reject', async (table, column, model) => {
    await setPrecision(table, column, 0);
    const valueOnDelete = () => new Date('2024-01-01T00:00:00.678Z');
    const client = raw.$extends(paranoid({ defaultConfig: { cascade: true, valueOnDelete } }));
    const before = await snapshot();
    for (const call of [
      client.post.delete(one(1)),
      client.post.deleteMany(one(1)),
      client.post.update({ ...one(1), data: { deletedAt: valueOnDelete() } }),
      client.user.delete(one(1)),
      client.user.update({ ...one(1), data: { posts: { deleteMany: {} } } }),
    ]) {
      await expect(call).rejects.toMatchObject({
        code: 'INVALID_CONFIG',
        message: expect.stringContaining(`${model}.deletedAt`),
      });
    }
    expect(await snapshot()).toEqual(before);
  });

  test('makes set-up throw if the schema declares it', () => {
    const metadata = structuredClone(host.metadata);
    const { fields } = metadata.models.find(({ name }) => name === 'Post');
    fields.find(({ name }) => name === 'deletedAt').nativeType = ['Timestamp', []];
    const extend = () => raw.$extends(paranoid({ metadata, defaultConfig: { cascade: true } }));
    if (host.provider === 'mysql') expect(extend).toThrow(/Post\.deletedAt to keep milliseconds/);
    else expect(extend).not.toThrow();
  });
});

test.each(['restore', 'restoreMany'])(
  '%s finds rows whose timestamp has microseconds',
  async (method) => {
    for (const [table, column] of [
      ['User', 'deletedAt'],
      ['posts', 'deleted_at'],
    ]) {
      await setPrecision(table, column, 6);
      await sql(`UPDATE "${table}" SET "${column}" = '2024-01-02 03:04:05.678901' WHERE id = 1`);
    }
    await cascading.user[method](one(1));
    expect(await liveIds('user')).toEqual([1, 2, 3]);
    expect(await liveIds('post')).toEqual([1, 2, 3]);
  },
);

test.for([
  'paranoid, audit',
  'audit, paranoid',
  'security, paranoid, audit',
  'paranoid, security, audit',
])('with the extensions %s, 200 concurrent cascades finish on a pool of 5', async (order) => {
  const users = range(200, 100);
  await raw.user.createMany({ data: users.map((id) => ({ id, email: `${id}` })) });
  await raw.post.createMany({ data: users.map((id) => ({ id, authorId: id })) });
  const base = order.includes('security') ? await connection('app') : await connection('replica');
  const client = await stack(order, base);
  await Promise.all(users.map((id) => client.user.delete(one(id))));
  expect(await liveIds('post')).toEqual([1, 2, 3]);
});

test('skipDuplicates skips a deleted row, which stays deleted', async () => {
  const data = [{ id: 9 }, { id: 3 }];
  expect(await cascading.tag.createMany({ data, skipDuplicates: true })).toEqual({ count: 1 });
  expect(await liveIds('tag')).toEqual([1, 2, 3]);
});

test('the policies hide every row from a query that has not set the tenant', async ({ skip }) => {
  skip(host.provider !== 'postgresql');
  expect(await (await connection('app')).post.count()).toBe(0);
  expect(await (await stack('paranoid, security')).post.count()).toBe(3);
});

test("the guide's row-level security shows a tenant its live rows", async ({ skip }) => {
  skip(host.provider !== 'postgresql');
  const base = await connection('app');
  const scope = { base, prisma: base.$extends(paranoid()) };
  const { results, forTenant } = await runDocSample('extensions.md: Row-level security', scope);
  expect([...results, await forTenant('theirs').post.count()]).toEqual([3, 0]);
});

describe.each(['paranoid, security', 'security, paranoid'])(
  'with the extensions %s, the tenant is set',
  (order) => {
    beforeEach(({ skip }) => skip(host.provider !== 'postgresql'));

    test('inside an interactive transaction', async () => {
      const client = await stack(order);
      const find = (tx) => tx.post.findUnique({ ...one(3), select: { id: true, author: true } });
      expect(await client.$transaction(find)).toEqual({ id: 3, author: null });
    });

    test('when a later extension waits before it passes the query on', async () => {
      const $allOperations = async ({ args, query }) => {
        await setTimeout(20);
        return query(args);
      };
      const client = (await stack(order)).$extends({ query: { $allModels: { $allOperations } } });
      expect(await client.post.count()).toBe(3);
      await client.user.delete(one(1));
      expect(await liveIds('post')).toEqual([3]);
    });
  },
);

test('a batch with a cascade keeps its isolation level and time limit', async ({ skip }) => {
  skip(host.provider !== 'postgresql');
  const level = raw.$queryRaw`SELECT current_setting('transaction_isolation') AS level`;
  const options = { isolationLevel: 'Serializable' };
  const [, rows] = await cascading.$transaction([cascading.user.delete(one(1)), level], options);
  expect(rows).toEqual([{ level: 'serializable' }]);

  const slow = [cascading.user.restore(one(1)), raw.$executeRaw`SELECT pg_sleep(0.3)`];
  await expect(cascading.$transaction(slow, { timeout: 100 })).rejects.toMatchObject({
    code: 'P2028',
  });
  expect(await liveIds('post')).toEqual([3]);
});

test("the guide's policy keeps deleted rows out of raw SQL", async ({ skip }) => {
  skip(host.provider !== 'postgresql');
  for (const statement of codeOf('adopting.md: Filter raw SQL on PostgreSQL').split(';')) {
    if (statement.trim()) await sql(statement);
  }
  const { users } = await runDocSample('adopting.md: Query as that role', { prisma: cascading });
  expect([users, await raw.user.count()]).toEqual([[{ id: 1 }, { id: 2 }, { id: 3 }], 4]);
});

test('a cascade does not look for its pages by an index on the marker', async ({ skip }) => {
  skip(host.provider !== 'postgresql');
  await sql('CREATE INDEX marker ON "Comment" ("deletedAt")');
  onTestFinished(() => sql('DROP INDEX marker'));
  await sql('INSERT INTO posts (id, "authorId") SELECT n, 3 FROM generate_series(100, 2099) n');
  await sql(
    'INSERT INTO "Comment" (id, "postId") SELECT n, 100 + n % 2000 FROM generate_series(100, 8099) n',
  );
  await sql('ANALYZE');
  const [{ scans }] = await cascading.$transaction(async (tx) => {
    await tx.user.delete(one(3));
    await tx.user.restore(one(3));
    return tx.$queryRaw`SELECT pg_stat_get_xact_numscans('marker'::regclass)::int AS scans`;
  });
  expect([scans, await cascading.comment.count()]).toEqual([0, 8003]);
});
