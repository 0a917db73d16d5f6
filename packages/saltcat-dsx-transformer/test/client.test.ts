import { location, navigate } from './support/dom.ts';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { renderToString as preactToString } from 'preact-render-to-string';
import { Suspense, useLayoutEffect } from 'react';
import { renderToString } from 'react-dom/server';
import { refresh } from 'saltcat-dsx-transformer/client';
import { renderWithValues } from 'saltcat-dsx-transformer/server';
import { afterAll, describe, expect, test } from 'vitest';
import { propertySeed } from '../../../scripts/testing/seed.ts';
import { createProject } from './support/project.ts';
import { MODES, eventually, openTab } from './support/tab.ts';

const app = createProject();
afterAll(app.remove);

const NOTE = `import { action } from 'saltcat-dsx-transformer/server';
import { z } from 'zod';
<#server>
  const title = db[props.id];
  if (title instanceof Error || title instanceof Response) throw title;
  const save = action(z.object({ title: z.string().min(1) }), (input) => {
    if (input.title === 'leave') throw new Response(null, { status: 303, headers: { location: '/next' } });
    db[props.id] = input.title;
    if (input.title === 'crash') throw new Error('CANARY');
    return input.title.length;
  });
</#server>
export default function Note({ id, onRender }) {
  onRender?.({ id, title, save });
  return <p>{id}:{title};</p>;
}`;

const load = (framework, name, code) =>
  app.load(code, {
    target: 'node',
    filename: app.file(`${framework}${name}.dsx`),
    jsx: { importSource: framework },
  });
const NOTES = {
  react: (await load('react', 'Note', NOTE)).default,
  preact: (await load('preact', 'Note', NOTE)).default,
};

function setUp(mode, db = { 1: 'one', 2: 'two' }, handlerOptions = {}) {
  const tab = openTab(mode, { db }, handlerOptions);
  const renders = [];
  const onRender = (each) => renders.push(each);
  const note = (id, key?) => tab.h(NOTES[mode.framework], { id, key, onRender });
  const list = (...children) => tab.h('div', null, ...children);
  const save = (...args) => renders.at(-1).save(...args);
  const show = async (tree, expected) => {
    tab.render(tree);
    await eventually(tab.text).toBe(expected);
    // Effects follow the paint.
    await sleep(mode.framework === 'preact' ? 120 : 20);
  };
  return { ...tab, db, renders, note, list, save, show };
}

async function serverRender(framework, tree, db) {
  const render = () => (framework === 'react' ? renderToString : preactToString)(tree);
  return renderWithValues(new Request('http://app.test'), render, { context: () => ({ db }) });
}

// First, since Preact takes embedded values only until the first write or navigation.
test.each(MODES.toReversed())(
  '$mode hydrates with no request, and later mounts ask again',
  async (mode) => {
    const { hydrate, note, list, db, text, network, render, renders, h } = setUp(
      { ...mode },
      { 1: mode.mode, 2: 'old' },
    );
    const page = await serverRender(mode.framework, list(note(1)), db);
    // A streamed part that the user leaves before it hydrates.
    const { script } = await serverRender(mode.framework, h('div', null, note(2)), db);
    renders.length = 0;
    hydrate(list(note(1)), { ...page, script: page.script + script });
    await eventually(() => renders.length).toBeGreaterThan(0);
    await sleep(120);
    expect([text(), network.requests]).toEqual([`1:${mode.mode};`, []]);

    db[2] = 'new';
    if (mode.framework === 'preact') navigate();
    render(list(note(2, 'other')));
    await eventually(text).toBe('2:new;');
    expect(renders.map(({ title }) => title)).not.toContain('old');
  },
);

describe.each(MODES)('$mode', (mode) => {
  test("new props are never rendered with the old props' values", async () => {
    const { show, note, render, text, network, speedUp, renders } = setUp(mode);
    await show(note(1), '1:one;');
    network.isSlow = true;
    render(note(2));
    await eventually(() => network.held.length).toBe(1);
    expect(text()).toBe(mode.suspense ? 'loading' : '1:one;');
    speedUp();
    await eventually(text).toBe('2:two;');
    expect(new Set(renders.map(({ id, title }) => id + title))).toEqual(new Set(['1one', '2two']));
  });

  test('a component that mounts does not join a request that has left', async () => {
    const { show, note, render, text, network, step, speedUp, db, renders } = setUp(mode);
    await show(note(1, 'a'), '1:one;');
    network.isSlow = true;
    db[1] = 'first';
    render(note(1, 'b'));
    await step();
    db[1] = 'second';
    // React does not say that it has given up a suspended render, but a navigation shows it.
    if (mode.suspense) navigate();
    render(note(1, 'c'));
    speedUp();
    await eventually(text).toBe('1:second;');
    expect(renders.map(({ title }) => title)).not.toContain('first');
  });

  test('100 rows share a request and a context, and one that fails fails alone', async () => {
    const db = Array.from({ length: 100 }, (_, id) => (id === 7 ? new Error('CANARY') : 'x'));
    const { show, note, list, h, Boundary, network, onContext, onError, caught } = setUp(mode, db);
    const rows = db.map((_, id) => h(Boundary, null, note(id)));
    await show(list(...rows), db.map((_, id) => (id === 7 ? 'failed' : `${id}:x;`)).join(''));
    expect(network.requests.length).toBeLessThanOrEqual(mode.suspense ? 3 : 1);
    expect(onContext).toHaveBeenCalledTimes(network.requests.length);
    expect(onError.mock.calls[0][0].message).toBe('CANARY');
    expect(caught[0].message).toBe('Cannot get server values from /_dsx: it answered 500.');
  });

  test('a batch that is too long or too large is split', async () => {
    const db = Array(250).fill('x');
    const { show, note, list, save } = setUp(mode, db, { bodyLimit: 4000 });
    await show(list(...db.map((_, id) => note(id))), db.map((_, id) => `${id}:x;`).join(''));
    expect(await save({ title: 'fits' })).toEqual({ value: 4 });
  });

  test('refresh resolves when the new values of every component show', async () => {
    const { show, note, list, db, text, network } = setUp(mode);
    await show(list(note(1), note(2)), '1:one;2:two;');
    Object.assign(db, { 1: 'uno', 2: 'dos' });
    network.requests.length = 0;
    await Promise.all([refresh(), refresh()]);
    expect([text(), network.requests.length]).toEqual(['1:uno;2:dos;', 1]);
  });

  test('an earlier refresh that is answered last changes nothing', async () => {
    const { show, note, db, text, network, step } = setUp(mode);
    await show(note(1), '1:one;');
    network.isSlow = true;
    const first = refresh();
    await step();
    db[1] = 'later';
    const second = refresh();
    await step(1);
    await step(1);
    await second;
    await step();
    await first;
    expect(text()).toBe('1:later;');
  });

  test('a write and its refresh take one request', async () => {
    const { show, note, list, text, network, renders } = setUp(mode);
    await show(list(note(1), note(1), note(2)), '1:one;1:one;2:two;');
    network.requests.length = 0;
    const form = new FormData();
    form.set('title', 'new');
    expect(await renders.find(({ id }) => id === 1).save(form)).toEqual({ value: 3 });
    expect([text(), network.requests.length]).toEqual(['1:new;1:new;2:two;', 1]);
  });

  test('writes run in order, and one that fails is not retried and does not stop the next', async () => {
    const { show, note, save, text, network, step, speedUp } = setUp(mode);
    await show(note(1), '1:one;');
    network.isSlow = true;
    network.requests.length = 0;
    const calls = Promise.allSettled(['crash', '', 'last'].map((title) => save(null, { title })));
    await step();
    expect(network.requests).toHaveLength(1);
    speedUp();
    expect(await calls).toMatchObject([
      { reason: { code: 'DSX_FETCH', message: expect.not.stringContaining('CANARY') } },
      { value: { issues: [{ path: ['title'] }] } },
      { value: { value: 4 } },
    ]);
    expect([text(), network.requests.filter((body) => body.includes('"action"')).length]).toEqual([
      '1:last;',
      3,
    ]);
  });

  test('a write that fails shows what it wrote, and one that cannot be sent leaves the page alone', async () => {
    const { show, note, save, text, network, h, Boundary } = setUp(mode);
    await show(h(Boundary, null, note(1)), '1:one;');
    await expect(save({ title: 'crash' })).rejects.toThrow("it answered 500. See the server's log");
    await expect(save({ title: 'x'.repeat(70_000) })).rejects.toThrow('`bodyLimit`');
    await eventually(text).toBe('1:crash;');
    network.isDown = true;
    await expect(save({ title: 'lost' })).rejects.toThrow('the request failed');
    await sleep(30);
    expect(text()).toBe('1:crash;');
  });

  test('a redirect loads its page, from an action and from a block', async () => {
    const away = new Response(null, { status: 302, headers: { location: '/login' } });
    const { show, note, save, render } = setUp(mode, { 1: 'one', 2: away });
    location.assign.mockClear();
    location.replace.mockClear();
    await show(note(1), '1:one;');
    void save({ title: 'leave' });
    await eventually(() => location.assign.mock.calls).toEqual([['http://app.test/next']]);
    render(note(2));
    await eventually(() => location.replace.mock.calls).toEqual([['/login']]);
  });

  test('a boundary can read a thrown Response, and tell it from an outdated page', async () => {
    const gone = new Response('No such note', { status: 404 });
    const { show, note, list, h, Boundary, caught } = setUp(mode, { 1: gone, 2: gone });
    const Old = (await load(mode.framework, 'Edited', '<p>{#server 1}</p>')).default;
    await load(mode.framework, 'Edited', '<p>{#server 2}</p>');
    const guarded = (child) => h(Boundary, null, child);
    await show(list(...[note(1), note(2), h(Old)].map(guarded)), 'failedfailedfailed');
    const seen = caught.map(async ({ code, outdated, cause }) => [
      code,
      cause.status,
      outdated,
      await cause.text(),
    ]);
    expect((await Promise.all(seen)).sort()).toEqual([
      ['DSX_FETCH', 404, undefined, 'No such note'],
      ['DSX_FETCH', 404, undefined, 'No such note'],
      ['DSX_FETCH', 404, true, 'Unknown module'],
    ]);
  });

  test('a boundary that tries again gets a new answer', async () => {
    const { show, note, h, Boundary, db } = setUp(mode, { 1: new Error('once') });
    await show(h(Boundary, { key: 1 }, note(1)), 'failed');
    db[1] = 'mended';
    await show(h(Boundary, { key: 2 }, note(1)), '1:mended;');
  });

  test('random navigations, writes and slow answers never show mismatched or stale values', async () => {
    const db = { 0: '0v0', 1: '1v0', 2: '2v0' };
    const { note, list, render, text, network, speedUp, renders, element } = setUp(mode, db);
    const versionOf = (title) => Number(title.split('v')[1]);
    let version = 0;
    let mounts = 0;
    // For each note, the last write that the tab has been told of.
    const known = { 0: 0, 1: 0, 2: 0 };
    const stale = [];
    let onPage = new Set();
    const observer = new window.MutationObserver(() => {
      const shown = new Set(text().match(/\d:\dv\d+/g));
      for (const each of shown) {
        if (!onPage.has(each) && versionOf(each) < known[each[0]]) stale.push(each);
      }
      onPage = shown;
    });
    observer.observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });

    const id = fc.integer({ min: 0, max: 2 });
    const event = fc.oneof(
      fc.record({ go: fc.array(id, { minLength: 1, maxLength: 2 }), remounts: fc.boolean() }),
      fc.record({ save: fc.constant(true) }),
      fc.record({ change: id }),
      { weight: 4, arbitrary: fc.record({ release: fc.nat(5) }) },
    );
    const property = fc.asyncProperty(
      fc.array(event, { minLength: 15, maxLength: 30 }),
      async (events) => {
        let page = [0];
        const pending = [];
        let writes = 0;
        const go = () =>
          render(list(...page.map((each, index) => note(each, `${mounts}.${index}`))), true);
        go();
        network.isSlow = true;
        for (const each of events) {
          if (each.go) {
            page = each.go;
            if (each.remounts) mounts++;
            navigate();
            go();
          } else if (each.save && renders.length > 0) {
            const { id, save } = renders.at(-1);
            const written = ++version;
            writes++;
            pending.push(
              save({ title: `${id}v${written}` })
                .then(() => (known[id] = Math.max(known[id], written)))
                .finally(() => writes--),
            );
          } else if ('change' in each && writes === 0) {
            const written = ++version;
            db[each.change] = `${each.change}v${written}`;
            pending.push(
              refresh().then(() => (known[each.change] = Math.max(known[each.change], written))),
            );
          } else if (network.held.length > 0) {
            network.held.splice((each.release ?? 0) % network.held.length, 1)[0].release();
          }
          await sleep(mode.suspense ? 8 : 2);
        }
        speedUp();
        await Promise.all(pending);
        await eventually(text).toBe(page.map((each) => `${each}:${db[each]};`).join(''));
        expect(renders.filter(({ id, title }) => !title.startsWith(`${id}v`))).toEqual([]);
        expect(stale).toEqual([]);
      },
    );
    await fc.assert(property, { seed: propertySeed, numRuns: 15, endOnFailure: true });
  });
});

describe('with Suspense', () => {
  test('the fallback shows at first, and a transition keeps the old page', async () => {
    const { render, note, text, network, speedUp } = setUp(MODES[1]);
    render(note(1, 'a'));
    expect(text()).toBe('loading');
    await eventually(text).toBe('1:one;');
    network.isSlow = true;
    render(note(2, 'b'), true);
    await eventually(() => network.held.length).toBe(1);
    expect(text()).toBe('1:one;');
    speedUp();
    await eventually(text).toBe('2:two;');
  });

  test('an answer to a render that was given up is not kept', async () => {
    const { show, render, note, text, db, onContext, renders } = setUp(MODES[1]);
    render(note(2));
    render('elsewhere');
    await eventually(() => onContext.mock.calls.length).toBe(1);
    await sleep(1300);
    db[2] = 'new';
    await show(note(2), '2:new;');
    expect([text(), renders[0].title]).toEqual(['2:new;', 'new']);
  });

  test('a row that a write adds shows no fallback, and a form action may wait for refresh', async () => {
    const { default: List } = await load(
      'react',
      'List',
      `<#server>const ids = Object.keys(db)</#server>
<form action={props.write}>{ids.map((id) => props.row(id, id))}</form>`,
    );
    const { show, note, h, db, element, text } = setUp(MODES[1]);
    const seen = [];
    const write = async () => {
      db[3] = 'three';
      await refresh();
      seen.push(text());
    };
    const Fallback = () => useLayoutEffect(() => void seen.push('fallback'));
    await show(
      h(Suspense, { fallback: h(Fallback) }, h(List, { row: note, write })),
      '1:one;2:two;',
    );
    seen.length = 0;
    element.querySelector('form').requestSubmit();
    await eventually(() => seen).toEqual(['1:one;2:two;3:three;']);
  });
});

test('an action takes neither a file nor a function, and sends nothing for them', async () => {
  const { show, note, save, network } = setUp(MODES[0]);
  await show(note(1), '1:one;');
  const form = new FormData();
  form.set('photo', new window.File(['x'], 'x.png'));
  await expect(save(form)).rejects.toThrow("'photo' is a file");
  await expect(save({ title() {} })).rejects.toThrow('`input.title`');
  await expect(save(new window.Event('click'))).rejects.toThrow('If it is an event');
  expect(network.requests).toHaveLength(1);
});
