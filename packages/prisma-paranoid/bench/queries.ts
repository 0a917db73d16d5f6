import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import peerModule from '@candoimage/prisma-extension-soft-delete';
import { median, printTable, race } from '../../../scripts/bench/measure.ts';
import prismaParanoid from '../dist/index.js';
import { openDatabase } from '../test/support/open.ts';
import { cases, seed } from './cases.ts';

const host = await openDatabase('sqlite', 7);
const { metadata } = host;

function contenders(plain) {
  const marked = metadata.models.filter(({ fields }) => fields.some((f) => f.name === 'deletedAt'));
  const peer = peerModule.createSoftDeleteExtension({
    models: Object.fromEntries(marked.map(({ name }) => [name, true])),
    defaultConfig: { field: 'deletedAt', createValue: (deleted) => (deleted ? new Date() : null) },
    dmmf: { datamodel: metadata },
  });
  const idle = { query: { $allModels: { $allOperations: ({ args, query }) => query(args) } } };
  return {
    plain,
    idle: plain.$extends(idle),
    ours: plain.$extends(prismaParanoid({ metadata, auto: true })),
    stacked: plain.$extends(idle).$extends(prismaParanoid({ metadata, auto: true })),
    followed: plain.$extends(prismaParanoid({ metadata, auto: true })).$extends(idle),
    peer: plain.$extends(peer),
  };
}

const clients = contenders(host.connect());
await seed(clients.plain);
// Set this after seeding. libsql opens a new connection after each transaction, which resets
// pragmas.
await clients.plain.$queryRawUnsafe('PRAGMA synchronous = OFF');

let sent = 0;
const logging = contenders(host.connect({ log: [{ emit: 'event', level: 'query' }] }));
logging.plain.$on('query', () => sent++);
async function roundTrips(work) {
  sent = 0;
  await work();
  return sent;
}

const rows = [];
for (const { name, byHand, soft, calls } of cases) {
  const expected = await byHand(clients.plain);
  for (const client of [clients.ours, clients.stacked, clients.followed]) {
    assert.deepEqual(await soft(client), expected, name);
  }
  const peerAgrees = isDeepStrictEqual(await soft(clients.peer).catch(String), expected);
  const trips = [
    await roundTrips(() => soft(logging.ours)),
    await roundTrips(() => byHand(logging.plain)),
  ];

  const repeat = (query, client) => async () => {
    for (let call = 0; call < calls; call++) await query(client);
  };
  const runs = {
    hand: repeat(byHand, clients.plain),
    idle: repeat(byHand, clients.idle),
    ours: repeat(soft, clients.ours),
    stacked: repeat(soft, clients.stacked),
    followed: repeat(soft, clients.followed),
    ...(peerAgrees && { peer: repeat(soft, clients.peer) }),
  };
  const races = [];
  for (let turn = 0; turn < 3; turn++) {
    races.push(await race(runs, { rounds: 40, warmup: turn ? 0 : 40 }));
  }
  const ratio = (key) => median(races.map((times) => times[key] / times.hand));
  rows.push({
    query: name,
    'by hand (µs)': Math.round((median(races.map(({ hand }) => hand)) * 1000) / calls),
    ours: `${ratio('ours').toFixed(2)}x`,
    'idle extension': `${ratio('idle').toFixed(2)}x`,
    'ours after it': `${ratio('stacked').toFixed(2)}x`,
    'ours before it': `${ratio('followed').toFixed(2)}x`,
    peer: peerAgrees ? `${ratio('peer').toFixed(2)}x` : 'wrong answer',
    'SQL, ours / by hand': trips.join(' / '),
  });
}
printTable('prisma-paranoid against handwritten filters, on SQLite', rows);
await host.close();
