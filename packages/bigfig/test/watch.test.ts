import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { load, loadSync } from 'bigfig/load';
import { expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { attempt, run } from '../../../scripts/testing/process.ts';
import { watchFiles } from '../src/load/watch.ts';
import { folderWith, open } from './support/open.ts';

const patient = { timeout: 20_000 };

test('follows edits and new files, and keeps the last good Config through a bad one', async () => {
  const onError = vi.fn();
  const options = { watch: true, onError, schema: z.object({ n: z.number() }) };
  const { read, folder } = await open({ 'a.yaml': 'n: 1' }, options, ['a.yaml', 'later/b.yaml?']);
  for (const [index, bad] of ['n: [', 'n: text'].entries()) {
    folder.write({ 'a.yaml': bad });
    await expect.poll(() => onError.mock.calls.length, patient).toBe(index + 1);
    expect(read()).toEqual({ n: 1 });
  }
  folder.write({ 'a.yaml': 'n: 2' });
  await expect.poll(read, patient).toEqual({ n: 2 });
  folder.write({ 'later/b.yaml': 'n: 3' });
  await expect.poll(read, patient).toEqual({ n: 3 });
  rmSync(join(folder.path, 'later'), { recursive: true });
  await expect.poll(read, patient).toEqual({ n: 2 });
});

test('reloads when a symbolic link is replaced, as in Kubernetes, until it is closed', async () => {
  const folder = folderWith({});
  const at = (name) => join(folder.path, name);
  function swap(n) {
    mkdirSync(at(`v${n}`));
    folder.write({ [`v${n}/a.yaml`]: `n: ${n}` });
    symlinkSync(`v${n}`, at('..next'));
    renameSync(at('..next'), at('..data'));
  }
  swap(0);
  symlinkSync('..data/a.yaml', at('a.yaml'));
  const [live, closed] = await Promise.all([1, 2].map(() => load([at('a.yaml')], { watch: true })));
  onTestFinished(live.close);
  closed.close();
  for (const n of [1, 2, 3]) {
    swap(n);
    await expect.poll(() => live.current.read(), patient).toEqual({ n });
  }
  expect(closed.current.read()).toEqual({ n: 0 });
});

test.each(['a.yaml', 'a.yaml?'])(
  '%s keeps its values while a slow command has emptied it',
  async (name) => {
    const [onError, onChange] = [vi.fn(), vi.fn()];
    const files = { 'a.yaml': 'limit: 5\nkill: true' };
    const { live, read, folder } = await open(files, { watch: true, onError, onChange }, [name]);
    folder.write({ 'a.yaml': '' });
    await expect.poll(() => onError.mock.calls, patient).toMatchObject([[{ code: 'FILE' }]]);
    expect(read()).toEqual({ limit: 5, kill: true });
    expect(onChange).not.toHaveBeenCalled();

    folder.write({ 'a.yaml': '{}' });
    await expect.poll(() => onChange.mock.calls.length, patient).toBe(1);
    expect(onChange.mock.calls[0][0]).toBe(live.current);
    expect(read()).toEqual({});
  },
);

test('an onChange that throws is a warning, and watching continues', async () => {
  using warn = vi.spyOn(process, 'emitWarning').mockReturnValue();
  const folder = folderWith({ 'a.yaml': 'n: 0' });
  const onChange = () => Promise.reject(new Error('mine'));
  const live = loadSync(join(folder.path, 'a.yaml'), { watch: true, onChange });
  onTestFinished(live.close);
  for (const n of [1, 2]) {
    folder.write({ 'a.yaml': `n: ${n}` });
    await expect.poll(() => warn.mock.calls.length, patient).toBe(n);
    expect(live.current.read()).toEqual({ n });
  }
});

test('an onError that throws is an unhandled rejection, and watching continues', async () => {
  const path = join(folderWith({ 'a.yaml': 'n: 0' }).path, 'a.yaml');
  const script = `const save = (text) => require('node:fs').writeFileSync(process.argv[1], text);
    const keepAlive = setTimeout(() => {}, 10_000);
    process.on('unhandledRejection', (error) => (console.log(error.code), save('n: 1')));
    require('bigfig/load').loadSync(process.argv[1], {
      watch: true,
      onError(error) { throw error; },
      onChange: (config) => (console.log(JSON.stringify(config.read())), clearTimeout(keepAlive)),
    });
    save('n: [');`;
  const output = await run('node', ['-e', script, path], { cwd: import.meta.dirname });
  expect(output).toBe('SYNTAX\n{"n":1}\n');
});

test('the warning about a failed reload says that the previous values are in use', async () => {
  const path = join(folderWith({ 'a.yaml': 'n: 0' }).path, 'a.yaml');
  const script = `const keepAlive = setTimeout(() => {}, 10_000);
    process.on('warning', () => clearTimeout(keepAlive));
    require('bigfig/load').loadSync(process.argv[1], { watch: true });
    require('node:fs').writeFileSync(process.argv[1], 'n: [');`;
  const { stderr } = await attempt('node', ['-e', script, path], { cwd: import.meta.dirname });
  expect(stderr).toMatch(/a\.yaml:1:\d+: .*\n.*previous configuration is still in use/);
});

test('a file is not reloaded until it has stopped changing', async () => {
  const folder = folderWith({ 'a.yaml': '' });
  const closing = new AbortController();
  onTestFinished(() => closing.abort());
  let polls = 0;
  // The file grows just before each of the first three polls.
  const paths = [join(folder.path, 'a.yaml')];
  paths.map = (stamp) => {
    if (++polls <= 3) folder.write({ 'a.yaml': 'n: 1\n'.repeat(polls) });
    return [...paths].map(stamp);
  };
  const reloadedAt = [];
  void watchFiles(paths, '', closing.signal, async () => void reloadedAt.push(polls));
  await expect.poll(() => polls, patient).toBeGreaterThan(5);
  expect(reloadedAt).toEqual([4]);
});

test('the event loop runs while a reload tries the schema', async () => {
  const flags = Array.from({ length: 6 }, (_, n) => `__context?user=f${n}:0..5: { f${n}: true }`);
  const text = ['__options: { dimensions: { user: rollout } }', ...flags].join('\n');
  let turns = 0;
  const seenAt = new Set();
  const schema = z.any().refine(() => seenAt.add(turns));
  const onChange = vi.fn();
  const { folder } = await open({ 'a.yaml': text }, { watch: true, schema, onChange });
  folder.write({ 'a.yaml': `${text}\nn: 1` });
  for (; onChange.mock.calls.length === 0; turns++) await nextTurn();
  expect(seenAt.size).toBeGreaterThan(32);
});
