import { dsxPlugin } from 'saltcat-dsx-transformer/vite';
import { build, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { CANARY_FILES, readAll } from './support/canary.ts';
import { project } from './support/project.ts';

const config = (app, options = {}) => ({
  root: app.path,
  configFile: false,
  logLevel: 'silent',
  plugins: [dsxPlugin(options)],
});

test('no option puts server code in a client build', async () => {
  const app = project(CANARY_FILES);
  await build({ ...config(app, { target: 'node' }), build: { sourcemap: true, minify: false } });
  expect(readAll(app.file('dist')).match(/.{0,40}canary.{0,40}/i)).toBeNull();
});

test("a client build cannot import a file's source", async () => {
  const app = project({
    ...CANARY_FILES,
    'main.js': 'import text from "./App.dsx?raw"; console.log(text);',
  });
  await expect(build(config(app))).rejects.toThrow('cannot be sent to a browser');
});

test("the dev server's error for the browser does not say what build-time code threw", async () => {
  const app = project({ 'App.dsx': '<#compile>throw new Error("CANARY")</#compile>' });
  const vite = await createServer({
    ...config(app),
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false },
  });
  onTestFinished(() => vite.close());
  await expect(vite.environments.client.transformRequest('/App.dsx')).rejects.toThrow(
    /App\.dsx:1:\d+: Its build-time code failed\. \(Details[^]{0,30}$/,
  );
});
