import preact from '@preact/preset-vite';
import react from '@vitejs/plugin-react';
import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { toNodeListener } from 'saltcat-dsx-transformer/server';
import { createServer } from 'vite';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../../scripts/testing/browser.ts';
import { freePort } from '../../../../scripts/testing/process.ts';
import { PATIENT, visit } from '../support/page.ts';
import { project } from '../support/project.ts';

const browser = await launchBrowser();
afterAll(() => browser.close());

const FRAMEWORKS = [
  {
    name: 'react',
    plugin: react,
    kit: `export { Component, useState } from 'react'; import { hydrateRoot, createRoot } from 'react-dom/client';
export const mount = (app, root) => (root.firstElementChild ? hydrateRoot(root, app) : createRoot(root).render(app));`,
    renderer: 'react-dom/server',
  },
  {
    name: 'preact',
    plugin: preact,
    kit: `export { useState } from 'preact/hooks'; export { Component } from 'preact'; import { hydrate, render } from 'preact';
export const mount = (app, root) => (root.firstElementChild ? hydrate : render)(app, root);`,
    renderer: 'preact-render-to-string',
  },
];

const PANEL = `import { Counter } from './Counter.jsx'
<#server>
  if (props.n === 9) throw new Error('CANARY');
  await new Promise((done) => setTimeout(done, props.n === 2 ? 1000 : 0));
  const day = new Date(props.n);
  return <a onClick={() => props.onPick(day.getTime())}>pick</a>;
</#server>
<h1>{#server props.n * 10} {props.label}</h1>
<Counter />`;

const FILES = {
  'Panel.dsx': PANEL,
  'Counter.jsx': `import { useState } from './kit.js';
export function Counter() { const [count, set] = useState(0); return <button onClick={() => set(count + 1)}>{count}</button>; }`,
  'App.jsx': `import { Component, useState } from './kit.js';
import Panel from './Panel.dsx';
class Boundary extends Component {
  state = {};
  static getDerivedStateFromError = (error) => ({ error });
  render() { return this.state.error ? <h1>{this.state.error.code}: {this.state.error.message}</h1> : this.props.children; }
}
export default function App() {
  const [props, setProps] = useState({ n: 1, label: 'a' });
  globalThis.setProps = setProps;
  return <Boundary>{[0, 1].map((i) => <Panel key={i + (props.mount ?? '')} {...props} onPick={(time) => (document.title = props.label + time)} />)}</Boundary>;
}`,
  'main.jsx': `import { mount } from './kit.js'; import App from './App.jsx'; mount(<App />, document.getElementById('root'));`,
};

describe.each(FRAMEWORKS)('in Chromium with $name', ({ name, plugin, kit, renderer }) => {
  async function open(path: string, files = {}) {
    const app = project({
      ...FILES,
      ...files,
      'kit.js': kit,
      'server.jsx': `import { renderToString } from '${renderer}'; import { renderWithValues } from 'saltcat-dsx-transformer/server';
import App from './App.jsx'; export const render = (request) => renderWithValues(request, () => renderToString(<App />));`,
    });
    const port = await freePort();
    const vite = await createServer({
      root: app.path,
      configFile: false,
      logLevel: 'silent',
      appType: 'custom',
      plugins: [dsxPlugin(), plugin()],
      optimizeDeps: { entries: ['main.jsx'] },
      server: { host: '127.0.0.1', port },
    });
    onTestFinished(() => vite.close());
    vite.middlewares.use(
      toNodeListener(async (request) => {
        const { html = '', script = '' } = request.url.endsWith('/ssr')
          ? await (await vite.ssrLoadModule('/server.jsx')).render(request)
          : {};
        const page = `<!doctype html><head><link rel="icon" href="data:,"></head><div id="root">${html}</div>${script}<script type="module" src="/main.jsx"></script>`;
        return new Response(await vite.transformIndexHtml('/', page), {
          headers: { 'content-type': 'text/html' },
        });
      }),
    );
    await vite.listen();
    const tab = await visit(browser, `http://127.0.0.1:${port}${path}`);
    await tab.page.waitForFunction(() => 'setProps' in globalThis);
    const set = (props: object) => tab.page.evaluate((next) => globalThis.setProps(next), props);
    return { ...tab, app, set };
  }

  test('hydration makes no fetch, and only a prop that server code reads makes one', async () => {
    const { page, text, fetches, complaints, set, app, navigations, everything } =
      await open('/ssr');
    await page.click('button');
    await set({ n: 1, label: 'b' });
    await expect.poll(text('h1'), PATIENT).toBe('10 b');
    await page.click('a');
    expect([await page.title(), fetches.length]).toEqual(['b1', 0]);

    // The slow answer for 2 comes after the one for 3, and must not replace it.
    const slow = page.waitForResponse(
      (response) => response.request().postData()?.endsWith('2]}') ?? false,
    );
    await set({ n: 2, label: 'b' });
    await expect.poll(() => fetches.length, PATIENT).toBe(1);
    await set({ n: 3, label: 'b' });
    await expect.poll(text('h1'), PATIENT).toBe('30 b');
    await (await slow).finished();
    await page.click('button');
    expect([await text('h1')(), await text('button')(), fetches.length]).toEqual(['30 b', '2', 2]);

    app.write({ 'Panel.dsx': PANEL.replace('<h1>', '<h1>{#server "new"} ') });
    await expect.poll(text('h1'), PATIENT).toBe('new 30 b');
    expect([await text('button')(), navigations.count, complaints]).toEqual(['2', 1, []]);
    expect(await everything()).not.toContain('CANARY');
    expect(await everything()).toContain(`dist/${name}.js`);
  });

  test('a list that changes its length leaves the components after it their state', async () => {
    const { page, text, app, navigations } = await open('/', {
      'words.json': '["a", "b"]',
      'Panel.dsx': `import { Counter } from './Counter.jsx'
<#compile>const list = require('./words.json').map((word) => <i>{word}</i>); return list</#compile>
<Counter />
<p><#compile>return list</#compile><Counter /></p>`,
    });
    await page.click('button');
    await page.click('p button');
    for (const words of ['xyz', 'w', '']) {
      app.write({ 'words.json': JSON.stringify([...words]) });
      await expect.poll(text('p'), PATIENT).toBe(`${words}1`);
    }
    expect([await text('button')(), navigations.count]).toEqual(['1', 1]);
  });

  // Preact does not retry a failed error boundary on a hot update.
  if (name === 'react') {
    test('creating the file that server code lacked fixes the page', async () => {
      const { text, app } = await open('/');
      await expect.poll(text('h1'), PATIENT).toBe('10 a');
      app.write({ 'Panel.dsx': PANEL.replace('props.n * 10', "require('./late.js')") });
      await expect.poll(text('h1'), PATIENT).toContain('DSX_FETCH');
      app.write({ 'late.js': 'export default "late"' });
      await expect.poll(text('h1'), PATIENT).toBe('late a');
    });
  }

  test('a component that mounts later does not reuse the embedded values', async () => {
    const { fetches, set, page } = await open('/ssr');
    await page.click('button');
    await set({ n: 1, mount: 'again' });
    await expect.poll(() => fetches.length, PATIENT).toBe(1);
  });

  test('with no server rendering it fetches, and a server error reaches the boundary with no detail', async () => {
    const { text, fetches, set, everything } = await open('/');
    await expect.poll(text('h1'), PATIENT).toBe('10 a');
    expect(fetches).toHaveLength(1);
    await set({ n: 9 });
    await expect
      .poll(text('h1'), PATIENT)
      .toBe('DSX_FETCH: Cannot get server values from /_dsx: it answered 500.');
    expect(await everything()).not.toContain('CANARY');
  });
});
