import type { Node } from '../core/ast.ts';
import { anchor, insert } from '../core/output.ts';
import type { Edit } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';

/** Adds statements after the frontmatter's leading imports, and makes a frontmatter if need be. */
export function addToFrontmatter(
  { frontmatter }: Node,
  statements: string[],
  file: SourceFile,
): Edit[] {
  if (statements.length === 0) return [];
  const code = statements.join('\n').replaceAll('\n', file.newline);
  if (frontmatter.end === 0) {
    const at = file.text[0] === '\ufeff' ? 1 : 0;
    return [insert(at, anchor(['---', code, '---', ''].join(file.newline), at))];
  }
  const { body } = frontmatter.program;
  const firstOther = body.findIndex(({ type }) => type !== 'ImportDeclaration');
  const lastImport = body[(firstOther < 0 ? body.length : firstOther) - 1];
  if (lastImport) return [insert(lastImport.end, file.newline + code)];
  const at = /^(\s|<!--[^]*?-->)*---/.exec(file.text)![0].length;
  return [
    insert(
      at,
      anchor(file.newline + code + (/[\r\n]/.test(file.text[at]!) ? '' : file.newline), at),
    ),
  ];
}
