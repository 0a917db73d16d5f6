import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { PrismaLibSql } from '@prisma/adapter-libsql';
import prismaParanoid, { ParanoidError, withParanoid } from 'prisma-paranoid';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { codeOf, runCode, runDocSample, samples } from './support/docs.ts';
import { fixture, generate, packageRoot } from './support/generate.ts';
import { captureWarnings, gone, ids, one } from './support/host.ts';

let project;
let PrismaClient;
let metadata;
let adapter;
let base;
let prisma;
let cascading;

beforeAll(async () => {
  project = await generate({
    client: 'previewFeatures = ["partialIndexes"]',
    settings: codeOf('reference.md: Generator').replace(/^(generator| {2}provider|\}).*$/gm, ''),
    models: fixture('docs.prisma') + codeOf('unique-keys.md: Free the value'),
  });
  ({ PrismaClient } = await import(join(project.folder.path, 'client/client.ts')));
  ({ default: metadata } = await import(join(project.folder.path, 'generated/metadata.ts')));
});
afterAll(() => project?.folder.remove());

beforeEach(({ task }) => {
  const file = join(project.folder.path, `${task.id}.db`);
  using database = new DatabaseSync(file);
  database.exec(`BEGIN; ${fixture('docs.sql')} COMMIT;`);
  adapter = new PrismaLibSql({ url: `file:${file}` });
  base = new PrismaClient({ adapter });
  prisma = withParanoid(base, { metadata, auto: true });
  cascading = withParanoid(base, { metadata, auto: true, defaultConfig: { cascade: true } });
});
afterEach(() => base.$disconnect());

const checks = {
  'reference.md: Generator'() {
    expect(project.output).toContain('Shelf.name is unique');
  },
  async 'reference.md: Set-up'(run) {
    const sample = await run();
    expect([await sample.prisma.post.count(), await sample.same.post.count()]).toEqual([3, 3]);
  },
  async 'reference.md: Markers'(run) {
    const { session, shelf, book } = (await run()).prisma;
    await session.delete(one(1));
    expect(await base.session.count()).toBe(0);
    expect(await shelf.delete(one(1))).toMatchObject({ archived: true });
    expect(await book.delete(one(1))).toMatchObject({ status: 'gone' });
    expect(await book.restore(one(1))).toMatchObject({ status: 'draft' });
  },
  async 'reference.md: Who deleted it'(run) {
    const sample = await run();
    expect(sample.results).toMatchObject([{ deletedBy: 'ann' }]);
    expect(await sample.prisma.post.restore(one(1))).toMatchObject({ deletedBy: null });
  },
  async 'reference.md: What is filtered'(run) {
    await prisma.post.delete(one(1));
    await prisma.comment.delete(one(5));
    const { results } = await run({ monday: new Date('2024-01-01') });
    expect(results).toMatchObject([[{ id: 1, comments: [{ id: 6 }] }]]);
  },
  async 'reference.md: Methods'(run) {
    await prisma.post.delete(one(1));
    await base.post.create({ data: { id: 4, authorId: 1, ...gone } });
    await run({ lastMonth: new Date('2024-01-01') });
    expect([ids(await prisma.post.findMany()), await base.post.count()]).toEqual([[1, 9], 2]);
  },
  async 'reference.md: Seeing deleted rows'(run) {
    expect((await run()).results).toMatchObject([4, [{ id: 9 }], { count: 1 }]);
  },
  async 'reference.md: Types'(run) {
    await prisma.user.deleteMany();
    expect((await run()).post.author).toBeNull();
  },
  async 'reference.md: Several nested writes on one relation'(run) {
    await run();
    expect(ids(await base.post.findMany({ where: { views: 0 } }))).toEqual([4]);
    expect(ids(await prisma.post.findMany())).toEqual([3, 4]);
  },
  async 'cascades.md: Cascades'(run) {
    expect((await run()).results[2]).toMatchObject({ id: 1, deletedAt: null });
    expect([await prisma.post.count(), ids(await prisma.comment.findMany())]).toEqual([3, [6]]);
  },
  async 'cascades.md: What a restore brings back'(run) {
    const { results } = await run({ prisma: cascading });
    expect(results.filter(Number.isInteger)).toEqual([0, 1]);
  },
  async 'cascades.md: Writing the marker yourself'(run) {
    expect((await run({ prisma: cascading })).results.filter(Number.isInteger)).toEqual([0, 2]);
  },
  async 'reference.md: Order by count'(run) {
    expect((await run()).results).toMatchObject([[{ id: 1 }, { id: 8 }]]);
  },
  async 'relations.md: Relations'(run) {
    await base.invoice.create({ data: { id: 1, userId: 1 } });
    expect((await run()).results.slice(1)).toEqual([0, { id: 1, deletedAt: expect.any(Date) }]);
  },
  async 'adopting.md: See what would change'(run) {
    const lines = captureWarnings();
    expect((await run()).results[0]).toHaveLength(4);
    expect(lines).toEqual([/^\/\/ (.*)/m.exec(codeOf('adopting.md: See what would change'))[1]]);
  },
  async 'adopting.md: Reads that must see deleted rows'(run) {
    await run();
    expect(ids(await base.post.findMany())).toEqual([1, 2, 3]);
  },
  async 'adopting.md: Dates on SQLite'() {
    const stored = '2026-12-20T05:21:18.528+00:00';
    await base.$executeRawUnsafe(`UPDATE User SET deletedAt = ${+new Date(stored)} WHERE id = 1`);
    await base.$executeRaw`UPDATE User SET deletedAt = '2026-12-20 05:21:18' WHERE id = 7`;
    await base.$executeRaw`INSERT INTO User VALUES (2, 'unreadable')`;
    await base.user.create({ data: { id: 3, deletedAt: new Date(stored) } });
    const texts = async () => {
      const rows = await base.$queryRaw`SELECT '=' || deletedAt AS text FROM User ORDER BY id`;
      return rows.map(({ text }) => text?.slice(1));
    };
    expect((await texts())[2]).toBe(stored);
    await base.$executeRawUnsafe(codeOf('adopting.md: Dates on SQLite'));
    const whole = stored.replace('528', '000');
    expect(await texts()).toEqual([stored, 'unreadable', stored, whole, undefined]);
  },
  async 'adopting.md: Cascade your old deletes'(run) {
    await base.user.update({ ...one(1), data: gone });
    const live = async () => [await prisma.post.count(), await prisma.comment.count()];
    const prune = () => cascading.user.prune({ before: new Date() });
    expect(await prune()).toEqual({ count: 0 });
    await run({ prisma: cascading });
    expect(await live()).toEqual([1, 0]);
    await cascading.user.restore(one(1));
    expect(await live()).toEqual([3, 2]);

    await base.user.update({ ...one(1), data: gone });
    await run({ prisma: cascading });
    expect(await prune()).toEqual({ count: 1 });
  },
  async 'adopting.md: Type errors'(run) {
    expect((await run()).results).toEqual([3, 3]);
  },
  async 'cascades.md: Transactions'(run) {
    await run({ prisma: cascading });
    expect([await prisma.comment.count(), await base.log.count()]).toEqual([0, 1]);
  },
  async 'unique-keys.md: Bring the row back'(run) {
    await prisma.member.deleteMany();
    await run();
    expect(await prisma.member.count()).toBe(1);
  },
  'unique-keys.md: Free the value'() {
    expect(metadata.models.map(({ name }) => name)).toContain('Label');
    expect(project.output).not.toContain('Label.name');
  },
  async 'unique-keys.md: When rows share a value'(run) {
    expect((await run()).results).toMatchObject([{ id: 1 }, 'AMBIGUOUS_KEY', { id: 2 }]);
  },
  async 'extensions.md: Read replicas'(run) {
    const replica = new PrismaClient({ adapter });
    expect((await run({ primary: base, replica })).results).toEqual([3, 1]);
    await replica.$disconnect();
  },
  async 'extensions.md: Audit logs'(run) {
    await (await run()).audited.post.delete(one(1));
    expect(await base.log.findMany()).toMatchObject([{ model: 'Post', operation: 'delete' }]);
  },
  async 'extensions.md: NestJS'(run) {
    const { PrismaService } = await run({ PrismaClient, adapter, Injectable: () => () => {} });
    const service = new PrismaService();
    await service.post.delete(one(1));
    expect([await service.post.count(), await base.post.count()]).toEqual([2, 4]);
    await service.$disconnect();
  },
  async 'errors.md: Errors'(run) {
    await base.invoice.create({ data: { id: 1, userId: 1 } });
    const log = vi.fn();
    await run({ prisma: cascading, console: { log } });
    expect(log).toHaveBeenCalledWith(expect.stringContaining('Invoice.user'));
  },
};

for (const [name, check] of Object.entries(checks)) {
  test(`the sample in ${name} does what the page says`, () => {
    const options = { metadata, auto: true };
    const scope = { base, prisma, metadata, options, prismaParanoid, withParanoid };
    return check((more) => runDocSample(name, { ...scope, ...more }));
  });
}

test('every sample is run', () => {
  // These are run in suite/servers.ts and suite/sign-in.ts, and the tutorial in integration/.
  const elsewhere = [
    'extensions.md: Row-level security',
    'adopting.md: Filter raw SQL on PostgreSQL',
    'adopting.md: Query as that role',
    'relations.md: Signing up again',
  ];
  const names = samples.map(({ name }) => name).filter((name) => !name.startsWith('tutorial.md'));
  expect(names.sort()).toEqual([...Object.keys(checks), ...elsewhere].sort());
});

const sources = join(packageRoot, 'src');
const examples = readdirSync(sources, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => [
    ...readFileSync(join(sources, file), 'utf8').matchAll(
      /@example\n([^]*?) \*\/\s*(?:export \w+ )?([$\w]+)/g,
    ),
  ])
  .map(([, code, name]) => [name, code.replace(/^ +\* /gm, '')]);

// Each entry lists what the example returns, and then the ids of the live and the stored posts.
// Before it runs, posts 1 to 3 are live, and post 9 was deleted long ago.
const softDeleted = [{ results: [{ deletedAt: expect.any(Date) }] }, [2, 3], [1, 2, 3, 9]];
const outcomes = {
  prismaParanoid: softDeleted,
  withParanoid: softDeleted,
  ParanoidError: [{ code: 'INVALID_ARGUMENT' }, [1, 2, 3], [1, 2, 3, 9]],
  ParanoidTransaction: [{ results: [3] }, [1, 2, 3], [1, 2, 3, 9]],
  restore: [{ results: [{ id: 9, deletedAt: null }] }, [1, 2, 3, 9], [1, 2, 3, 9]],
  restoreMany: [{ results: [{ count: 1 }] }, [1, 2, 3, 9], [1, 2, 3, 9]],
  forceDelete: [{ results: [{ id: 9 }] }, [1, 2, 3], [1, 2, 3]],
  forceDeleteMany: [{ results: [{ count: 1 }] }, [1, 2, 3], [1, 2, 3]],
  prune: [{ results: [{ count: 1 }] }, [1, 2, 3], [1, 2, 3]],
  $withDeleted: [{ results: [4] }, [1, 2, 3], [1, 2, 3, 9]],
  $onlyDeleted: [{ results: [[{ id: 9 }]] }, [1, 2, 3], [1, 2, 3, 9]],
};

test.each(examples)('the @example of %s does what its comment says', async (name, code) => {
  const scope = { base, prisma, metadata, ParanoidError, prismaParanoid, withParanoid };
  const sample = await runCode(code, scope);
  const [live, stored] = [await prisma.post.findMany(), await base.post.findMany()];
  expect([sample, ids(live), ids(stored)]).toMatchObject(outcomes[name]);
});

test('every @example is run', () => {
  expect(examples.map(([name]) => name).sort()).toEqual(Object.keys(outcomes).sort());
});
