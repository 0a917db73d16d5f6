import { readReplicas } from '@prisma/extension-read-replicas';
import { beforeEach, describe, expect, test } from 'vitest';
import { captureWarnings, db, gone, host, paranoid, range, raw } from '../support/host.ts';
import { connection, stack } from '../support/neighbours.ts';

const orderBy = { posts: { _count: 'desc' } };
const emails = (users) => users.map(({ email }) => email);

describe('an order by count', () => {
  // Live posts: Ann 2, Cy 1, Bob 0. With the deleted ones, Bob has the most.
  beforeEach(async () => {
    const data = range(5, 100).map((id) => ({ id, authorId: 2, ...gone }));
    await raw.post.createMany({ data: [...data, { id: 4, authorId: 3 }] });
  });

  test.each([
    [{}, ['ann', 'cy', 'bob']],
    [{ orderBy: [{ posts: { _count: 'asc' } }] }, ['bob', 'cy', 'ann']],
    [{ skip: 1, take: 1 }, ['cy']],
    [{ take: -2 }, ['cy', 'bob']],
    [{ take: -1, skip: 1 }, ['cy']],
    [{ skip: 5 }, []],
    [{ where: { orgId: 1 } }, ['ann', 'bob']],
    [{ orderBy: [{ invoices: { _count: 'asc' } }, { email: 'desc' }] }, ['cy', 'bob', 'ann']],
  ])('counts live rows with %j', async (args, expected) => {
    const users = await db.user.findMany({ orderBy, select: { email: true }, ...args });
    expect(users).toEqual(expected.map((email) => ({ email })));
  });

  test('counts live rows in findFirst, the fluent API and a batch', async () => {
    const [first, posts, all] = await db.$transaction([
      db.user.findFirstOrThrow({ orderBy }),
      db.user.findFirst({ orderBy }).posts(),
      db.$withDeleted().user.findFirst({ orderBy }),
    ]);
    expect([first.email, posts.length, all.email]).toEqual(['ann', 2, 'bob']);
    await expect(db.user.findFirstOrThrow({ orderBy, skip: 9 })).rejects.toMatchObject({
      code: 'P2025',
    });
  });

  test.each(['paranoid, replicas', 'paranoid, security', 'security, paranoid'])(
    'counts live rows with the extensions %s',
    async (order) => {
      const client = await stack(order);
      expect(emails(await client.user.findMany({ orderBy, take: 2 }))).toEqual(['ann', 'cy']);
    },
  );

  test('takes its page from the rows that a later extension lets through', async () => {
    const warnings = captureWarnings();
    const findMany = ({ args, query }) => query({ ...args, where: { ...args.where, orgId: null } });
    const narrowed = raw.$extends(paranoid()).$extends({ query: { user: { findMany } } });
    const routed = narrowed.$extends(readReplicas({ replicas: [await connection('replica')] }));
    for (const client of [narrowed, routed]) {
      expect(emails(await client.user.findMany({ orderBy, take: 1 }))).toEqual(['cy']);
    }
    expect(warnings).toEqual([expect.stringContaining('Apply that other extension first')]);
  });

  test('keeps its order over a result of several pages', async () => {
    await raw.user.createMany({ data: range(1000, 100).map((id) => ({ id, email: `${id}` })) });
    const users = await db.user.findMany({ orderBy: [orderBy, { id: 'desc' }] });
    expect(emails(users)).toEqual(['ann', 'cy', ...range(1000, 100).reverse().map(String), 'bob']);
  });

  test.each([
    ['as a later key', (client) => client.user.findMany({ orderBy: [{ orgId: 'asc' }, orderBy] })],
    ['with a cursor', (client) => client.user.findMany({ orderBy, cursor: { id: 2 } })],
    ['in an include', (client) => client.org.findMany({ include: { users: { orderBy } } })],
    ['through a parent', (client) => client.post.findMany({ orderBy: { author: orderBy } })],
  ])('warns once %s', async (_, find) => {
    const warnings = captureWarnings();
    const client = raw.$extends(paranoid());
    await client.user.findMany({ orderBy });
    expect(warnings).toEqual([]);
    await find(client);
    await find(client);
    expect(warnings).toEqual([expect.stringContaining('User.posts counts deleted rows too')]);
  });

  test('warns and counts every row past 50,000 parents', async ({ skip }) => {
    skip(host.version !== 7 || host.provider !== 'sqlite', 'the limit does not depend on the host');
    const warnings = captureWarnings();
    await raw.$executeRaw`INSERT INTO User (id, email)
      WITH RECURSIVE n(id) AS (SELECT 100 UNION ALL SELECT id + 1 FROM n LIMIT 50000) SELECT id, id FROM n`;
    expect((await raw.$extends(paranoid()).user.findFirst({ orderBy })).email).toBe('bob');
    expect(warnings).toEqual([expect.stringContaining('more than 50000 rows match')]);
  });
});
