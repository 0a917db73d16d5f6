import { mdxToHast, mdxToMdast } from 'satteri';
import type { Span } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';

/** A node of MDX's Markdown tree, or of its HTML tree. */
export interface MdxNode {
  type: string;
  value?: string;
  name?: string | null;
  tagName?: string;
  properties?: Record<string, unknown>;
  attributes?: { name?: string; value: string | { value: string } | null }[];
  children?: MdxNode[];
  position?: { start: { offset: number }; end: { offset: number } };
}

export function parseMdx(file: SourceFile, tree: 'markdown' | 'html'): MdxNode {
  const text = file.text.replace(/^\ufeff/, '');
  try {
    const options = { features: { gfm: true, smartPunctuation: true } };
    return (tree === 'html' ? mdxToHast(text, options) : mdxToMdast(text, options)) as MdxNode;
  } catch (error) {
    const [, line = 1, column = 1, detail] = /^(?:(\d+):(\d+): )?([^]*)/.exec(
      (error as Error).message,
    )!;
    return file.fail(problems.syntax(detail!), file.offset(Number(line) - 1, Number(column) - 1));
  }
}

/** Returns a node's range in the file. The tree's offsets do not count a byte-order mark. */
export function spanOf({ position }: MdxNode, file: SourceFile): Span {
  const shift = file.text.startsWith('\ufeff') ? 1 : 0;
  return { start: (position?.start.offset ?? 0) + shift, end: (position?.end.offset ?? 0) + shift };
}

export const has = (node: MdxNode | undefined, test: (name: string) => boolean): boolean =>
  !!node?.attributes?.some(({ name }) => name !== undefined && test(name));

export const isBlank = ({ type, value }: MdxNode): boolean =>
  type === 'text' && /^[ \t\r\n]*$/.test(value!);

export const isExpression = ({ type }: MdxNode): boolean => /^mdx(Flow|Text)Expression$/.test(type);

export const isComment = (node: MdxNode): boolean =>
  isExpression(node) && /^\s*\/\*[^]*\*\/\s*$/.test(node.value!);
