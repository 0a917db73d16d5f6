import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cli, createProject } from './support/project.ts';

const converted = [
  ['{a && <p>x</p>}', '<p d:if={a}>x</p>'],
  ['{(a || b) && c && (<p />)}', '<p d:if={(a || b) && c} />'],
  ['{a ? <p /> : b ? <i /> : <b />}', '<p d:if={a} /><i d:elseif={b} /><b d:else />'],
  ['{a > 1 ? null : <p />}', '<p d:if={!(a > 1)} />'],
  ['{a?.b?.map((x, i) => <p>{i}</p>)}', '<p d:for={(x, i) in a?.b}>{i}</p>'],
  ['{xs.map(({ a }) => a && <p />)}', '<p d:for={{ a } in xs} d:if={a} />'],
  ['{xs.map(() => { return <p />; })}', '<p d:for={_ in xs} />'],
  ['{xs.map((x: X) => <p />)}', '<p d:for="(x: X) in xs" />'],
  ['{xs.map(({ a = "b" }) => <p />)}', `<p d:for='{ a = "b" } in xs' />`],
  ['{a && xs.map((x) => <p />)}', '<Fragment d:if={a}><p d:for={x in xs} /></Fragment>'],
  ['{a ? <b /> : xs.map((x) => <p />)}', '<b d:if={a} /><p d:else d:for={x in xs} />'],
  [
    '{xs.map((x) => x ? <p /> : <b />)}',
    '<Fragment d:for={x in xs}><p d:if={x} /><b d:else /></Fragment>',
  ],
  ['{a && <><p /><b /></>}', '<Fragment d:if={a}><p /><b /></Fragment>'],
  ['<C>text{a && <p />}</C>', '<C>text<p d:if={a} /></C>'],
  [
    '\ufeff<ul>\r\n  {xs.map((x) => (\r\n    <li\r\n      id={`é\r\n      b`}\r\n    >\r\n      {/* c\r\n      d */}\r\n      {x && <b />}\r\n    </li>\r\n  ))}\r\n</ul>',
    '\ufeff<ul>\r\n  <li\r\n    d:for={x in xs}\r\n    id={`é\r\n      b`}\r\n  >\r\n    {/* c\r\n      d */}\r\n    <b d:if={x} />\r\n  </li>\r\n</ul>',
  ],
];

const left = [
  ['{a || <p />}', 'it is not an &&'],
  ["{a ? <p /> : 'text'}", 'not an element'],
  ['{xs.map((x) => { f(); return <p />; })}', 'has statements'],
  ['{xs.map((x, i, all) => <p />)}', 'an item and an index'],
  ['{Array(3).map(() => <p />)}', 'skips the holes'],
  ['{a && /* why */ <p />}', 'a comment inside it'],
  ['{a && <p><style>p { color: red }</style></p>}', 'a <style> inside it'],
  ['{a && <p d:if={b} />}', 'a directive in it'],
  ['{a && <p />}<b d:else />', 'a directive in it or after it'],
  ['<x-y>{a && <p slot="s" />}</x-y>', 'a slot or set:html'],
  ['<C>{a && <p slot="s" />}text</C>', 'fallback would appear'],
  ['<C>{a ? <p slot="s" /> : <b slot="t" />}</C>', 'named slots'],
  ['<C>{a && <b />} <i /></C>', 'white space'],
  ['{a && <>\n  text\n</>}', 'white space'],
  ['{({}) && <p />}', 'as a directive, it would be reported'],
];

describe('on Astro 7', () => {
  let project;
  let preview;
  let unchanged;
  let result;
  const files = Object.fromEntries([
    ...converted.map(([before], index) => [`src/c${index}.astro`, before]),
    ...left.map(([before], index) => [`src/l${index}.astro`, before]),
  ]);
  const latin1 = Buffer.from('{a && <p>caf\xe9</p>}', 'latin1');
  beforeAll(async () => {
    project = createProject(7, {
      ...files,
      'src/broken.astro': '{a && <p />}\n{a b}',
      'src/latin1.astro': latin1,
      'dist/built.astro': converted[0][0],
      '.outside/a.astro': converted[0][0],
    });
    symlinkSync(join(project.path, '.outside'), join(project.path, 'src/link'), 'junction');
    preview = await cli(['adopt', 'src/c0.astro'], project.path);
    unchanged = project.read('src/c0.astro');
    result = await cli(['adopt', '--write', 'src'], project.path);
  });
  afterAll(() => project.remove());

  test('without --write, it shows the diff of the named file and changes nothing', () => {
    expect(preview.stdout.match(/^[-+].*/gm)).toEqual([
      '--- a/src/c0.astro',
      '+++ b/src/c0.astro',
      '-{a && <p>x</p>}',
      '+<p d:if={a}>x</p>',
    ]);
    expect([preview.status, unchanged]).toEqual([0, converted[0][0]]);
  });

  test.each(converted.map((pair, index) => [...pair, index]))(
    '%j becomes %j',
    (_, after, index) => {
      expect(project.read(`src/c${index}.astro`)).toBe(after);
    },
  );

  test.each(left.map((pair, index) => [...pair, index]))(
    '%j is left: %s',
    (text, reason, index) => {
      expect(project.read(`src/l${index}.astro`)).toBe(text);
      const line = result.stderr.split('\n').find((each) => each.includes(`src/l${index}.astro:`));
      expect(line).toContain(`left src/l${index}.astro:1:${text.indexOf('{') + 1}: `);
      expect(line).toContain(reason);
    },
  );

  test('a file that it cannot read is reported and left untouched', () => {
    expect(result.status).toBe(1);
    expect(result.stderr).toMatch(/untouched: src\/broken\.astro:2:4: cannot parse/);
    expect(result.stderr).toMatch(/untouched: src\/latin1\.astro:1:13: this file is not UTF-8/);
    expect(readFileSync(join(project.path, 'src/latin1.astro'))).toEqual(latin1);
  });

  test('a link out of the folder is not followed', () => {
    expect(project.read('.outside/a.astro')).toBe(converted[0][0]);
  });

  test('a second run changes nothing, and build output is skipped', async () => {
    const { stdout } = await cli(['adopt'], project.path);
    expect(stdout.match(/(?<=^--- a\/).*/gm)).toEqual(['.outside/a.astro']);
  });
});

test('on Astro 5 it warns where spaces can change, and leaves what that version cannot build', async () => {
  using project = createProject(5, {
    'astro.config.mjs': 'export default {};',
    'src/a.astro': '<C>{a && <b />} <i /></C>',
    'src/b.astro': '{a && <b />} <i />',
    'src/c.astro': '<script>a()</script>{a && <script>b()</script>}',
    'src/d.astro': '<table>{a && xs.map((x) => <tr />)}</table>',
  });
  const { stderr } = await cli(['adopt'], project.path);
  expect(stderr.match(/^(warning:|left) \S+/gm)).toEqual([
    'warning: src/a.astro:1:4:',
    'warning: src/b.astro:1:1:',
    'left src/c.astro:1:21:',
    'left src/d.astro:1:8:',
    'warning: add',
  ]);
});
