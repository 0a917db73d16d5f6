import { parse } from '@astrojs/compiler-rs';
import { walk } from '../core/ast.ts';
import type { AstroRoot } from '../core/ast.ts';
import type { Span } from '../core/output.ts';
import { FRONTMATTER, blankOut, findDirective, mayHaveDirective } from '../core/scan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { tagOf } from './elements.ts';

export const MAX_DEPTH = 300;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/**
 * Astro 5 and 6 allow HTML comments before the frontmatter. Astro 7's parser, which we use for
 * every version, would then read the frontmatter as text. This can go with support for Astro 6.
 */
const LEADING_COMMENTS = /^\s*(<!--((?!-->)[^])*-->\s*)+(?=---\r?\n)/;

/**
 * Throws on very deep nesting, which would overflow the native parser's stack and crash the
 * process. This count of tags is only approximate, so it throws only far beyond the real limit.
 */
function checkNesting(text: string, file: SourceFile): void {
  const tags = blankOut(text, FRONTMATTER).matchAll(/<\/|\/>|<([a-z][\w.-]*|(?=>))/gi);
  let depth = 0;
  for (const { 1: opened, index } of tags) {
    if (opened === undefined) depth = Math.max(0, depth - 1);
    else if (!VOID.test(opened)) depth++;
    if (depth > MAX_DEPTH * 4) file.fail(problems.tooDeep(MAX_DEPTH), index);
  }
}

function scriptBodies(root: AstroRoot): Span[] {
  const bodies: Span[] = [];
  walk(root, (node) => {
    if (node.type !== 'JSXElement' || tagOf(node) !== 'script' || !node.closingElement) return true;
    bodies.push({ start: node.openingElement.end, end: node.closingElement.start });
    return false;
  });
  return bodies;
}

/** Parses a file, or returns undefined if it has no directive. */
export const parseAstro = (file: SourceFile): AstroRoot | undefined =>
  mayHaveDirective(file.text)
    ? parseIf(file, (text) => findDirective(text) !== undefined)
    : undefined;

/** Parses a file, with or without directives. */
export const parseTemplate = (file: SourceFile): AstroRoot => parseIf(file, () => true)!;

/** On a syntax error, this throws if `mustParse(text)` is true, and returns undefined otherwise. */
function parseIf(file: SourceFile, mustParse: (text: string) => boolean): AstroRoot | undefined {
  const text = blankOut(file.text, LEADING_COMMENTS);
  checkNesting(text, file);
  const { ast, diagnostics } = parse(text);
  const root = ast as AstroRoot;
  // The parser rejects `await` in some places, but it is valid once we make the loop async.
  const errors = diagnostics.filter(
    (each) => each.severity === 'error' && !each.text.startsWith('`await`'),
  );
  if (errors.length === 0) return root;

  // Astro 5 and 6 accept more than this parser does. So we leave it to Astro to report errors in
  // scripts, and in files with no directive.
  if (!mustParse(text)) return undefined;
  const scripts = scriptBodies(root);
  const bytes = Buffer.from(text);
  for (const error of errors) {
    // The offsets in diagnostics count bytes, but those in the tree count characters.
    const offset = bytes.subarray(0, error.labels[0]?.start ?? 0).toString().length;
    if (scripts.some(({ start, end }) => start <= offset && offset <= end)) continue;
    const lineSoFar = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
    const braced = /d:(for|let)=\{[^}]*$/.exec(lineSoFar)?.[1];
    if (braced === 'for' && /^of\b/.test(text.slice(offset))) {
      file.fail(problems.ofInBraces, offset);
    }
    file.fail(
      braced ? problems.syntaxInBraces(error.text, braced) : problems.syntax(error.text),
      offset,
    );
  }
  return root;
}
