import { existsSync, readFileSync } from 'node:fs';
import { blankOut, findDirective, mayHaveDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import type { Diagnostic } from '../errors.ts';
import { findDirectiveInMarkdown } from '../mdx/locate.ts';
import { problems } from '../messages.ts';
import { findFiles } from './files.ts';

/** Markdown, unlike MDX, also has code blocks that are only indented. */
const INDENTED_CODE = /(?<=\n\r?\n)(?:(?: {4}|\t).*\r?\n?)+/g;

/**
 * Returns a warning for each .md or .html file that has a directive. Directives do nothing there.
 */
export function findUnsupported(folder: string): Diagnostic[] {
  return (existsSync(folder) ? findFiles(folder, /\.(md|markdown|html)$/) : []).flatMap((path) => {
    const file = new SourceFile(readFileSync(path, 'utf8'), path);
    if (!mayHaveDirective(file.text)) return [];
    const offset = path.endsWith('.html')
      ? findDirective(file.text)
      : findDirectiveInMarkdown(blankOut(file.text, INDENTED_CODE));
    if (offset !== undefined) file.warn(problems.unsupportedFile, offset);
    return file.warnings;
  });
}
