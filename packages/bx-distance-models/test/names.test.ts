import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clusterChanges, nameClusters } from 'bx-distance-models';
import { clustersToCsv, parseClusters } from 'bx-distance-models/tables';
import { propertySeed } from '../../../scripts/testing/seed.ts';

/** Clusters written as `'ab c'`, where each letter is an id. */
const run = (text, previous) =>
  nameClusters(
    text.split(' ').map((ids) => [...ids]),
    previous,
  );
const names = (clusters) => clusters.map(({ name }) => name).join();

test('a cluster keeps its name at any position in the list, and lists its new cases', () => {
  expect(run('xy cdz ab', run('ab cd'))).toEqual([
    { name: '3', ids: ['x', 'y'], added: ['x', 'y'], mergedFrom: [] },
    { name: '2', ids: ['c', 'd', 'z'], added: ['z'], mergedFrom: [] },
    { name: '1', ids: ['a', 'b'], added: [], mergedFrom: [] },
  ]);
});

test('in a merge the oldest name wins, whatever the sizes and the order of the list', () => {
  const previous = [
    { name: 'C10', ids: ['a', 'b', 'c'] },
    { name: 'C9', ids: ['d', 'f'] },
  ];
  expect(run('abcdef', previous)).toMatchObject([
    { name: 'C9', added: ['e'], mergedFrom: ['C10'] },
  ]);
});

test('in a merge the name of a cluster beats the older name of a lone case', () => {
  expect(run('abcd', run('a bc'))).toMatchObject([{ name: '2', mergedFrom: ['1'] }]);
});

test('the changes since the last run are listed by kind', () => {
  const previous = run('a ij bc de fg klmn op');
  const changes = clusterChanges(run('ax bcy defg ij kl mn o p', previous), previous);
  expect(changes).toEqual({
    new: [{ name: '1', size: 2, previousSize: 1, added: ['x'], mergedFrom: [] }],
    grew: [{ name: '3', size: 3, previousSize: 2, added: ['y'], mergedFrom: [] }],
    merged: [{ name: '4', size: 4, previousSize: 2, added: [], mergedFrom: ['5'] }],
    split: [
      { name: '6', size: 2, previousSize: 4, added: [], mergedFrom: [] },
      { name: '8', size: 2, previousSize: 0, added: [], mergedFrom: [] },
    ],
    warnings: [],
  });
});

test.each([
  ['xy', ['UNRELATED_PREVIOUS']],
  ['ax', ['MISSING_PREVIOUS']],
  ['abx', []],
])('a run of %s after one of abcd warns of %j', (text, codes) => {
  const { warnings } = clusterChanges(run(text, run('ab cd')), run('ab cd'));
  expect(warnings.map(({ code }) => code)).toEqual(codes);
});

test('the name of a sample that has left is not used again', () => {
  expect(names(run('a z', run('a', run('a b'))))).toBe('1,3');
});

test('in a split the larger part keeps the name', () => {
  expect(names(run('a bc', run('abc')))).toBe('2,1');
});

test('no name is reused, whatever the history, and whether it is saved as CSV or JSON', () => {
  const ids = ['a', 'b', '-c', "'=d", 'e, "f"', 'é'];
  const homes = fc.array(fc.nat(4), { minLength: ids.length, maxLength: ids.length });
  const property = fc.property(fc.array(homes, { minLength: 8 }), fc.boolean(), (history, json) => {
    const used = new Set();
    let previous = [];
    for (const homes of history) {
      // A sample assigned to cluster 0 is left out of this run.
      const groups = Map.groupBy(
        ids.filter((_, i) => homes[i] > 0),
        (id) => homes[ids.indexOf(id)],
      );
      const clusters = nameClusters([...groups.values(), [`new ${used.size}`]], previous);
      for (const { name, ids } of clusters) {
        const before = previous.find((cluster) => cluster.name === name);
        expect(before ? before.ids.some((id) => ids.includes(id)) : !used.has(name)).toBe(true);
        used.add(name);
      }
      expect(new Set(clusters.map(({ name }) => name)).size).toBe(clusters.length);
      previous = parseClusters(
        json ? JSON.stringify(clusters) : clustersToCsv(clusters, { history: true }),
      );
      expect(previous.map(({ ids }) => ids)).toEqual(clusters.map(({ ids }) => ids));
    }
  });
  fc.assert(property, { numRuns: 200, seed: propertySeed });
});

test.each([
  [[['a'], ['a']], [], 'in one cluster only'],
  [['a'], [], 'an array of arrays'],
  [[['a']], [['a']], 'an array of { name, ids }'],
  [
    [['a']],
    [
      { name: '1', ids: ['a'] },
      { name: '1', ids: ['b'] },
    ],
    'given once',
  ],
])('bad arguments %# cause an error', (clusters, previous, message) => {
  expect(() => nameClusters(clusters, previous)).toThrow(message);
});
