import { Config } from 'bigfig';
import fc from 'fast-check';

export const isObject = (value) => value?.constructor === Object;

export function naiveMerge(base, changes) {
  if (!isObject(base) || !isObject(changes)) return structuredClone(changes);
  const result = { ...base };
  for (const key of Object.keys(changes)) result[key] = naiveMerge(result[key], changes[key]);
  return result;
}

/**
 * A slow, direct implementation of the rules in the manual. Property tests compare the real reads
 * with it.
 */
export function naiveRead(sources, context, { bySpecificity = false } = {}) {
  const isSection = (key) => key.startsWith('__context?');
  const onlySections = (node) =>
    isObject(node) &&
    Object.keys(node).length > 0 &&
    Object.entries(node).every(([key, value]) => isSection(key) || onlySections(value));
  // Marks each key that contains only sections. Once the order is known, it becomes {} or is
  // removed.
  const hollow = new Set();
  const plainKeys = (node) => {
    if (!isObject(node)) return node;
    const entries = Object.entries(node).filter(([key]) => !isSection(key));
    const copy = Object.fromEntries(entries.map(([key, value]) => [key, plainKeys(value)]));
    if (onlySections(node)) hollow.add(copy);
    return copy;
  };
  const fits = (name, wanted) =>
    [context[name]].flat().some((given) => {
      if (given == null) return false;
      if (name !== 'size') return `${given}/`.startsWith(`${wanted}/`);
      const [from, to] = wanted.split('..');
      return given >= +from && given < +to;
    });

  let layers;
  const visit = (node, path, names, outerApplies) => {
    for (const [key, value] of Object.entries(node)) {
      if (!isObject(value)) continue;
      if (!isSection(key)) {
        visit(value, [...path, key], names, outerApplies);
        continue;
      }
      const query = new URLSearchParams(key.slice('__context?'.length));
      const applies =
        outerApplies &&
        [...query.keys()].every((name) => query.getAll(name).some((v) => fits(name, v)));
      const all = new Set([...names, ...query.keys()]);
      const content = plainKeys(value);
      const body = path.reduceRight((inner, step) => {
        const outer = { [step]: inner };
        if (hollow.has(inner)) hollow.add(outer);
        return outer;
      }, content);
      if (!hollow.has(content) || Object.keys(content).length > 0) {
        layers.push({ body, count: all.size, applies });
      }
      visit(value, path, all, applies);
    }
  };
  const ordered = [sources].flat().flatMap((source) => {
    layers = [{ body: plainKeys(source), count: -1, applies: true }];
    visit(source, [], [], true);
    return bySpecificity ? layers.toSorted((a, b) => a.count - b.count) : layers;
  });

  const replaced = [];
  const settle = (node, above) => {
    for (const [key, value] of Object.entries(node)) {
      const path = `${above}${key}.`;
      if (!isObject(value)) replaced.push(path);
      else if (hollow.has(value) && replaced.some((other) => path.startsWith(other))) {
        delete node[key];
      } else settle(value, path);
    }
  };
  for (const { body } of ordered) settle(body, '');
  return ordered.reduce(
    (result, { body, applies }) => (applies ? naiveMerge(result, body) : result),
    {},
  );
}

export const flatValues = { env: ['a', 'b', 'c'], tier: ['1', '2'], on: ['true', 'false'] };
export const richValues = {
  ...flatValues,
  zone: ['eu', 'eu/west', 'eu/west/x', 'us'],
  size: ['0..5', '3..8', '4..6'],
};

const leaves = fc.oneof(fc.nat(9), fc.constantFrom(null, 'text', false, [1, { x: 2 }], []));

export function sources(values) {
  const pairs = Object.entries(values).flatMap(([name, list]) => list.map((v) => `${name}=${v}`));
  const sectionKey = fc
    .array(fc.constantFrom(...pairs), { maxLength: 3 })
    .map((chosen) => `__context?${chosen.join('&')}`);
  const tree = (depth) =>
    fc
      .array(
        fc.oneof(
          fc.tuple(
            fc.constantFrom('x', 'y', 'toString'),
            depth ? fc.oneof(leaves, tree(depth - 1)) : leaves,
          ),
          ...(depth ? [fc.tuple(sectionKey, tree(depth - 1))] : []),
        ),
        { maxLength: 2 + 2 * depth },
      )
      .map((entries) => Object.fromEntries(entries));
  return tree(3);
}

/** Generates sources in which no nested section contradicts an outer one. */
export const validSources = (values, options) =>
  sources(values).filter((source) => {
    try {
      return Boolean(new Config(source, options));
    } catch (error) {
      if (/contradicts/.test(error.message)) return false;
      throw error;
    }
  });

/** Returns each leaf as `[dotted path, value]`. An empty object is a leaf. */
export const leavesOf = (tree, above = []) =>
  Object.entries(tree).flatMap(([key, value]) =>
    isObject(value) && Object.keys(value).length > 0
      ? leavesOf(value, [...above, key])
      : [[[...above, key].join('.'), value]],
  );

export const valueAt = (tree, path) =>
  path.reduce(
    (node, key) => (isObject(node) && Object.hasOwn(node, key) ? node[key] : undefined),
    tree,
  );

const oneOrMany = (item) =>
  fc.oneof({ weight: 4, arbitrary: item }, fc.array(item, { maxLength: 2 }));

export const contexts = fc.record(
  {
    env: oneOrMany(fc.constantFrom('a', 'b', 'c', 'other', null)),
    tier: oneOrMany(fc.constantFrom(1, 2, '1')),
    on: fc.constantFrom(true, false, undefined),
    zone: oneOrMany(fc.constantFrom(...richValues.zone)),
    size: oneOrMany(fc.nat(8)),
  },
  { requiredKeys: ['env'], noNullPrototype: true },
);
