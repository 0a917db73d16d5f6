import { MAX_VALUES, SECTION_COST } from '../limits.ts';
import {
  lookalikeWarning,
  misplacedOptions,
  misspeltKey,
  sectionInside,
  sectionNotPlain,
  tooManyValues,
} from '../messages.ts';
import type { SectionInfo, Tree } from '../types.ts';
import { OMIT, Walk } from '../values/copy.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { OPTIONS_KEY, mapLayers } from './layers.ts';
import { contextOf, parseQuery } from './query.ts';
import type { Clause } from './query.ts';
import { DEFAULT_PREFIX } from './settings.ts';
import type { Rank, Settings } from './settings.ts';
import { hidesSection, intendedKey, looksLikeSection } from './slips.ts';

export interface Section {
  clauses: Clause[];
  location: string[];
  layer: number | undefined;
  /** Its plain keys, wrapped in their full path. */
  body: Tree;
  rank: Rank | undefined;
}

export const describe = ({ clauses, location, layer }: Section): SectionInfo => ({
  context: contextOf(clauses),
  location: [...location],
  ...(layer !== undefined && { layer }),
});

/** Checks and copies each layer. Gives its root, then its sections depth first. */
export function readSections(
  layers: Tree[],
  settings: Settings,
  copyInstance: (value: object) => unknown,
): Section[][] {
  const { prefix } = settings;
  const walk = new Walk();
  const searched = new Set<object>();
  let count = 0;

  function spend(values: number): void {
    count += values;
    if (count > MAX_VALUES) throw tooManyValues(walk.path);
  }

  return mapLayers(layers, (source, layer) => {
    const sections: Section[] = [];

    function checkDataKey(key: string, value: unknown, clauses: Clause[] | undefined): void {
      if (key === OPTIONS_KEY && clauses) {
        throw misplacedOptions(
          walk.path.some((step) => step.startsWith(prefix)),
          walk.path,
        );
      }
      // One layer's prefix holds for the others, which may not expect it.
      const hasDefaultPrefix = layer !== undefined && key.startsWith(DEFAULT_PREFIX);
      const meant = hasDefaultPrefix
        ? key.replace(DEFAULT_PREFIX, prefix)
        : intendedKey(key, value, prefix);
      if (meant) throw misspeltKey(meant, walk.path);
      if (prefix === DEFAULT_PREFIX && looksLikeSection(key, value)) {
        console.warn(lookalikeWarning(walk.path));
      }
    }

    /** A copy of a value without its sections. Inside an array there are no `clauses`. */
    function readValue(value: unknown, clauses?: Clause[]): unknown {
      const sectionsBefore = sections.length;
      const result = walk.map(value, (child, key) => {
        spend(1);
        if (typeof key === 'number') return readValue(child);
        if (value === source && key === OPTIONS_KEY) return OMIT;
        if (!key.startsWith(prefix)) {
          checkDataKey(key, child, clauses);
          return readValue(child, clauses);
        }
        if (!clauses) throw sectionInside('an array', walk.path);
        addSection(child, parseQuery(key.slice(prefix.length), clauses, settings, walk.path));
        return OMIT;
      });
      // What `map` gave back uncopied is a primitive, a function or a class instance.
      if (result === value && typeof value === 'object' && value) {
        if (hidesSection(value, prefix, searched)) {
          throw sectionInside('a class instance', walk.path);
        }
        return copyInstance(value);
      }
      // An object that holds only sections sets nothing by itself, as in the flat form.
      return sections.length > sectionsBefore && isEmpty(result as Tree) ? OMIT : result;
    }

    function addSection(value: unknown, clauses: Clause[]): void {
      const location = walk.path;
      if (!isPlain(value)) throw sectionNotPlain(value, location);
      if (value !== source) {
        spend(
          clauses.reduce((sum, { terms }) => sum + terms.length, SECTION_COST + location.length),
        );
      }
      const section: Section = { clauses, location, layer, body: {}, rank: undefined };
      sections.push(section);
      const content = readValue(value, clauses);
      if (content === OMIT) return;
      const keys = location.filter((key) => !key.startsWith(prefix));
      section.body = keys.reduceRight((inner, key) => ({ [key]: inner }), content as Tree);
    }

    addSection(source, []);
    return sections;
  });
}
