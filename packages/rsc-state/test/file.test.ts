import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { fileAdapter } from 'rsc-state/file';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempDir } from '../../../scripts/testing/files.ts';
import { expectExpiry, expectUsersExact, testAdapter } from './support/contract.ts';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { coded, counter, increment, richState } from './support/helpers.ts';
import { expectExactCount, expectNoAcknowledgedWriteLost } from './support/writers.ts';

function open(options) {
  const folder = tempDir();
  onTestFinished(folder.remove);
  const path = join(folder.path, 'state.json');
  return {
    folder,
    path,
    adapter: fileAdapter(path, options),
    getText: () => readFileSync(path, 'utf8'),
    setText: (text) => writeFileSync(path, text),
  };
}

testAdapter(open);

test('opens format 1, as it was first written', async () => {
  const adapter = fileAdapter(new URL('fixtures/format-1.json', import.meta.url));
  expect(await counter({ adapter, version: 3, initial: {} }).get()).toStrictEqual(richState());
});

test('any storable value comes back the same', async () => {
  const { adapter } = open();
  const key = fc.oneof(fc.string(), fc.constantFrom('$type', 'value', 'constructor', 'toJSON'));
  const values = fc.anything({
    key,
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    stringUnit: 'binary',
  });
  await fc.assert(
    fc.asyncProperty(values, async (value) => {
      await adapter.write({ value });
      expect(await adapter.read()).toEqual({ value });
    }),
    { seed: propertySeed, numRuns: 150 },
  );
});

test('a stored __proto__ changes no prototype', async () => {
  const { adapter, setText } = open();
  setText('{"format":1,"state":{"count":0,"__proto__":{"admin":true}}}');
  const store = counter({ adapter });
  await store.patch({ count: 1 });
  expect((await store.get()).admin).toBeUndefined();
});

const cycle = { list: [] };
cycle.list.push(cycle);
const repeat = (times, wrap) => Array.from({ length: times }).reduce(wrap, 1);

test.each([
  ['a function at state.a.0.run', { a: [{ run() {} }] }],
  ['an instance of URL at state.home', { home: new URL('http://localhost') }],
  ['an instance of Bag at state.bag', { bag: new (class Bag extends Map {})() }],
  ['a symbol at state.s', { s: Symbol() }],
  ['a cycle at state.list.0', cycle],
  [
    'nested more than 500 deep. The limit was reached at state.a.a',
    repeat(100_000, (a) => ({ a })),
  ],
  ['more than 2000000 values. The limit was reached at state.', repeat(40, (a) => [a, a])],
])('a write rejects for %s', async (message, state) => {
  const { adapter } = open();
  const store = counter({ adapter });
  await store.update(increment);
  await expect(store.set(state)).rejects.toMatchObject(coded('INVALID_STATE', message));
  expect(await store.get()).toEqual({ count: 1 });
});

test('the error names the same path when the state has a version', async () => {
  const store = counter({ adapter: open().adapter, version: 2 });
  await expect(store.set({ run() {} })).rejects.toThrow('a function at state.run.');
});

const saved = '\ufeff{"format":1,"state":{"count":1,"name":"Zoë"}}';
test.each([
  ['a byte-order mark', Buffer.from(saved)],
  ['UTF-16LE', Buffer.from(saved, 'utf16le')],
  ['UTF-16BE', Buffer.from(saved, 'utf16le').swap16()],
])('a file saved with %s reads the same', async (_, bytes) => {
  const { adapter, setText } = open();
  setText(bytes);
  await counter({ adapter }).patch({ count: 2 });
  expect(await adapter.read()).toEqual({ count: 2, name: 'Zoë' });
});

test.each([
  ['an empty file', ''],
  ['another encoding', Buffer.from(saved.slice(1), 'latin1')],
])('%s is reported by its path', async (_, bytes) => {
  const { adapter, path, setText } = open();
  setText(bytes);
  await expect(counter({ adapter }).reset()).rejects.toMatchObject(coded('CORRUPT', path));
});

test('a path that cannot be read is an error, not an empty store', async () => {
  await expect(fileAdapter(open().folder.path).read()).rejects.toMatchObject(
    coded('BACKEND', 'EISDIR'),
  );
});

test('a write makes the folders, keeps links and permissions, and leaves nothing behind', async () => {
  const { folder, path, adapter } = open();
  const real = join(folder.path, 'a/b/real.json');
  await fileAdapter(real).write(1);
  chmodSync(real, 0o600);
  symlinkSync(real, path);
  await adapter.write(2);
  expect(await fileAdapter(real).read()).toBe(2);
  expect([lstatSync(path).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o600]);
  expect(readdirSync(join(folder.path, 'a/b'))).toEqual(['real.json']);
});

test('the first write goes through links to a file that is not there yet', async () => {
  const { folder, path, adapter } = open();
  const real = join(folder.path, 'volume/real.json');
  mkdirSync(join(folder.path, 'links'));
  symlinkSync(join(folder.path, 'links/next.json'), path);
  symlinkSync('../volume/real.json', join(folder.path, 'links/next.json'));
  await adapter.write(1);
  expect([lstatSync(path).isSymbolicLink(), await fileAdapter(real).read()]).toEqual([true, 1]);
});

test('the lock of a killed writer blocks no write, and is removed', async () => {
  const { folder, path, adapter } = open();
  folder.write({ 'state.json.lock/owner': 'half' });
  const staging = `${path}.lock-${crypto.randomUUID()}`;
  mkdirSync(staging);
  utimesSync(staging, 0, 0);
  await adapter.write(1);
  expect(readdirSync(folder.path)).toEqual(['state.json']);
});

test('with watch, read() follows another writer', async () => {
  const { adapter, path } = open({ watch: true });
  const store = counter({ adapter });
  await store.get();
  await fileAdapter(path).write({ count: 7 });
  await vi.waitFor(() => expect(store.read()).toEqual({ count: 7 }), 30_000);
});

test('watch outlives the removal of its folder', async () => {
  const { adapter, path, folder } = open({ watch: true });
  const store = counter({ adapter });
  await store.update(increment);
  rmSync(folder.path, { recursive: true });
  for (const count of [7, 8]) {
    await fileAdapter(path).write({ count });
    await vi.waitFor(() => expect(store.read()).toEqual({ count }), 30_000);
  }
});

test('expired state reads as initial and leaves the disk, and other files stay', async () => {
  const { folder } = open();
  folder.write({ 'token.json': '{"expires":1,"token":"x"}', 'folder/file': '' });
  const at = (name) => join(folder.path, name);
  await expectExpiry(
    (name, options) => fileAdapter(at(name), options),
    (name) => existsSync(at(name)),
  );
  expect(readdirSync(folder.path)).toEqual(expect.arrayContaining(['token.json', 'folder']));
});

test('200 users with 5 concurrent writes each lose no write', async () => {
  const { folder } = open();
  await expectUsersExact((id) => fileAdapter(join(folder.path, id), { ttl: 3600 }));
});

test('4 processes making 250 increments each end at 1,000', async () => {
  const { adapter, path } = open();
  await expectExactCount(pathToFileURL(path).href, adapter);
});

test('a killed process loses no acknowledged write', async () => {
  const { adapter, path } = open();
  await expectNoAcknowledgedWriteLost(pathToFileURL(path).href, adapter);
});
