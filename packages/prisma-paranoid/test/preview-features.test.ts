import { withParanoid } from 'prisma-paranoid';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { fixture } from './support/generate.ts';
import { openDatabase } from './support/open.ts';

const models = `${fixture('models.prisma').replace('model Tag {', '$&\n stat TagStat?')}
view TagStat {
  tagId Int @unique
  tag   Tag @relation(fields: [tagId], references: [id])
}

model Label {
  id        Int       @id
  name      String    @unique(where: { deletedAt: null })
  row       Int
  seat      Int
  deletedAt DateTime?

  @@unique([row, seat], where: { deletedAt: null })
}`;

let host;
let raw;
let db;
beforeAll(async () => {
  host = await openDatabase('sqlite', 7, 'previewFeatures = ["views", "partialIndexes"]', models);
  raw = host.connect();
  db = withParanoid(raw, { metadata: host.metadata, auto: true, defaultConfig: { cascade: true } });
  await raw.$executeRaw`CREATE VIEW TagStat AS SELECT id AS tagId FROM Tag`;
  await raw.$executeRaw`CREATE TABLE Label (id INTEGER PRIMARY KEY, name TEXT, row INTEGER, seat INTEGER, deletedAt DATETIME)`;
  await raw.$executeRaw`CREATE UNIQUE INDEX by_name ON Label (name) WHERE deletedAt IS NULL`;
  await raw.$executeRaw`CREATE UNIQUE INDEX by_seat ON Label (row, seat) WHERE deletedAt IS NULL`;
});
afterAll(() => host?.close());

test('an SQL view with a relation does not block a cascade or prune', async () => {
  await db.tag.create({ data: { id: 1 } });
  await db.tag.delete({ where: { id: 1 } });
  expect(await db.tagStat.findMany({ include: { tag: true } })).toEqual([{ tagId: 1, tag: null }]);
  expect(await db.tag.prune({ before: new Date(Date.now() + 60_000) })).toEqual({ count: 1 });
});

// Prisma takes these keys in a unique filter, though its DMMF does not list them.
describe('a partial index in the schema', () => {
  test.each([{ name: 'x' }, { row_seat: { row: 1, seat: 2 } }])(
    '%j identifies one row',
    async (where) => {
      const label = { name: 'x', row: 1, seat: 2 };
      await raw.label.deleteMany();
      await raw.label.createMany({
        data: [
          { id: 1, ...label, deletedAt: new Date(0) },
          { id: 2, ...label },
          { id: 3, name: 'y', row: 1, seat: 3 },
        ],
      });
      const stored = async () => (await raw.label.findMany()).map(({ id }) => id);

      await expect(db.label.forceDelete({ where })).rejects.toMatchObject({
        code: 'AMBIGUOUS_KEY',
      });
      expect(await stored()).toEqual([1, 2, 3]);
      expect(await db.label.findMany({ cursor: where, skip: 1 })).toMatchObject([{ id: 3 }]);
      await db.$onlyDeleted().label.forceDelete({ where });
      expect(await stored()).toEqual([2, 3]);
    },
  );

  test('a filter that is not unique is still rejected', async () => {
    await raw.label.create({ data: { id: 4, name: 'z', row: 4, seat: 4 } });
    await expect(db.label.forceDelete({ where: { seat: 4 } })).rejects.toThrow(
      'needs at least one of',
    );
  });
});
