import type { BigfigError } from '../errors.ts';
import { largeNumberWarning, located } from '../messages.ts';
import type { Path, Position } from '../types.ts';

/**
 * A parsed value and its offset in the file. For a value in a mapping, the offset is that of its
 * key. A YAML alias shares the `content` of its anchor.
 */
export interface Node {
  offset: number;
  /** A scalar, an array of nodes, or a `Mapping`. */
  content: unknown;
}

/**
 * A parsed object. It is a Map because a plain object would move keys such as `404` to the front.
 */
export class Mapping extends Map<string, Node> {}

export class SourceFile {
  readonly name: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(name: string, text = '') {
    this.name = name;
    this.text = text;
  }

  position(offset: number): Position {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    let low = 0;
    let high = this.#lineStarts.length - 1;
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { file: this.name, line: low + 1, column: offset - this.#lineStarts[low]! + 1 };
  }

  locate(error: BigfigError, offset = 0): BigfigError {
    return located(error, this.position(offset));
  }

  /** Warns if a whole number has more digits than a JavaScript number keeps. */
  warnIfRounded(token: string, offset: number): void {
    if (/^[+-]?\d+$/.test(token) && !Number.isSafeInteger(Number(token))) {
      process.emitWarning(largeNumberWarning(this.position(offset)));
    }
  }
}

/**
 * Follows a path as far as it exists. Returns the last node, and whether the whole path was found.
 */
export function follow(root: Node, path: Path): { node: Node; found: boolean } {
  let node = root;
  for (const key of path) {
    const { content } = node;
    const child: Node | undefined =
      content instanceof Mapping
        ? content.get(key)
        : Array.isArray(content)
          ? content[Number(key)]
          : undefined;
    if (!child) return { node, found: false };
    node = child;
  }
  return { node, found: true };
}
