import fc from 'fast-check';

export const isObject = (value) => value?.constructor === Object;

export function naiveMerge(base, changes) {
  if (!isObject(base) || !isObject(changes)) return structuredClone(changes);
  const result = { ...base };
  for (const key of Object.keys(changes)) result[key] = naiveMerge(result[key], changes[key]);
  return result;
}

/** The rules as the manual states them, with no index and nothing prepared. */
export function naiveRead(source, context, { bySpecificity = false } = {}) {
  const isSection = (key) => key.startsWith('__context?');
  const plainKeys = (node) =>
    isObject(node)
      ? Object.fromEntries(
          Object.entries(node)
            .filter(([key]) => !isSection(key))
            .map(([key, value]) => [key, plainKeys(value)]),
        )
      : node;
  const fits = (name, wanted) =>
    [context[name]].flat().some((given) => {
      if (given == null) return false;
      if (name !== 'size') return `${given}/`.startsWith(`${wanted}/`);
      const [from, to] = wanted.split('..');
      return given >= +from && given < +to;
    });

  const layers = [];
  const visit = (node, path, names) => {
    for (const [key, value] of Object.entries(node)) {
      if (!isObject(value)) continue;
      if (!isSection(key)) {
        visit(value, [...path, key], names);
        continue;
      }
      const query = new URLSearchParams(key.slice('__context?'.length));
      if (![...query.keys()].every((name) => query.getAll(name).some((v) => fits(name, v))))
        continue;
      const all = new Set([...names, ...query.keys()]);
      const body = path.reduceRight((inner, step) => ({ [step]: inner }), plainKeys(value));
      layers.push({ body, count: all.size });
      visit(value, path, all);
    }
  };
  visit(source, [], []);
  if (bySpecificity) layers.sort((a, b) => a.count - b.count);
  return layers.reduce((result, { body }) => naiveMerge(result, body), plainKeys(source));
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
