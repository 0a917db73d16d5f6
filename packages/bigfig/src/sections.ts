import type { Clause } from './dimensions.ts';
import { fail, trail } from './errors.ts';
import { OMIT, expectPlain, mapChildren } from './objects.ts';
import { contextOf, isShadowed, parseQuery } from './query.ts';
import { OPTIONS_KEY } from './settings.ts';
import type { Settings } from './settings.ts';
import type { SectionInfo, Tree } from './types.ts';

/** Shared references count each time, which stops YAML aliases that multiply. */
const MAX_VALUES = 2e6;

export interface Section {
  clauses: Clause[];
  location: string[];
  /** Its plain keys, wrapped in their full path. */
  body: Tree;
}

export const describe = ({ clauses, location }: Section): SectionInfo => ({
  context: contextOf(clauses),
  location: [...location],
});

/** The number of dimensions; depth in a hierarchy breaks a tie. */
const specificity = ({ clauses }: Section): number =>
  clauses
    .filter((each) => !isShadowed(each, clauses))
    .reduce((sum, { terms }) => sum + 1e6 + terms[0]!.depth, 0);

/** Checks and copies a source. Gives the root, then the sections in the order that they apply. */
export function readSections(source: Tree, settings: Settings): [Section[], size: number] {
  const { prefix, order } = settings;
  const sections: Section[] = [];
  const start = trail.length;
  let count = 0;

  // Inside an array there are no clauses, because no section may stand there.
  const strip = (value: unknown, clauses?: Clause[]): Tree =>
    mapChildren(value, (child, key) => {
      if (++count > MAX_VALUES) fail('LIMIT', `more than ${MAX_VALUES} values`);
      if (Array.isArray(value)) return strip(child);
      if (value === source && key === OPTIONS_KEY) return OMIT;
      if (!key.startsWith(prefix)) return strip(child, clauses);
      if (!clauses) fail('INVALID_SOURCE', 'a section is inside an array');
      add(child, parseQuery(key.slice(prefix.length), clauses, settings));
      return OMIT;
    }) as Tree;

  const add = (body: unknown, clauses: Clause[]): void => {
    const section = { clauses, location: trail.slice(start) } as Section;
    sections.push(section);
    section.body = section.location.reduceRight(
      (inner, key) => (key.startsWith(prefix) ? inner : { [key]: inner }),
      strip(expectPlain(body), clauses),
    );
    if (OPTIONS_KEY in section.body) fail('INVALID_OPTION', `${OPTIONS_KEY} is inside a section`);
  };

  add(source, []);
  // The root stays first.
  const rest = sections.splice(1);
  if (order === 'specificity') rest.sort((a, b) => specificity(a) - specificity(b));
  if (typeof order === 'function') rest.sort((a, b) => order(describe(a), describe(b)));
  return [[...sections, ...rest], count];
}
