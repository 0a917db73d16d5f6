import type { AstroRoot } from '../core/ast.ts';
import { anchor, insert } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';

const OPENING_FENCE = /^(\s|<!--[^]*?-->)*---/;

/**
 * Some comments, such as `@ts-nocheck`, work only if no code comes before them. This matches the
 * text up to the end of the last such comment.
 */
const PRAGMAS = /^[^]*(\/\/\s*@ts-(no)?check|\/\/\/\s*<reference).*/;

const TRAILING_COMMENTS = /^([ \t]*\/\*.*?\*\/)*([ \t]*\/\/.*)?/;

/**
 * Adds statements to the frontmatter, and creates a frontmatter if there is none. They go after the
 * last import, because the positions of imports decide the order of the CSS. With `isForPeople`,
 * they go at the end instead, unless one of them is an import.
 */
export function addToFrontmatter(
  { frontmatter }: AstroRoot,
  statements: string[],
  file: SourceFile,
  isForPeople: boolean,
): Edit[] {
  if (statements.length === 0) return [];
  const { text, newline } = file;
  const code = statements.join('\n').replaceAll('\n', newline);
  if (frontmatter.end === 0) {
    const at = text[0] === '\ufeff' ? 1 : 0;
    return [insert(at, anchor(['---', code, '---', ''].join(newline), at))];
  }
  const { body } = frontmatter.program;
  const goesLast = isForPeople && !statements.some((each) => each.startsWith('import '));
  const previous = goesLast
    ? body.at(-1)
    : body.findLast((node) => 'source' in node && node.source);
  const from = previous?.end ?? OPENING_FENCE.exec(text)![0].length;
  const following = text.slice(
    from,
    previous ? frontmatter.end : (body[0]?.start ?? frontmatter.end),
  );
  const at = from + ((previous ? TRAILING_COMMENTS : PRAGMAS).exec(following)?.[0].length ?? 0);
  const endsLine = /[\r\n]/.test(text[at]!);
  return [insert(at, anchor(newline + code + (endsLine ? '' : newline), at))];
}
