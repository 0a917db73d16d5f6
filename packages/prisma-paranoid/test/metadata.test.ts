import { expect, test, vi } from 'vitest';
import frozen from './released/samples/metadata-7e2a984.ts';
import withViews from './released/samples/metadata-a0acb9a.ts';
import { host, ids, liveIds, paranoid, raw, useHost } from './support/host.ts';

useHost('sqlite', 7);

// released/ contains the metadata that each release wrote for models.prisma. The later sample also
// has an SQL view.
test.each([
  ['format 1', frozen],
  ['format 1 with isView', withViews],
  ['a plain { models }', { models: frozen.models }],
])('%s still filters, cascades and keeps links', async (_, metadata) => {
  const client = raw.$extends(paranoid({ metadata, defaultConfig: { cascade: true } }));
  expect(await client.post.findUnique({ where: { id: 3 } }).author()).toBeNull();
  await client.post.update({ where: { id: 1 }, data: { tags: { set: [] } } });
  expect(ids(await raw.post.findUnique({ where: { id: 1 } }).tags())).toEqual([9]);
  await client.membership.create({ data: { userId: 1, club: 'a', grants: { create: { id: 1 } } } });
  await client.user.delete({ where: { id: 1 } });
  expect([await liveIds('post'), await liveIds('grant')]).toEqual([[3], []]);
  await client.invoice.create({ data: { id: 1, userId: 2 } });
  await expect(client.user.delete({ where: { id: 2 } })).rejects.toMatchObject({
    code: 'RESTRICTED',
  });
});

test('an SQL view in released metadata does not block a cascade', async () => {
  expect(withViews.models.filter(({ isView }) => isView)).toMatchObject([{ name: 'Stat' }]);
  const client = raw.$extends(paranoid({ metadata: withViews, defaultConfig: { cascade: true } }));
  expect(await client.tag.deleteMany()).toEqual({ count: 2 });
});

test('the generator still writes format 1 as it was frozen', () => {
  expect(host.metadata).toEqual(frozen);
});

test('$extends throws if the metadata is older than the client', () => {
  const extend = (models) => () => raw.$extends(paranoid({ metadata: { models } }));
  expect(extend(frozen.models.filter(({ name }) => name !== 'Tag'))).toThrow(
    /the model Tag.*prisma generate/,
  );
  const without = (model) => ({
    ...model,
    fields: model.fields.filter(({ name }) => name !== 'likes'),
  });
  expect(extend(frozen.models.map(without))).toThrow(/Post\.likes/);
});

test("a delete rejects and changes nothing if Prisma's private request has another shape", async () => {
  const $allOperations = ({ args, query, __internalParams }) =>
    query(args, { ...__internalParams, dataPath: undefined });
  const client = raw.$extends({ query: { $allOperations } }).$extends(paranoid());
  await expect(client.post.deleteMany()).rejects.toMatchObject({ code: 'UNSUPPORTED_PRISMA' });
  expect(await raw.post.count({ where: { deletedAt: null } })).toBe(3);
});

test('debug logs each call without its arguments, and error logs each rejected call', async () => {
  const [debug, error] = ['debug', 'error', 'info', 'warn'].map((level) =>
    vi.spyOn(console, level).mockReturnValue(),
  );
  const client = raw.$extends(paranoid({ log: 'debug' }));
  await client.$transaction([client.user.delete({ where: { email: 'ann' } })]);
  await expect(client.$onlyDeleted().like.deleteMany()).rejects.toThrow();
  expect(debug.mock.calls).toEqual([['prisma-paranoid: User.delete runs as update (live)']]);
  expect(error.mock.calls).toEqual([['prisma-paranoid: Like.deleteMany: INVALID_ARGUMENT']]);
  vi.restoreAllMocks();
});
