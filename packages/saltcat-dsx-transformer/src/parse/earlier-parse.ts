import type { DSXNode } from './ast.ts';
import { lastAtMost } from './source.ts';

/** What a parse leaves for the next one of the same file. */
export interface Parts {
  text: string;
  /** Function declarations, other functions' bodies and JSX elements, by where the function or the element starts. */
  nodes: Map<number, DSXNode>;
}

/** Code that is valid or not by what surrounds it, and comments that speak for the whole file. */
const NEEDS_CONTEXT = /\b(?:await|yield|super|arguments|new\s*[./])|(?<!["'])#|@jsx/g;

/** The parts of a file's last parse that an edit has not touched. */
export class EarlierParse {
  private readonly parts: Parts;
  /** In the new text: where the edit starts and ends, and by how much it moved what follows. */
  private readonly start: number;
  private readonly end: number;
  private readonly shift: number;
  private readonly needsContext: number[];

  /** Undefined if the texts have too little in common for one to be an edit of the other. */
  static of(parts: Parts | undefined, text: string): EarlierParse | undefined {
    if (!parts) return undefined;
    const old = parts.text;
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < most && old.charCodeAt(head) === text.charCodeAt(head)) head++;
    while (
      head + tail < most &&
      old.charCodeAt(old.length - 1 - tail) === text.charCodeAt(text.length - 1 - tail)
    )
      tail++;
    const isEdit = 4 * (head + tail) > Math.max(old.length, text.length);
    return isEdit ? new EarlierParse(parts, text, head, text.length - tail) : undefined;
  }

  private constructor(parts: Parts, text: string, start: number, end: number) {
    this.parts = parts;
    this.start = start;
    this.end = end;
    this.shift = text.length - parts.text.length;
    this.needsContext = Array.from(text.matchAll(NEEDS_CONTEXT), ({ index }) => index);
  }

  /** The part that starts at an offset of the new text, if parsing would only give it again. */
  take(start: number, type: DSXNode['type']): DSXNode | undefined {
    const shift = start < this.end ? 0 : this.shift;
    const node = this.parts.nodes.get(start - shift);
    if (node?.type !== type || (start < this.end && node.end > this.start)) return undefined;
    const { needsContext } = this;
    const last = needsContext[lastAtMost(needsContext, node.end + shift - 1, (offset) => offset)];
    if (last !== undefined && last >= start) return undefined;
    // The earlier tree may still be in use, and the parser writes to the nodes that it is handed.
    return shift === 0 ? { ...node } : moved(node, shift);
  }
}

function moved<Part extends object>(part: Part, shift: number): Part {
  const copy = (Array.isArray(part) ? part.slice() : { ...part }) as Record<string, unknown>;
  for (const key in copy) {
    const value = copy[key];
    if (typeof value === 'number' && (key === 'start' || key === 'end')) copy[key] = value + shift;
    else if (typeof value === 'object' && value && ('type' in value || Array.isArray(value)))
      copy[key] = moved(value, shift);
  }
  return copy as Part;
}
