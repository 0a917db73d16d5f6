import { pathToFileURL } from 'node:url';
import directify from 'astro-directify';
import { expect, test } from 'vitest';
import { packageRoot } from './support/project.ts';

let plugins;
await directify().hooks['astro:config:setup']({
  config: { root: pathToFileURL(packageRoot) },
  updateConfig: ({ vite }) => (plugins = vite.plugins),
});
const runPlugin = (name, code) =>
  plugins.find((plugin) => plugin.name === name).transform.handler(code, '/src/a.astro').code;

test.each(['', '---\nimport A from "./A.astro";\n---\n'])(
  'a loop adds no line after %j, and its helper is the last import of the compiled module',
  (frontmatter) => {
    const source = `${frontmatter}<p d:for={n in 2} />\n<b />`;
    const code = runPlugin('astro-directify', source);
    expect(code.split('\n')).toHaveLength(source.split('\n').length);
    expect(runPlugin('astro-directify:helper', code).replace(code, '')).toMatch(
      /^\nimport .*each\.js";\n$/,
    );
  },
);
