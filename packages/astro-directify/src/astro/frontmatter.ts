import type { AstroRoot } from '../core/ast.ts';
import { anchor, insert } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';

const OPENING_FENCE = /^(\s|<!--[^]*?-->)*---/;

/** Up to the last comment that TypeScript obeys only above all code. */
const PRAGMAS = /^[^]*(\/\/\s*@ts-(no)?check|\/\/\/\s*<reference).*/;

const TRAILING_COMMENTS = /^([ \t]*\/\*.*?\*\/)*([ \t]*\/\/.*)?/;

/** Adds statements after the frontmatter's leading imports, and makes a frontmatter if need be. */
export function addToFrontmatter(
  { frontmatter }: AstroRoot,
  statements: string[],
  file: SourceFile,
): Edit[] {
  if (statements.length === 0) return [];
  const { text, newline } = file;
  const code = statements.join('\n').replaceAll('\n', newline);
  if (frontmatter.end === 0) {
    const at = text[0] === '\ufeff' ? 1 : 0;
    return [insert(at, anchor(['---', code, '---', ''].join(newline), at))];
  }
  const { body } = frontmatter.program;
  const firstOther = body.findIndex(({ type }) => type !== 'ImportDeclaration');
  const lastImport = body[(firstOther < 0 ? body.length : firstOther) - 1];
  const from = lastImport?.end ?? OPENING_FENCE.exec(text)![0].length;
  const following = text.slice(
    from,
    lastImport ? frontmatter.end : (body[0]?.start ?? frontmatter.end),
  );
  const at = from + ((lastImport ? TRAILING_COMMENTS : PRAGMAS).exec(following)?.[0].length ?? 0);
  const endsLine = /[\r\n]/.test(text[at]!);
  return [insert(at, anchor(newline + code + (endsLine ? '' : newline), at))];
}
