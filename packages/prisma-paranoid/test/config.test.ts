import { afterEach, describe, expect, test, vi } from 'vitest';
import main, { ParanoidError, prismaParanoid, withParanoid } from 'prisma-paranoid';
import metadata from './released/samples/metadata-7e2a984.ts';

const field = (name, type, more) => ({ name, type, isList: false, isRequired: false, ...more });
const single = (...fields) => ({ models: [{ name: 'Note', fields }] });
const callbacks = { valueOnDelete: () => 'gone', valueOnFilter: () => 'active' };

/** The fixture, with one field changed. */
const changed = (model, name, change) => ({
  models: metadata.models.map((m) =>
    m.name !== model
      ? m
      : { ...m, fields: m.fields.map((f) => (f.name === name ? { ...f, ...change } : f)) },
  ),
});

function failure(options) {
  try {
    prismaParanoid(options);
  } catch (error) {
    return error;
  }
}

test('the default export is the named one', () => {
  expect(main).toBe(prismaParanoid);
});

test.each([
  [undefined, /`metadata` is missing/],
  [{ auto: true }, /`metadata` is missing.*prisma generate/],
  [{ auto: true, metadata: { default: metadata } }, /default export/],
  [{ auto: true, metadata: { ...metadata, version: 2 } }, /format version 2.*Upgrade/],
  [{ auto: true, metadata: { models: [null] } }, /models\[0\] has no name/],
  [{ auto: true, metadata: { models: [{ name: 'Note' }] } }, /Note has no fields/],
  [{ auto: true, metadata: single({ name: 'id' }) }, /Note\.fields\[0\]/],
  [
    { auto: true, metadata: changed('User', 'posts', { isList: undefined }) },
    /User\.posts has no isList/,
  ],
])('bad metadata throws at set-up: %#', (options, message) => {
  expect(failure(options)).toBeInstanceOf(ParanoidError);
  expect(failure(options)).toMatchObject({
    code: 'INVALID_METADATA',
    message: expect.stringMatching(message),
  });
});

test('withParanoid throws if its first argument is not a client', () => {
  expect(() => withParanoid({ metadata, auto: true })).toThrow(
    /must be a Prisma client, not an object/,
  );
});

const cascading = { auto: true, defaultConfig: { cascade: true } };

test.each([
  [{}, /`models`, or set `auto: true`/],
  [{ models: { user: { paranoid: true } } }, /no "user".*User/],
  [{ models: { constructor: {} } }, /no "constructor"/],
  [{ models: { User: true } }, /models\.User must be an object/],
  [{ models: { User: { paranoyd: true } } }, /models\.User has no "paranoyd"/],
  [{ models: { Org: { paranoid: true } } }, /model Org has no field "deletedAt"/],
  [{ models: { User: { field: { name: 'gone' } } } }, /model User has no field "gone"/],
  [{ models: { User: { field: { type: 'time' } } } }, /User\.field\.type must be one of/],
  [{ models: { User: { field: { type: 'boolean' } } } }, /User\.deletedAt is DateTime\?.*Boolean/],
  [{ models: { User: { field: { name: 'name' } } } }, /User\.name is String\?.*DateTime\?/],
  [
    { models: { User: { field: { name: 'posts', type: 'other' }, ...callbacks } } },
    /User\.posts is Post\[\]/,
  ],
  [
    { models: { Book: { field: { name: 'status', type: 'other' } } } },
    /Book\.status.*valueOnDelete and valueOnFilter/,
  ],
  [{ models: { User: { valueOnDelete: new Date() } } }, /User\.valueOnDelete must be a function/],
  [{ auto: true, metadata: single(field('deletedAt', 'String')) }, /Note\.deletedAt is String\?/],
  [
    { auto: true, metadata: single(field('deletedAt', 'DateTime', { isRequired: true })) },
    /Note\.deletedAt is DateTime,/,
  ],
  [{ auto: true, log: 'loud' }, /log must be one of .*, not "loud"/],
  [{ models: {} }, /no model paranoid/],
  [{ models: { User: { paranoid: false } } }, /no model paranoid/],
  [
    { auto: true, defaultConfig: { field: { name: 'deleted_at' } } },
    /no model paranoid.*"deleted_at".*not its column/,
  ],
  [{ auto: true, cascade: true }, /options has no "cascade"/],
  [
    {
      ...cascading,
      metadata: changed('Comment', 'deletedAt', { nativeType: ['Timestamp', ['0']] }),
    },
    /from User needs Comment\.deletedAt/,
  ],
])('bad configuration throws at set-up: %#', (options, message) => {
  expect(failure({ metadata, ...options })).toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringMatching(message),
  });
});

describe('log', () => {
  afterEach(() => vi.restoreAllMocks());

  function printed(options) {
    const lines = [];
    for (const level of ['error', 'warn', 'info', 'debug']) {
      vi.spyOn(console, level).mockImplementation((text) => lines.push(`${level} ${text}`));
    }
    prismaParanoid({ metadata, ...options });
    return lines;
  }
  const models = { Tag: {}, Shelf: { field: { name: 'removed', type: 'boolean' } } };

  test.each([true, 'info', 'debug'])('%j prints the table once', (log) => {
    expect(printed({ models, log })).toEqual([
      [
        'info prisma-paranoid: paranoid models',
        '  model  field      type',
        '  Tag    deletedAt  date',
        '  Shelf  removed    boolean',
      ].join('\n'),
    ]);
  });

  test.each([undefined, false, 'silent', 'error', 'warn'])('%j prints no table', (log) => {
    expect(printed({ models, log })).toEqual([]);
  });

  test("'warn' names the models at which a restore stops", () => {
    const Post = { field: { name: 'title', type: 'other' }, ...callbacks };
    expect(printed({ ...cascading, models: { Post }, hideOrphans: true, log: 'warn' })).toEqual([
      expect.stringMatching(/^warn .*Post\.title is not a date/),
    ]);
  });

  test("'warn' names the children that are still found after their parent is deleted", () => {
    expect(printed({ auto: true, log: 'warn' })).toEqual([
      expect.stringMatching(/^warn .*Like\.post.*hideOrphans/),
    ]);
  });

  test("'warn' names the models whose real deletes destroy paranoid rows", () => {
    expect(printed({ models: { Profile: {} }, log: 'warn' })).toEqual([
      expect.stringMatching(/^warn .*User is not paranoid.*Profile\.user/),
    ]);
  });
});
