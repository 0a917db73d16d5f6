import { createRequire } from 'node:module';
import prismaParanoid, { ParanoidError } from 'prisma-paranoid';
import { expect, test } from 'vitest';
import metadata from './released/samples/metadata-7e2a984.ts';

test('instanceof ParanoidError is true for the errors of another copy, and for no others', () => {
  const other = createRequire(import.meta.url)('../dist/index.cjs');
  expect(other.ParanoidError).not.toBe(ParanoidError);
  const error = new other.ParanoidError('RESTRICTED', 'text');
  class Subclass extends ParanoidError {}
  expect([error, new Error('text'), null].map((value) => value instanceof ParanoidError)).toEqual([
    true,
    false,
    false,
  ]);
  expect([error instanceof Subclass, new Subclass('RESTRICTED', '') instanceof Subclass]).toEqual([
    false,
    true,
  ]);
});

test('a null option is unset', () => {
  const unset = { defaultConfig: null, relations: null, hideOrphans: null, mode: null, log: null };
  const models = { User: null, Tag: { field: null, cascade: null, dataOnDelete: null } };
  expect(() => prismaParanoid({ metadata, models, auto: null, ...unset })).not.toThrow();
  expect(() => prismaParanoid({ metadata, models: null })).toThrow('list the paranoid `models`');
});
