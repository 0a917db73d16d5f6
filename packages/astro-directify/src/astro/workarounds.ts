import type { SourceFile } from '../core/source-file.ts';
import { stylesToMove } from './assets.ts';
import { keepShadowSlot } from './attributes.ts';
import type { Workarounds } from './hooks.ts';
import type { Host } from './host.ts';
import { legacyWorkarounds } from './legacy/index.ts';
import { afterMath, checkMath } from './math.ts';
import { keepBlank } from './spaces.ts';

/** Combines the workarounds that every version of Astro needs with those for Astro 5 and 6. */
export function workaroundsFor(file: SourceFile, host: Host): Workarounds {
  const legacy = legacyWorkarounds(file, host);
  return {
    ...legacy,
    isAstro: true,
    check(root) {
      legacy.check?.(root);
      checkMath(root, file);
    },
    stylesToMove: (top) => stylesToMove(top, file),
    blank: (blank, place) => legacy.blank?.(blank, place) ?? keepBlank(blank, place, host),
    after: (siblings, index, place) =>
      afterMath(siblings, index, file.text) ?? legacy.after?.(siblings, index, place),
    attribute: (attribute, place) =>
      legacy.attribute?.(attribute, place) ?? keepShadowSlot(attribute, place, file.text),
  };
}
