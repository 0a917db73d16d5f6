// The workarounds for Astro 5 and 6, whose compiler is written in Go. Astro 7 has a new compiler
// and needs none of them. When support for 5 and 6 ends, delete this folder and the uses of
// `legacy` in ../workarounds.ts. Then search src/ for `isLegacy` and "Astro 5".
import type { SourceFile } from '../../core/source-file.ts';
import { findWithin, hasTag } from '../elements.ts';
import type { Workarounds } from '../hooks.ts';
import type { Host } from '../host.ts';
import { keepInWrap } from '../spaces.ts';
import { braceQuotedHtml } from './attributes.ts';
import { declareStartBody, findBodyStart } from './body.ts';
import { escapeForGoCompiler } from './escape.ts';
import { TABLE_STRUCTURE, checkConditionalScripts, checkPlacement } from './misplaced.ts';
import { afterTableContent, shield } from './parser-modes.ts';
import { fixLeadingBreak, keepInImpliedHead } from './spaces.ts';

export function legacyWorkarounds(file: SourceFile, host: Host): Workarounds {
  if (host.major !== undefined && host.major >= 7) return {};
  const { text, newline } = file;
  const harmlessOn7: Workarounds = {
    escape: (node, code) => escapeForGoCompiler(node, code, newline),
    shield,
    after: (siblings, index, place) => afterTableContent(siblings[index]!, place),
    content: (element) => fixLeadingBreak(element, text, host),
    attribute: (attribute) => braceQuotedHtml(attribute, text),
    rejectsFragmentAround: (root) => !!findWithin(root, (node) => hasTag(node, TABLE_STRUCTURE)),
  };
  if (host.major === undefined) {
    return {
      ...harmlessOn7,
      blank: (blank, place) => keepInWrap(blank, place, host) ?? keepInImpliedHead(blank, place),
    };
  }
  return {
    ...harmlessOn7,
    isLegacy: true,
    blank: (blank, place) => keepInWrap(blank, place, host),
    check(root) {
      if (host.reversesScripts) checkConditionalScripts(root, file);
      checkPlacement(root, file);
    },
    // This closes the implied <head>, so `keepInImpliedHead` is not needed.
    opener(root) {
      const before = findBodyStart(root.body, text);
      return before && { before, name: 'StartBody', declare: declareStartBody };
    },
  };
}
