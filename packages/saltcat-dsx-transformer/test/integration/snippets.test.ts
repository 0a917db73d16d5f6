import { join } from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { createApp, renderWithValues } from 'saltcat-dsx-transformer/server';
import { expect, test, vi } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';
import { readAll } from '../support/canary.ts';
import { packageRoot, project } from '../support/project.ts';
import { README } from '../support/quick-start.ts';

// These samples are parts of a file, so each test supplies the names that its sample uses.

const snippet = (page, heading) =>
  readSamples(join(packageRoot, page)).find((each) => each.heading === heading).code;

const AsyncFunction = (async () => {}).constructor;
const evaluate = (code, names) =>
  AsyncFunction(...Object.keys(names), code)(...Object.values(names));

test("the README's action renders a form for a user, and responds with 401 to a guest", async () => {
  const { default: Form } = await project().load(snippet('README.md', 'Writes'), {
    target: 'node',
  });
  const renderFor = (user) =>
    renderWithValues(new Request('http://app.test/'), () => renderToString(createElement(Form)), {
      context: () => ({ user }),
    });
  expect((await renderFor('Ada')).html).toContain('<input name="title"/>');
  await expect(renderFor(undefined)).rejects.toMatchObject({ status: 401 });
});

test("the submit handler passes the form's fields to the action", async () => {
  const add = vi.fn();
  const event = { preventDefault: vi.fn(), currentTarget: [['title', 'milk']] };
  const code = `${snippet('docs/actions.md', 'Input')}onSubmit(event);`;
  await evaluate(code, { add, event, FormData: URLSearchParams });
  expect(event.preventDefault).toHaveBeenCalled();
  expect(add.mock.calls[0][0].get('title')).toBe('milk');
});

test('the sample that refreshes after an upload runs', async () => {
  const app = project({
    'upload.js': `const file = 'text';
const fetch = async (url, { body }) => console.log(url, body);
${snippet('docs/actions.md', 'Refresh after another kind of write')}`,
  });
  expect(await run(process.execPath, ['upload.js'], { cwd: app.path })).toBe('/upload text\n');
});

test('compile code can load a .env file', async () => {
  const app = project({ '.env': 'SITE_NAME=Notes' });
  expect(await app.render(snippet('docs/caching.md', 'The environment'))).toBe(
    '<title>Notes</title>',
  );
});

test('a server entry can have routes of its own', async () => {
  const code = snippet('docs/deploying.md', 'Routes of your own');
  const entry = await evaluate(code.replace('export default', 'return'), {
    createApp,
    context: () => ({}),
    render: () => 'page',
  });
  const get = async (path) =>
    (await entry(new Request(`http://app.test${path}`), { template: '<p><!--app--></p>' })).text();
  expect([await get('/health'), await get('/')]).toEqual(['ok', '<p>page</p>']);
});

test('the Vite config with a base path builds the sample that uses styles and assets', async () => {
  const app = project({
    ...sampleFiles(README),
    'vite.config.js': snippet('docs/bundlers.md', 'Vite 6, 7 and 8'),
    'App.dsx': snippet('docs/reference.md', 'Styles and assets'),
    'list.module.css': '.icon { width: 1px } .new { color: red } .old { color: blue }',
    'icon.svg': `<svg xmlns="http://www.w3.org/2000/svg"><!--${' '.repeat(5000)}--></svg>`,
  });
  const vite = join(packageRoot, 'node_modules/vite/bin/vite.js');
  await run(process.execPath, [vite, 'build'], { cwd: app.path });
  const output = readAll(app.file('dist'));
  expect(output).toMatch(/\/blog\/assets\/icon-[\w-]+\.svg/);
  expect(output).toMatch(/["`]_new_\w+/);
});
