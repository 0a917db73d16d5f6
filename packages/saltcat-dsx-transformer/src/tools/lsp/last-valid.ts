import type { Code } from '../../text/code.ts';

/** The last version of a file that parsed, and its shadow. */
export interface LastValid {
  text: string;
  code: Code;
}

export function firstDifference(before: string, after: string): number {
  let offset = 0;
  while (offset < after.length && before[offset] === after[offset]) offset++;
  return offset;
}

/**
 * Adapts the last valid shadow to the edited text, by moving its spans so that they include the
 * edit.
 */
export function stretch({ text: before, code }: LastValid, after: string): Code {
  const editStart = firstDifference(before, after);
  const growth = after.length - before.length;
  const moveStart = (offset: number): number =>
    offset <= editStart ? offset : Math.max(editStart, offset + growth);
  const moveEnd = (offset: number): number =>
    offset < editStart ? offset : Math.max(editStart, offset + growth);
  const move = (part: Code): Code => {
    if (typeof part === 'string') return part;
    if (Array.isArray(part)) return part.map(move);
    if (!('start' in part)) return { ...part, at: moveStart(part.at) };
    return part.start < part.end ? { start: moveStart(part.start), end: moveEnd(part.end) } : '';
  };
  return move(code);
}
