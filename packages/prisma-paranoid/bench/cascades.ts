import assert from 'node:assert/strict';
import { median, printTable } from '../../../scripts/bench/measure.ts';
import prismaParanoid from '../dist/index.js';
import { openDatabase } from '../test/support/open.ts';

const models = `
model Org {
  id        Int       @id
  deletedAt DateTime?
  tasks     Task[]
}
model Task {
  id        Int       @id
  deletedAt DateTime?
  orgId     Int
  org       Org       @relation(fields: [orgId], references: [id], onDelete: Cascade)
  comments  Comment[]
}
model Comment {
  id        Int       @id
  deletedAt DateTime?
  taskId    Int
  task      Task      @relation(fields: [taskId], references: [id], onDelete: Cascade)
}`;

/**
 * Returns SQL that creates the tables. Org 1 has `rows` descendants, with four comments for each
 * task. Org 2 has 50,000 descendants, which the delete must not change.
 */
function tables(rows: number, indexed: boolean) {
  const tasks = rows / 5;
  const columns = 'id int PRIMARY KEY, "deletedAt" timestamp(3)';
  return [
    'DROP TABLE IF EXISTS "Org", "Task", "Comment"',
    `CREATE TABLE "Org" (${columns})`,
    `CREATE TABLE "Task" (${columns}, "orgId" int)`,
    `CREATE TABLE "Comment" (${columns}, "taskId" int)`,
    'INSERT INTO "Org" VALUES (1), (2)',
    `INSERT INTO "Task" SELECT n, NULL, 1 + (n >= ${tasks})::int FROM generate_series(0, ${tasks + 9999}) n`,
    `INSERT INTO "Comment" SELECT n, NULL, n / 4 FROM generate_series(0, ${tasks * 4 + 39_999}) n`,
    'CREATE INDEX ON "Task" ("orgId")',
    'CREATE INDEX ON "Comment" ("taskId")',
    ...(indexed
      ? ['Task', 'Comment'].map((table) => `CREATE INDEX ON "${table}" ("deletedAt")`)
      : []),
    'ANALYZE',
  ];
}

const host = await openDatabase('postgresql', 7, '', models, '');
const plain = host.connect({ transactionOptions: { timeout: 600_000 } });
const prisma = plain.$extends(
  prismaParanoid({ metadata: host.metadata, auto: true, defaultConfig: { cascade: true } }),
);

function byHand(value: string, filter: string) {
  const set = `SET "deletedAt" = ${value} WHERE "deletedAt" ${filter}`;
  return plain.$transaction(
    [
      `UPDATE "Org" ${set} AND id = 1`,
      `UPDATE "Task" ${set} AND "orgId" = 1`,
      `UPDATE "Comment" ${set} AND "taskId" IN (SELECT id FROM "Task" WHERE "orgId" = 1)`,
    ].map((text) => plain.$executeRawUnsafe(text)),
  );
}

const contenders = {
  ours: [
    () => prisma.org.delete({ where: { id: 1 } }),
    () => prisma.org.restore({ where: { id: 1 } }),
  ],
  hand: [() => byHand("'2024-01-01'", 'IS NULL'), () => byHand('NULL', "= '2024-01-01'")],
};

/** Returns the time of a delete and of its restore in milliseconds, on new tables. */
async function measure(contender, rows: number, indexed: boolean) {
  for (const statement of tables(rows, indexed)) await plain.$executeRawUnsafe(statement);
  const times = [];
  for (const [step, work] of contender.entries()) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
    const deleted = await plain.comment.count({ where: { deletedAt: { not: null } } });
    assert.equal(deleted, step === 0 ? rows * 0.8 : 0);
  }
  return times;
}

try {
  const results = [];
  for (const indexed of [false, true]) {
    for (const rows of [10_000, 100_000, 1_000_000]) {
      const runs = [];
      for (let round = 0; round < (rows < 1_000_000 ? 3 : 1); round++) {
        runs.push([
          ...(await measure(contenders.ours, rows, indexed)),
          ...(await measure(contenders.hand, rows, indexed)),
        ]);
      }
      const time = (column: number) => Math.round(median(runs.map((run) => run[column])));
      results.push({
        rows,
        'marker index': indexed ? 'yes' : 'no',
        'delete (ms)': time(0),
        'delete by hand': time(2),
        'restore (ms)': time(1),
        'restore by hand': time(3),
      });
    }
  }
  printTable('Cascades against handwritten SQL, on PostgreSQL', results);
} finally {
  await host.close();
}
