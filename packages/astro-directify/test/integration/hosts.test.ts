import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { createProject, packageRoot } from '../support/project.ts';

test.each([
  [
    'a.astro',
    '<p>a</p>\n<p d:iff={1}>b</p>',
    /a\.astro:2:4: d:iff is not a directive[^]*> 2 \| <p d:iff/,
  ],
  [
    'a.mdx',
    '```\n<p d:for="x" />\n```\n\n<p d:for="x">b</p>',
    /a\.mdx:5:4: d:for must read[^]*> 5 \| <p d:for/,
  ],
  ['a.astro', '<p>a</p>\n<p d:for="x in true">b</p>', /src\/pages\/a\.astro:2:4: cannot loop over/],
])('a mistake in %s fails the build with its line and column: %j', async (name, page, message) => {
  using project = createProject(7, { [`src/pages/${name}`]: page });
  await expect(project.build()).rejects.toThrow(message);
});

test('the Container API renders directives, and ?raw returns them as written', async () => {
  using project = createProject(7, {
    'src/List.astro': '<li d:for="n in Astro.props.count">{n}</li>',
    'vitest.config.mjs':
      "import { getViteConfig } from 'astro/config'; export default getViteConfig({ test: { globals: true } });",
    'list.test.js': `import { experimental_AstroContainer as Container } from 'astro/container';
      import List from './src/List.astro';
      import Inlined from './src/List.astro?container';
      import raw from './src/List.astro?raw';
      test.each([List, Inlined])('renders', async (component) => {
        const html = await (await Container.create()).renderToString(component, { props: { count: 2 } });
        expect(html).toBe('<li>1</li><li>2</li>');
        expect(raw).toContain('d:for');
      });`,
  });
  const vitest = join(packageRoot, '../../node_modules/.bin/vitest');
  expect(await run(vitest, ['run', '--root', project.path], { cwd: project.path })).toMatch(
    /Tests +2 passed/,
  );
});
