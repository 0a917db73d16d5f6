import { MAX_DEPTH, MAX_VALUES } from '../limits.ts';
import { duplicateKey, tooDeep, tooManyValues, unexpectedToken } from '../messages.ts';
import { Mapping } from './file.ts';
import type { Node, SourceFile } from './file.ts';

/**
 * Parses JSON, and allows comments and trailing commas. `JSON.parse` is not enough, because it
 * returns no positions and ignores repeated keys.
 */
export function parseJson(file: SourceFile): Node {
  const { text } = file;
  const blank = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  const scalar = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+/y;
  let offset = 0;
  let count = 0;

  /** Moves to the next token, and returns its first character. */
  function peek(): string {
    for (blank.lastIndex = offset; blank.test(text);) offset = blank.lastIndex;
    return text.charAt(offset);
  }

  const unexpected = (expected: string): Error =>
    file.locate(unexpectedToken(expected, peek() === ''), offset);

  function take(character: string): boolean {
    const found = peek() === character;
    if (found) offset++;
    return found;
  }

  function readScalar(): unknown {
    scalar.lastIndex = offset;
    const [token = ''] = scalar.exec(text) ?? [];
    try {
      const value: unknown = JSON.parse(token);
      file.warnIfRounded(token, offset);
      offset += token.length;
      return value;
    } catch {
      throw unexpected(
        peek() === '"' ? 'text that ends on its line, with each \\ written as \\\\' : 'a value',
      );
    }
  }

  function readItems(close: string, readItem: () => void): void {
    while (!take(close)) {
      readItem();
      if (!take(',') && peek() !== close) throw unexpected(`"," or "${close}"`);
    }
  }

  function readMapping(depth: number): Mapping {
    const mapping = new Mapping();
    readItems('}', () => {
      if (peek() !== '"') throw unexpected('a key in double quotes');
      const start = offset;
      const key = readScalar() as string;
      if (mapping.has(key)) throw file.locate(duplicateKey(key), start);
      if (!take(':')) throw unexpected('":"');
      mapping.set(key, readNode(depth, start));
    });
    return mapping;
  }

  function readNode(depth: number, keyOffset?: number): Node {
    peek();
    const start = keyOffset ?? offset;
    if (depth > MAX_DEPTH) throw file.locate(tooDeep([]), start);
    if (count++ > MAX_VALUES) throw file.locate(tooManyValues([]), start);
    if (take('{')) return { offset: start, content: readMapping(depth + 1) };
    if (!take('[')) return { offset: start, content: readScalar() };
    const items: Node[] = [];
    readItems(']', () => items.push(readNode(depth + 1)));
    return { offset: start, content: items };
  }

  if (!peek()) return { offset: 0, content: null };
  const root = readNode(0);
  if (peek()) throw unexpected('the end of the file');
  return root;
}
