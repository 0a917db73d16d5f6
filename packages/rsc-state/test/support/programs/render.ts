// Real concurrent requests with no bundler. Prints the names that each page showed.
import { AsyncLocalStorage } from 'node:async_hooks';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { createElement as h } from 'react';
import { renderToPipeableStream } from 'react-server-dom-webpack/server';
import { createServerStore, withStores } from 'rsc-state';

const request = new AsyncLocalStorage();
let loads = 0;
const user = createServerStore({
  initial: { name: '' },
  load: () => sleep(loads++ % 7).then(() => ({ name: request.getStore() })),
});

const Name = () => user.read().name;
const Part = async () => (await user.get(), h(Name));
const page = h('main', null, h(Part), h(Part));
const render = async () =>
  (await text(renderToPipeableStream(page, {}).pipe(new PassThrough()))).match(/user-\d+/g);

const pages = await Promise.all(
  Array.from({ length: 200 }, (_, n) => request.run(`user-${n}`, render)),
);
const inAction = await withStores(() => user.set({ name: 'user-999' }).then(render));
console.log(JSON.stringify({ pages, loads, inAction }));
