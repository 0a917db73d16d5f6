import { isElement, walk } from '../core/ast.ts';
import type { AstroRoot, Markup } from '../core/ast.ts';
import type { Output, Span } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';
import type { Host } from './host.ts';
import { isVerbatim } from './place.ts';

const LINE_WIDTH = 80;

/** Puts brackets round long markup and indents it, as a person would. */
export class Layout {
  readonly #file: SourceFile;
  readonly #step: string;
  /** 1 at each offset where more indentation would change the result. */
  readonly #isContent: Uint8Array;

  constructor(root: AstroRoot, file: SourceFile, host: Host) {
    const { text } = file;
    this.#file = file;
    this.#step = /^\t+</m.test(text) ? '\t' : '  ';
    this.#isContent = new Uint8Array(text.length + 1);
    const mark = (start: number, end: number): void => void this.#isContent.fill(1, start, end);
    walk(root, (node) => {
      const { type, start, end } = node;
      if (type === 'TemplateLiteral' || type === 'Literal' || type === 'AstroComment') {
        mark(start, end);
      }
      if (isElement(node) && isVerbatim(node)) mark(start, end);
      if (type !== 'JSXText') return;
      // Compression collapses the whitespace at the ends of a text, but not within it.
      const content = text.slice(start, end);
      if (host.compressHTML === false) mark(start, end + 1);
      else mark(end - content.trimStart().length, start + content.trimEnd().length);
    });
  }

  isLong({ start, end }: Span): boolean {
    return end - start > LINE_WIDTH || /[\r\n]/.test(this.#file.text.slice(start, end));
  }

  /** `output` is what the node has become. */
  bracket(node: Markup, output: Output): Output {
    if (!this.isLong(node)) return output;
    const { text, newline } = this.#file;
    const lineStart = node.start - this.#file.position(node.start).column;
    const margin = newline + /^[ \t]*/.exec(text.slice(lineStart, node.start))![0];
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
