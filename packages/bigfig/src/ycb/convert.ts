import { cloner, merger } from 'bigfig';
import { isPlain } from '../objects.ts';
import type { Tree } from '../types.ts';
import { ANY, readDimensions } from './dimensions.ts';
import { refuse } from './refuse.ts';
import type { Path } from './refuse.ts';
import { readSettings } from './settings.ts';

const PREFIX = '__context?';
/** What ycb takes for a reference to another key. */
const SUBSTITUTION = /\$\$[\w.-_]+?\$\$/;

function checkValues(value: unknown, path: Path): void {
  const substitution = typeof value === 'string' && SUBSTITUTION.exec(value);
  if (substitution) refuse(`the substitution ${substitution[0]}; write its value out`, path);
  if (typeof value !== 'object' || !value) return;
  if (!isPlain(value) && !Array.isArray(value)) {
    refuse('a date or other instance, which ycb turns into a plain object', path);
  }
  for (const [key, child] of Object.entries(value)) {
    const at = [...path, key];
    if (key.startsWith(PREFIX)) refuse(`a key that starts with ${PREFIX}`, at);
    checkValues(key, at);
    checkValues(child, at);
  }
}

/** Converts a ycb bundle to a source whose reads equal ycb's. Throws on what it cannot carry over. */
export function fromYcb(bundle: readonly unknown[]): Tree {
  if (!Array.isArray(bundle)) refuse('a bundle that is not an array', []);
  const entries = cloner(bundle).map((entry, index) =>
    isPlain(entry) ? entry : refuse('an entry that is not an object', [`${index}`]),
  );
  const declaration = entries.findIndex((entry) => entry.dimensions);
  const dimensions = readDimensions(entries[declaration]?.dimensions ?? [], [
    `${declaration}`,
    'dimensions',
  ]);

  // ycb first merges the entries of each combination, then applies the combinations.
  const source: Tree = {};
  const cells = new Map<string, { depths: number[]; body: Tree }>();
  entries.forEach(({ settings, __ycb_source__: _origin, ...body }, index) => {
    const path = [`${index}`];
    if (!settings && index === declaration) return;
    if (!settings) refuse('an entry with no settings', path);
    if ('__options' in body) refuse('the key __options', path);
    checkValues(body, path);
    const combinations = readSettings(settings, dimensions, [...path, 'settings']);
    if (!combinations) merger(source, body);
    for (const values of combinations ?? []) {
      const pairs = values.map((value, at): [string, string] => [dimensions[at]!.name, value]);
      const key = PREFIX + new URLSearchParams(pairs.filter(([, value]) => value !== ANY));
      const depths = values.map((value, at) => dimensions[at]!.depths.get(value)!);
      cells.set(key, { depths, body: merger(cells.get(key)?.body ?? {}, body) });
    }
  });

  const ordered = [...cells].sort(([, a], [, b]) =>
    a.depths.reduce((order, depth, at) => order || depth - b.depths[at]!, 0),
  );
  for (const [key, { body }] of ordered) source[key] = body;
  const declared = Object.fromEntries(dimensions.map(({ name, tree }) => [name, tree]));
  return { __options: { dimensions: declared }, ...source };
}
