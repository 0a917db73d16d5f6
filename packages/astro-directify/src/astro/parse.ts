import { parse } from '@astrojs/compiler-rs';
import type { Node } from '../core/ast.ts';
import { knownDirective, mayHaveDirective } from '../core/directives.ts';
import type { SourceFile } from '../core/source-file.ts';

export const MAX_DEPTH = 300;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/**
 * The native parser recurses, and would end the process on very deep nesting. This count of tags is
 * rough, so it refuses only what is far past the limit.
 */
function refuseRunawayNesting(file: SourceFile): void {
  let depth = 0;
  for (const { 0: token, 1: tag, index } of file.text.matchAll(/<\/|\/>|<([a-z][\w.-]*|(?=>))/gi)) {
    if (token[1] === '/' || token[0] === '/') depth = Math.max(0, depth - 1);
    else if (!VOID.test(tag!) && ++depth > MAX_DEPTH * 4) failTooDeep(file, index);
  }
}

export function failTooDeep(file: SourceFile, offset: number): never {
  return file.fail('LIMIT', `elements are nested more than ${MAX_DEPTH} deep.`, offset);
}

/** The file's tree, or undefined if it has no directive. */
export function parseAstro(file: SourceFile): Node | undefined {
  if (!mayHaveDirective(file.text)) return undefined;
  refuseRunawayNesting(file);
  // Astro 5 and 6 allow comments before the frontmatter, which this parser would then take for text.
  const text = file.text.replace(/^\s*(<!--((?!-->)[^])*-->\s*)+(?=---\r?\n)/, (lead) =>
    ' '.repeat(lead.length),
  );
  const { ast, diagnostics } = parse(text);
  // An await is in order once its loop has become an async function.
  const error = diagnostics.find(
    (each) => each.severity === 'error' && !each.text.startsWith('`await`'),
  );
  if (!error) return ast as Node;
  // Astro 5 and 6 accept more than this parser does, and what is not ours is theirs to judge.
  if (!knownDirective.test(file.text)) return undefined;
  // Diagnostics count bytes, though the tree counts characters.
  const offset = Buffer.from(text)
    .subarray(0, error.labels[0]?.start ?? 0)
    .toString().length;
  const isInLoop = /d:for=\{[^\n]*$/.test(text.slice(Math.max(0, offset - 200), offset));
  const advice = isInLoop ? '. Write d:for in quotes.' : '';
  return file.fail('SYNTAX', `cannot parse this file. ${error.text}${advice}`, offset);
}
