import prismaParanoid from 'prisma-paranoid';
import { afterAll, beforeAll, beforeEach, onTestFinished, vi } from 'vitest';
import type { Version } from './generate.ts';
import { openDatabase } from './open.ts';
import type { Provider } from './open.ts';

// The tests in suite/ run on several databases. `useHost` sets these variables for one of them.
export let host;
/** A client without the extension, which shows what the database really contains. */
export let raw;
export let db;
export let cascading;

let statements: string[] = [];

export const otherMarkers = {
  Shelf: { field: { name: 'removed', type: 'boolean' }, cascade: false },
  Book: {
    field: { name: 'status', type: 'other' },
    valueOnDelete: () => 'gone',
    valueOnFilter: () => 'active',
    cascade: false,
  },
};

export const paranoid = (options = {}) =>
  prismaParanoid({ metadata: host.metadata, auto: true, models: otherMarkers, ...options });

/**
 * Opens a database for the suite. With `stacked`, an extension that does nothing is applied after
 * ours, so that calls take the path through the last hook.
 */
export function useHost(provider: Provider, version: Version, { stacked = false } = {}) {
  beforeAll(async () => {
    host = { provider, version, ...(await openDatabase(provider, version)) };
    raw = host.connect({ log: [{ emit: 'event', level: 'query' }] });
    raw.$on('query', ({ query }) => statements.push(query));
    db = raw.$extends(paranoid());
    cascading = raw.$extends(paranoid({ defaultConfig: { cascade: true } }));
    const idle = {
      query: { $allOperations: ({ __internalParams, query }) => query(__internalParams.args) },
    };
    if (stacked) [db, cascading] = [db.$extends(idle), cascading.$extends(idle)];
  });
  beforeEach(reset);
  afterAll(() => host?.close());
}

/** The SQL statements that `work` sends. */
export async function sqlOf(work: () => PromiseLike<unknown>) {
  statements = [];
  await work();
  return [...statements];
}

/** Collects what is passed to `console.warn` until the test ends. */
export function captureWarnings() {
  const lines: string[] = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((line) => void lines.push(line));
  onTestFinished(() => spy.mockRestore());
  return lines;
}

/** Runs SQL that quotes names as PostgreSQL does. */
export const sql = (text: string) =>
  raw.$executeRawUnsafe(host.provider === 'mysql' ? text.replaceAll('"', '`') : text);

/**
 * Within a `describe`, replaces the index on `User.email` with the one that the generator prints.
 */
export function usePartialIndex() {
  const drop = (index) =>
    sql(`DROP INDEX "${index}"${host.provider === 'mysql' ? ' ON "User"' : ''}`);
  beforeAll(async () => {
    const [, ...printed] = /User\.email is unique.*\n +(.*);\n +(.*);/.exec(host.generatorOutput);
    for (const statement of printed) await sql(statement);
  });
  afterAll(async () => {
    await reset();
    await drop('User_email_live_key');
    if (host.provider === 'mysql') await sql('ALTER TABLE "User" DROP COLUMN "email_live"');
    await sql('CREATE UNIQUE INDEX "User_email_key" ON "User" ("email")');
  });
}

export const one = (id: number) => ({ where: { id } });
export const old = new Date('2020-01-01T00:00:00.000Z');
export const gone = { deletedAt: old };
export const byId = { orderBy: { id: 'asc' } };
export const ids = (rows) => rows.map((row) => row.id).sort((a, b) => a - b);
export const range = (count: number, from: number) =>
  Array.from({ length: count }, (_, index) => from + index);

export const liveIds = async (model: string) =>
  ids(await raw[model].findMany({ where: { deletedAt: null } }));

const childrenFirst =
  'audit grant membership invoice like comment tag post avatar profile user org player team page book shelf';

/** Every row of every table, with the links between posts and tags. */
export async function snapshot() {
  const tables = {};
  for (const model of childrenFirst.split(' ')) {
    const orderBy = model === 'membership' ? [{ userId: 'asc' }, { club: 'asc' }] : { id: 'asc' };
    const links = model === 'tag' && { include: { posts: { ...byId, select: { id: true } } } };
    tables[model] = await raw[model].findMany({ orderBy, ...links });
  }
  return tables;
}

/** Empties the tables and writes the seed. In it, a row whose id ends in 9 is deleted. */
export async function reset() {
  const rows = (model: string, data: object[]) =>
    raw[model].createMany({
      data: data.map((row) => (row.id % 10 === 9 ? { ...row, ...gone } : row)),
    });
  await raw.$transaction([
    raw.comment.updateMany({ data: { parentId: null } }),
    raw.team.updateMany({ data: { captainId: null } }),
    ...childrenFirst.split(' ').map((model) => raw[model].deleteMany()),
    rows('org', [{ id: 1 }]),
    rows('user', [
      { id: 1, email: 'ann', name: 'Ann', orgId: 1 },
      { id: 2, email: 'bob', name: 'Bob', orgId: 1 },
      { id: 3, email: 'cy' },
      { id: 9, email: 'zed', name: 'Zed', orgId: 1 },
    ]),
    rows('profile', [
      { id: 1, userId: 1 },
      { id: 9, userId: 2 },
    ]),
    rows('avatar', [
      { id: 1, userId: 1 },
      { id: 2, userId: 9 },
      { id: 9, userId: 2 },
    ]),
    rows('post', [
      { id: 1, authorId: 1, title: 'a', views: 1 },
      { id: 2, authorId: 1, title: 'b', views: 2 },
      { id: 3, authorId: 9, title: 'c', views: 4 },
      { id: 9, authorId: 1, title: 'x', views: 100 },
      { id: 19, authorId: 2, title: 'x', views: 100 },
    ]),
    rows('comment', [
      { id: 1, postId: 1, authorId: 2 },
      { id: 2, postId: 1, authorId: 9, parentId: 1 },
      { id: 3, postId: 9, authorId: 2 },
      { id: 9, postId: 1, authorId: 2, parentId: 1 },
    ]),
    rows('like', [
      { id: 1, postId: 1 },
      { id: 2, postId: 9 },
    ]),
    rows('tag', [{ id: 1 }, { id: 2 }, { id: 9 }]),
    raw.post.update({ where: { id: 1 }, data: { tags: { connect: [{ id: 1 }, { id: 9 }] } } }),
  ]);
}
