import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { propertySeed } from '../../../../scripts/testing/seed.ts';
import {
  cascading,
  host,
  paranoid,
  range,
  raw,
  reset,
  snapshot,
  usePartialIndex,
} from '../support/host.ts';
import { stack, stacks } from '../support/neighbours.ts';
import { call, models, visibleState, withFreshIds } from '../support/operations.ts';

function settings(runs: number) {
  // The newest Prisma runs every case on each database. Older versions run a third of the cases.
  const share = host.version === 7 ? runs : Math.ceil(runs / 3);
  return { seed: propertySeed, numRuns: share * Number(process.env.PROPERTY_SCALE ?? 1) };
}

/** Creates five live rows of each model, with many links between them. */
async function seed({ replies = true } = {}) {
  await reset();
  const rows = (model, make) =>
    raw[model].createMany({ data: range(5, 1).map((id) => ({ id, ...make(id) })) });
  const text = (id) => 'ab'[id % 2];
  await raw.$transaction([
    raw.comment.updateMany({ data: { parentId: null } }),
    ...['user', 'avatar', 'tag', 'org'].map((model) => raw[model].deleteMany()),
    rows('org', (id) => ({ name: text(id) })),
    rows('user', (id) => ({ email: `${id}`, name: id < 5 ? text(id) : null, orgId: (id % 2) + 1 })),
    rows('profile', (id) => ({ bio: text(id), userId: id })),
    rows('avatar', (id) => ({ url: text(id), userId: id < 4 ? id : null })),
    rows('tag', (id) => ({ name: text(id) })),
    rows('post', (id) => ({ title: text(id), authorId: (id % 3) + 1 })),
    rows('comment', (id) => ({
      text: text(id),
      postId: (id % 2) + 1,
      authorId: id - 1 || null,
      parentId: replies && id > 2 ? id - 2 : null,
    })),
    ...range(4, 1).map((id) =>
      raw.post.update({ where: { id }, data: { tags: { connect: [{ id }, { id: id + 1 }] } } }),
    ),
  ]);
}

/** Returns a call's result, or 'not found' for any of Prisma's codes that mean that. */
const outcome = (client, { model, operation, args }) =>
  client[model][operation](args).catch((error) => {
    if (['P2025', 'P2017', 'P2018'].includes(error.code)) return 'not found';
    if (!error.code) throw error;
    return `failed with ${error.code}`;
  });

const deleteOne = fc.record({
  model: fc.constantFrom(...models.filter((model) => model !== 'org')),
  operation: fc.constant('delete'),
  args: fc.integer({ min: 1, max: 5 }).map((id) => ({ where: { id }, select: { id: true } })),
});

/** Groups consecutive reads, so that they can be sent concurrently. */
function inGroups(calls) {
  const isRead = ({ operation }) => /^(find|count|aggregate)/.test(operation);
  const groups = [];
  for (const [index, next] of calls.entries()) {
    if (index > 0 && isRead(next) && isRead(calls[index - 1])) groups.at(-1).push(next);
    else groups.push([next]);
  }
  return groups;
}

/**
 * A property: `client` behaves like real deletes. `real` lists the models that are not paranoid.
 */
function matchesRealDeletes(client, { real = [], ...seeding } = {}) {
  const deletes = fc.array(deleteOne, { minLength: 3, maxLength: 6 });
  return fc.asyncProperty(
    deletes,
    fc.array(call, { minLength: 1, maxLength: 20, size: 'max' }),
    async (first, rest) => {
      const calls = withFreshIds([...first, ...rest]);
      await seed(seeding);
      const expected = [];
      for (const next of calls) expected.push(await outcome(raw, next));
      const expectedState = await visibleState(raw);

      await seed(seeding);
      let middle;
      const found = [];
      for (const group of inGroups(calls)) {
        if (found.length === first.length) middle = await snapshot();
        found.push(...(await Promise.all(group.map((next) => outcome(client, next)))));
      }
      for (const [index, next] of calls.entries()) {
        expect(found[index], JSON.stringify(next)).toEqual(expected[index]);
      }
      expect(await visibleState(client)).toEqual(expectedState);

      const end = await snapshot();
      for (const model of models) {
        const rows = new Map(end[model].map((row) => [row.id, row]));
        for (const row of middle[model]) {
          if (!real.includes(model)) expect(rows.has(row.id)).toBe(true);
          if (row.deletedAt) expect(rows.get(row.id)).toEqual(row);
        }
      }
    },
  );
}

describe.each(stacks)('for random calls with a partial index, with the extensions %s', (order) => {
  usePartialIndex();
  const runs = order === 'paranoid' ? 20 : 3;

  test('results match a plain client with real deletes, and no row is lost or touched in the trash', async () => {
    const client = await stack(order);
    await fc.assert(matchesRealDeletes(client), settings(runs));
  });

  test('concurrent deletes and upserts end as they would one by one', async () => {
    const client = await stack(order);
    const deletes = fc.array(deleteOne, { minLength: 2, maxLength: 5 });
    // On MariaDB, concurrent upserts in transactions fail on a plain client too.
    const upserter = host.provider === 'mysql' && order.includes('security') ? cascading : client;
    const upsert = (on, id) =>
      on.user.upsert({ where: { email: 'new' }, create: { id, email: 'new' }, update: {} });
    const property = fc.asyncProperty(deletes, async (given) => {
      const calls = withFreshIds(given);
      await seed();
      const [results, upserts] = await Promise.all([
        Promise.allSettled(calls.map(({ model, args }) => client[model].delete(args))),
        Promise.all(range(3, 50).map((id) => upsert(upserter, id))),
      ]);
      const found = await visibleState(client);

      // A delete that lost a race or a deadlock must have changed nothing.
      const done = calls.filter((_, index) => results[index].status === 'fulfilled');
      expect(done).not.toEqual([]);
      await seed();
      for (const next of done) await outcome(raw, next);
      const { id } = await upsert(raw, upserts[0].id);
      expect(upserts.map((user) => user.id)).toEqual([id, id, id]);
      expect(found).toEqual(await visibleState(raw));
    });
    await fc.assert(property, settings(Math.ceil(runs / 2)));
  });
});

describe('for random calls with no cascade', () => {
  usePartialIndex();
  const hide = ['Profile.user', 'Post.author', 'Comment.post', 'Comment.author'];
  const relations = Object.fromEntries(hide.map((name) => [name, 'hide']));

  // A self-relation cannot be hidden, so these rows have no replies.
  test('children that have markers, and are hidden, look really deleted', async () => {
    const client = raw.$extends(paranoid({ relations }));
    await fc.assert(matchesRealDeletes(client, { replies: false }), settings(12));
  });

  test('hidden children without a marker look really deleted, with a later extension too', async () => {
    const unmarked = { paranoid: false };
    const models = { Profile: unmarked, Post: unmarked, Comment: unmarked };
    const client = raw
      .$extends(paranoid({ models, hideOrphans: true, relations: { 'Comment.author': 'hide' } }))
      .$extends({ query: { $allOperations: ({ args, query }) => query(args) } });
    const real = ['profile', 'post', 'comment'];
    await fc.assert(matchesRealDeletes(client, { real, replies: false }), settings(12));
  });

  test('a kept parent is the stored one, and the lists below it hold live rows', async () => {
    const client = raw.$extends(paranoid({ relations: { 'Comment.post': 'keep' } }));
    const property = fc.asyncProperty(
      fc.array(deleteOne, { minLength: 4, maxLength: 10 }),
      async (calls) => {
        await seed();
        for (const next of withFreshIds(calls)) await outcome(client, next);
        const stored = await snapshot();
        const live = stored.comment.filter(({ deletedAt }) => !deletedAt);
        const expected = live.map((comment) => {
          const post = stored.post.find(({ id }) => id === comment.postId);
          return {
            ...comment,
            post: { ...post, comments: live.filter(({ postId }) => postId === post.id) },
          };
        });
        const orderBy = { id: 'asc' };
        const include = { post: { include: { comments: { orderBy } } } };
        expect(await client.comment.findMany({ orderBy, include })).toEqual(expected);
      },
    );
    await fc.assert(property, settings(8));
  });
});

const cascadeParents = {
  profile: { user: 'userId' },
  post: { user: 'authorId' },
  comment: { post: 'postId', user: 'authorId', comment: 'parentId' },
};

describe('for random deletes', () => {
  test('after each restore, in any order, only the rows of the remaining deletes are deleted', async () => {
    let time = Date.UTC(2024, 0);
    const tick = () => new Date((time += 1000));
    const client = raw.$extends(
      paranoid({ defaultConfig: { cascade: true, valueOnDelete: tick } }),
    );
    const deletes = fc.array(fc.tuple(deleteOne, fc.nat()), { minLength: 3, maxLength: 8 });
    const property = fc.asyncProperty(deletes, async (given) => {
      await seed();
      const start = await snapshot();
      const trash = [];
      for (const [{ model, args }, rank] of structuredClone(given)) {
        const byHand = { operation: 'update', args: { ...args, data: { deletedAt: tick() } } };
        const result = await outcome(client, {
          model,
          ...(rank % 3 ? byHand : { operation: 'delete', args }),
        });
        if (result !== 'not found') trash.push({ model, id: args.where.id, rank });
      }
      const isGone = (model, id) =>
        trash.some((root) => root.model === model && root.id === id) || hasGoneParent(model, id);
      const hasGoneParent = (model, id) =>
        Object.entries(cascadeParents[model] ?? {}).some(([parent, column]) => {
          const parentId = start[model].find((row) => row.id === id)[column];
          return parentId !== null && isGone(parent, parentId);
        });

      trash.sort((a, b) => a.rank - b.rank);
      while (trash.length > 0) {
        const next = trash.findIndex(({ model, id }) => !hasGoneParent(model, id));
        const [{ model, id, rank }] = trash.splice(next, 1);
        const method = ['restore', 'restoreMany', 'update', 'updateMany'][rank % 4];
        const data = method.startsWith('update') && { data: { deletedAt: null } };
        await client.$withDeleted()[model][method]({ where: { id }, ...data });
        const now = await snapshot();
        for (const name of models) {
          const deleted = now[name].filter((row) => row.deletedAt);
          expect(deleted, name).toEqual(now[name].filter((row) => isGone(name, row.id)));
        }
      }
      expect(await snapshot()).toEqual(start);
    });
    await fc.assert(property, settings(15));
  });

  test('restores in reverse order undo deletes exactly', async () => {
    const property = fc.asyncProperty(
      fc.array(deleteOne, { minLength: 2, maxLength: 6 }),
      async (calls) => {
        await seed();
        const undo = [];
        for (const next of withFreshIds(calls)) {
          const before = await snapshot();
          if ((await outcome(cascading, next)) !== 'not found') undo.unshift([next, before]);
        }
        for (const [{ model, args }, before] of undo) {
          await cascading[model].restore(args);
          expect(await snapshot()).toEqual(before);
        }
      },
    );
    await fc.assert(property, settings(10));
  });
});
