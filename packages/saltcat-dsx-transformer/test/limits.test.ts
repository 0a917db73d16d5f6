import { parseDSX, transformDSX, transformDSXAsync } from 'saltcat-dsx-transformer';
import { describe, expect, test } from 'vitest';
import { run } from '../../../scripts/testing/process.ts';
import { errorOf, project } from './support/project.ts';

describe('the time limit', () => {
  const files = { 'spin.js': 'export default () => { for (;;); };' };

  test.each([
    [
      'an endless loop, at the loop',
      '<p />\n<#compile>\n  let n = 0;\n  while (true) n++;\n</#compile>',
      4,
    ],
    ['one that catches errors', '<#compile>\n  try { for (;;) {} } catch {}\n</#compile>', 2],
    [
      'one in a helper, at the block',
      '<#compile></#compile>\n<#compile>\n  require("./spin.js")();\n</#compile>',
      2,
    ],
    ['a promise that never settles', '<p />\n\n<p>{#compile new Promise(() => {})}</p>', 3],
  ])('ends %s, in both APIs, and the next file compiles', async (_, code, line) => {
    const app = project(files);
    const expected = { code: 'DSX_TIMEOUT', line, reason: expect.stringContaining('600 ms') };
    expect(errorOf(() => app.transform(code, { timeout: 600 }))).toMatchObject(expected);
    await expect(
      transformDSXAsync(code, { timeout: 600, filename: app.file('App.dsx') }),
    ).rejects.toMatchObject(expected);
    expect(app.transform('export default #compile 1')).toBe('export default 1;\n');
  });

  test('a timer that one file leaves behind does not reach the next', () => {
    transformDSX('<#compile>setTimeout(() => { throw new Error("stray") }, 50)</#compile>');
    expect(
      transformDSX('export default #compile new Promise((done) => setTimeout(done, 150, 1))'),
    ).toBe('export default 1;\n');
  });
});

describe('input past a limit is an error', () => {
  test.each([
    ['length', ' '.repeat(5_000_001), 'longer than'],
    ['brackets', '['.repeat(100_000), 'too deeply'],
    ['elements', '<a>'.repeat(2000) + '</a>'.repeat(2000), 'too deeply'],
    ['blocks', '<#compile>'.repeat(50_000), 'too deeply'],
    ['a chain of calls', `a${'.b()'.repeat(50_000)}`, 'too deeply'],
    ['backtracking', `${'async <T,>(a = '.repeat(60)}?`, 'either types or expressions'],
  ])('%s', (_, code, reason) => {
    expect(errorOf(() => parseDSX(code))).toMatchObject({
      code: 'DSX_LIMIT',
      reason: expect.stringContaining(reason),
    });
  });

  test('a value that is nested too deeply', () => {
    const nested = (depth: number) =>
      `export default #compile Array(${depth}).fill().reduce((inner) => [inner], 0)`;
    expect(transformDSX(nested(490))).toContain('[[[0]]]');
    expect(errorOf(() => transformDSX(nested(100_000))).reason).toContain('more than 500 levels');
  });
});

test('input just inside the nesting limit compiles', () => {
  expect(transformDSX(`${'<a>'.repeat(900)}{#compile 7}${'</a>'.repeat(900)}`)).toContain(
    '<a>{7}</a>',
  );
  expect(transformDSX(`export default #compile 0${' + 1'.repeat(900)}`)).toBe(
    'export default 900;\n',
  );
});

test('10,000 markers, a list of 20,000 elements and 300 edits fit in 256 MB, and the process ends', async () => {
  const app = project({
    'big.js': `import { transformDSX } from 'saltcat-dsx-transformer';
const rows = Array.from({ length: 10_000 }, (_, n) => '<p>{#compile ' + n + ' * 2}</p>').join('\\n');
const list = '<#compile>return Array.from({ length: 20_000 }, (_, n) => <li>{n}</li>)</#compile>';
const results = [transformDSX(rows, { sourceMap: true }).includes('{19998}'), transformDSX(list).includes('(19999)')];
for (let n = 0; n < 300; n++) transformDSX('export default #compile "x".repeat(50_000) + ' + n);
transformDSX('<#compile>console.log("logged")</#compile>');
console.log(results.join());`,
  });
  expect(
    await run(process.execPath, ['--max-old-space-size=256', 'big.js'], { cwd: app.path }),
  ).toBe('logged\ntrue,true\n');
});

test.each(['export const aN = #compile N;', '<p>{#server N}</p>', 'a(N, b.c);'])(
  'a file of %j that would not fit in the heap is refused',
  async (line) => {
    const app = project({
      'main.js': `import { transformDSX } from 'saltcat-dsx-transformer';
let code = '';
for (let n = 0; code.length < 4_900_000; n++) code += ${JSON.stringify(line + '\n')}.replaceAll('N', n);
try { transformDSX(code, { sourceMap: true, target: 'node' }) } catch (error) { console.log(error.code) }`,
    });
    expect(
      await run(process.execPath, ['--max-old-space-size=128', 'main.js'], { cwd: app.path }),
    ).toBe('DSX_LIMIT\n');
  },
);
