import { isElement, walk } from '../core/ast.ts';
import type { AstroRoot, Markup } from '../core/ast.ts';
import type { Output, Span } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';
import { hasSlots, isBlankText } from './elements.ts';
import type { Host } from './host.ts';
import { isVerbatim } from './place.ts';

const LINE_WIDTH = 80;

export const indentStep = (text: string): string => (/^\t+</m.test(text) ? '\t' : '  ');

/** Returns the indentation of the line that contains an offset. */
export function marginAt(file: SourceFile, offset: number): string {
  const margin = /[ \t]*/y;
  margin.lastIndex = offset - file.position(offset).column;
  return margin.exec(file.text)![0];
}

/**
 * Returns a 1 for each offset where changing the indentation would change the page, a string or a
 * comment.
 */
export function markContent(root: AstroRoot, text: string, host: Host): Uint8Array {
  const isContent = new Uint8Array(text.length + 1);
  const mark = (start: number, end: number): void => void isContent.fill(1, start, end);
  for (const { start, end } of root.comments) mark(start, end);
  walk(root, (node) => {
    const { type, start, end } = node;
    if (type === 'TemplateLiteral' || type === 'Literal' || type === 'AstroComment') {
      mark(start, end);
    }
    if (isElement(node) && isVerbatim(node)) mark(start, end);
    if (node.type === 'JSXElement' && hasSlots(node) && host.compressHTML !== true) {
      // Astro 7 does not trim the text that is directly inside a component.
      for (const child of node.children) {
        if (child.type === 'JSXText' && !isBlankText(child, text)) mark(child.start, child.end + 1);
      }
    }
    if (type !== 'JSXText') return;
    // `compressHTML` collapses the white space at both ends of a text, but not inside it.
    const content = text.slice(start, end);
    if (host.compressHTML === false) mark(start, end + 1);
    else mark(end - content.trimStart().length, start + content.trimEnd().length);
  });
  return isContent;
}

/** Formats ejected code: it puts long markup in parentheses and indents it. */
export class Layout {
  readonly #file: SourceFile;
  readonly #step: string;
  readonly #isContent: Uint8Array;

  constructor(root: AstroRoot, file: SourceFile, host: Host) {
    this.#file = file;
    this.#step = indentStep(file.text);
    this.#isContent = markContent(root, file.text, host);
  }

  isLong({ start, end }: Span): boolean {
    return end - start > LINE_WIDTH || /[\r\n]/.test(this.#file.text.slice(start, end));
  }

  /** `output` is the rewritten form of `node`. */
  bracket(node: Markup, output: Output): Output {
    if (!this.isLong(node)) return output;
    const margin = this.#file.newline + marginAt(this.#file, node.start);
    return ['(', margin + this.#step, this.#indent(output), margin, ')'];
  }

  #indent(output: Output): Output {
    if (typeof output === 'string') return output.replaceAll('\n', `\n${this.#step}`);
    if (Array.isArray(output)) return output.map((part) => this.#indent(part));
    if ('text' in output) return output;
    const { text } = this.#file;
    const parts: Output[] = [];
    let { start } = output;
    for (const { index } of text.slice(output.start, output.end).matchAll(/\n/g)) {
      const end = output.start + index + 1;
      if (this.#isContent[end] || /[\r\n]/.test(text[end] ?? '')) continue;
      parts.push({ start, end }, this.#step);
      start = end;
    }
    return [...parts, { start, end: output.end }];
  }
}
