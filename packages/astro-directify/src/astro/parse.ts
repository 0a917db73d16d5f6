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

/** Astro 5 and 6 allow comments before the frontmatter, which this parser would then take for text. */
const LEADING_COMMENTS = /^\s*(<!--((?!-->)[^])*-->\s*)+(?=---\r?\n)/;

/**
 * The native parser recurses, and would end the process on very deep nesting. This count of tags is
 * rough, so it refuses only what is far past the limit.
 */
function refuseRunawayNesting(text: string, file: SourceFile): void {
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

/** The file's tree, or undefined if it has no directive. */
export const parseAstro = (file: SourceFile): AstroRoot | undefined =>
  mayHaveDirective(file.text)
    ? parseIf(file, (text) => findDirective(text) !== undefined)
    : undefined;

/** The tree of any file, with or without directives. */
export const parseTemplate = (file: SourceFile): AstroRoot => parseIf(file, () => true)!;

/** A syntax error is thrown if the text `mustParse`. Otherwise there is no tree. */
function parseIf(file: SourceFile, mustParse: (text: string) => boolean): AstroRoot | undefined {
  const text = blankOut(file.text, LEADING_COMMENTS);
  refuseRunawayNesting(text, file);
  const { ast, diagnostics } = parse(text);
  const root = ast as AstroRoot;
  // An await is in order once its loop has become an async function.
  const errors = diagnostics.filter(
    (each) => each.severity === 'error' && !each.text.startsWith('`await`'),
  );
  if (errors.length === 0) return root;

  // Astro 5 and 6 accept more than this parser does. Scripts, and files with no directive, are theirs to judge.
  if (!mustParse(text)) return undefined;
  const scripts = scriptBodies(root);
  const bytes = Buffer.from(text);
  for (const error of errors) {
    // Diagnostics count bytes, though the tree counts characters.
    const offset = bytes.subarray(0, error.labels[0]?.start ?? 0).toString().length;
    if (scripts.some(({ start, end }) => start <= offset && offset <= end)) continue;
    const lineSoFar = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
    const braced = /d:(for|let)=\{[^}]*$/.exec(lineSoFar)?.[1];
    file.fail(
      braced ? problems.syntaxInBraces(error.text, braced) : problems.syntax(error.text),
      offset,
    );
  }
  return root;
}
