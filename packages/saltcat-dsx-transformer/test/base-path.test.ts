import './support/dom.ts';
import { configureClient } from 'saltcat-dsx-transformer/client';
import { createHandler } from 'saltcat-dsx-transformer/server';
import { expect, test } from 'vitest';
import { project } from './support/project.ts';
import { MODES, eventually, openTab } from './support/tab.ts';

const CODE = `import { action } from 'saltcat-dsx-transformer/server';
import { z } from 'zod';
<#server>
  if (props.n < 0) throw new Response('No such note', { status: 404 });
  const save = action(z.unknown(), () => 'saved');
</#server>
<p ref={() => props.onSave(save)}>{#server props.n}</p>`;

let bases = 0;

/** An app as Vite compiles it under a base path, on a server that answers `BASE/_dsx` with `underBase`. */
async function open(underBase) {
  const endpoint = `/app${bases++}/_dsx`;
  const app = project();
  const output = app.transform(CODE, { target: 'node', jsx: { pragma: 'h' } });
  app.write({
    'app.js': `import { createElement as h } from 'react';${output.replace('"local"', `"endpoint": "${endpoint}", "local"`)}`,
  });
  const { default: App } = await import(app.file('app.js'));
  const tab = openTab(MODES[0], {});
  const asked = [];
  configureClient({
    async fetch(url, init) {
      asked.push(url === endpoint ? 'base' : url);
      const answer = url === endpoint ? underBase() : undefined;
      return answer ?? createHandler()(new Request(`http://app.test${url}`, init));
    },
  });
  const actions = [];
  const show = async (n, expected = String(n)) => {
    tab.render(
      tab.h(tab.Boundary, null, tab.h(App, { n, onSave: (save) => void actions.push(save) })),
    );
    await eventually(tab.text).toBe(expected);
  };
  return { asked, show, actions };
}

test.each([
  ['a page', () => new Response('<!doctype html>')],
  ['a 404', () => new Response('Not found', { status: 404 })],
])(
  'a server that answers BASE/_dsx with %s is asked at /_dsx from then on',
  async (_, underBase) => {
    const { asked, show, actions } = await open(underBase);
    await show(1);
    await show(2);
    expect(await actions.at(-1)()).toEqual({ value: 'saved' });
    expect(asked).toEqual(['base', '/_dsx', '/_dsx', '/_dsx']);
  },
);

test("neither server code's own 404 nor a proxy's error after an action is sent again", async () => {
  let answer;
  const { asked, show, actions } = await open(() => answer);
  await show(1);
  answer = new Response('Gateway timeout', { status: 504 });
  await expect(actions.at(-1)()).rejects.toThrow('504');
  answer = undefined;
  await show(-1, 'failed');
  expect(new Set(asked)).toEqual(new Set(['base']));
});
