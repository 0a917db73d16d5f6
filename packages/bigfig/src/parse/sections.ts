import { MAX_VALUES, SECTION_COST } from '../limits.ts';
import {
  lookalikeWarning,
  misplacedOptions,
  misspeltKey,
  sectionInside,
  sectionNotPlain,
  tooManyValues,
} from '../messages.ts';
import type { Path, SectionInfo, Tree } from '../types.ts';
import { OMIT, Walk } from '../values/copy.ts';
import { isEmpty, isPlain } from '../values/kinds.ts';
import { OPTIONS_KEY, mapLayers } from './layers.ts';
import { contextOf, parseQuery } from './query.ts';
import type { Clause } from './query.ts';
import { DEFAULT_PREFIX } from './settings.ts';
import type { Rank, Settings } from './settings.ts';
import { hidesSection, intendedKey, looksLikeSection } from './typos.ts';

/** A parsed section. The root of each layer is a section too, with no clauses. */
export interface Section {
  clauses: Clause[];
  location: string[];
  layer: number | undefined;
  /**
   * The section's values without its nested sections, under the keys that lead to them in a result.
   */
  body: Tree;
  /** The paths in `body` that contain only sections, deepest first. hollow.ts explains them. */
  hollows: Path[];
  rank: Rank | undefined;
}

/**
 * `load` uses this as the value of an optional variable that is not set. Its key is then left out.
 */
export const UNSET = Symbol.for('bigfig.unset');

export const describe = ({ clauses, location, layer }: Section): SectionInfo => ({
  context: contextOf(clauses),
  location: [...location],
  ...(layer !== undefined && { layer }),
});

/**
 * Validates and copies each layer. For each, it returns the root and then the sections, depth
 * first.
 */
export function readSections(
  layers: Tree[],
  settings: Settings,
  copyInstance: (value: object) => unknown,
): Section[][] {
  const { prefix } = settings;
  const walk = new Walk();
  const searched = new Set<object>();
  let count = 0;

  function addToCount(values: number): void {
    count += values;
    if (count > MAX_VALUES) throw tooManyValues(walk.path);
  }

  return mapLayers(layers, (source, layer) => {
    const sections: Section[] = [];
    const hollowValues = new WeakSet<object>();
    const dataPath = (): string[] => walk.path.filter((key) => !key.startsWith(prefix));

    function checkDataKey(key: string, value: unknown, parent: unknown, within?: Section): void {
      if (key === OPTIONS_KEY && within) {
        throw misplacedOptions(
          walk.path.some((step) => step.startsWith(prefix)),
          walk.path,
        );
      }
      // A custom prefix in one layer also applies to the others. If one of those still uses the
      // default prefix, its sections would silently become data.
      const hasDefaultPrefix = layer !== undefined && key.startsWith(DEFAULT_PREFIX);
      const meant = hasDefaultPrefix
        ? key.replace(DEFAULT_PREFIX, prefix)
        : intendedKey(key, value, prefix, parent === source);
      if (meant) throw misspeltKey(meant, walk.path);
      if (prefix === DEFAULT_PREFIX && looksLikeSection(key, value)) {
        console.warn(lookalikeWarning(walk.path));
      }
    }

    /**
     * Copies a value, and moves its sections to `sections`. `within` is the enclosing section, and
     * is undefined inside an array.
     */
    function readValue(value: unknown, within?: Section): unknown {
      if (value === UNSET) return OMIT;
      const sectionsBefore = sections.length;
      let hasUnset = false;
      const result = walk.map(value, (child, key) => {
        addToCount(1);
        if (typeof key === 'number') return readValue(child);
        if (value === source && key === OPTIONS_KEY) return OMIT;
        if (!key.startsWith(prefix)) {
          checkDataKey(key, child, value, within);
          const copy = readValue(child, within);
          hasUnset ||= copy === OMIT;
          return copy;
        }
        if (!within) throw sectionInside('an array', walk.path);
        addSection(
          child,
          parseQuery(key.slice(prefix.length), within.clauses, settings, walk.path),
        );
        return OMIT;
      });
      // `map` returns an object unchanged only if it is a class instance.
      if (result === value && typeof value === 'object' && value) {
        if (hidesSection(value, prefix, searched)) {
          throw sectionInside('a class instance', walk.path);
        }
        return copyInstance(value);
      }
      if (!within || !isPlain(result)) return result;
      const isHollow = (child: unknown): boolean => hollowValues.has(child as object);
      if (sections.length > sectionsBefore && Object.values(result).every(isHollow)) {
        hollowValues.add(result);
        const path = dataPath();
        if (path.length > 0) within.hollows.push(path);
        return result;
      }
      return hasUnset && isEmpty(result) ? OMIT : result;
    }

    function addSection(value: unknown, clauses: Clause[]): void {
      const location = walk.path;
      if (!isPlain(value)) throw sectionNotPlain(value, location);
      if (value !== source) {
        addToCount(
          clauses.reduce((sum, { terms }) => sum + terms.length, SECTION_COST + location.length),
        );
      }
      const section: Section = { clauses, location, layer, body: {}, hollows: [], rank: undefined };
      sections.push(section);
      const content = readValue(value, section);
      const isHollow = hollowValues.has(content as Tree);
      // This section sets nothing, so its body stays empty. The keys that lead to it are already in
      // the body of an outer section.
      if (content === OMIT || (isHollow && isEmpty(content as Tree))) {
        section.hollows = [];
        return;
      }
      const keys = dataPath();
      for (let length = keys.length - 1; isHollow && length > 0; length--) {
        section.hollows.push(keys.slice(0, length));
      }
      section.body = keys.reduceRight((inner, key) => ({ [key]: inner }), content as Tree);
    }

    addSection(source, []);
    return sections;
  });
}
