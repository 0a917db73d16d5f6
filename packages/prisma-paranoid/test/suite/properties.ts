import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cascading, range, raw, reset, snapshot } from '../support/host.ts';
import { call, models, visibleState, withFreshIds } from '../support/operations.ts';

const settings = (numRuns: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1),
});

/** Five live rows of each model, well linked. */
async function seed() {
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
      parentId: id > 2 ? id - 2 : null,
    })),
    ...range(4, 1).map((id) =>
      raw.post.update({ where: { id }, data: { tags: { connect: [{ id }, { id: id + 1 }] } } }),
    ),
  ]);
}

/** A call's result, or that it found no row, which Prisma has several codes for. */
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

describe('for random calls', () => {
  test('results match a plain client with real deletes, and no row is lost or touched in the trash', async () => {
    const deletes = fc.array(deleteOne, { minLength: 3, maxLength: 6 });
    const property = fc.asyncProperty(
      deletes,
      fc.array(call, { minLength: 1, maxLength: 20, size: 'max' }),
      async (first, rest) => {
        const calls = withFreshIds([...first, ...rest]);
        await seed();
        const expected = [];
        for (const next of calls) expected.push(await outcome(raw, next));
        const expectedState = await visibleState(raw);

        await seed();
        let middle;
        for (const [index, next] of calls.entries()) {
          if (index === first.length) middle = await snapshot();
          expect(await outcome(cascading, next), JSON.stringify(next)).toEqual(expected[index]);
        }
        expect(await visibleState(cascading)).toEqual(expectedState);

        const end = await snapshot();
        for (const model of models) {
          const rows = new Map(end[model].map((row) => [row.id, row]));
          for (const row of middle[model]) {
            expect(rows.has(row.id)).toBe(true);
            if (row.deletedAt) expect(rows.get(row.id)).toEqual(row);
          }
        }
      },
    );
    await fc.assert(property, settings(25));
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
