import { DSXSyntaxError } from '../../errors.ts';
import { parse } from '../../phases/2-parse/parse.ts';
import type { Program, Span } from '../../syntax/ast.ts';
import { Source } from '../../text/source.ts';

/** A dot with no name after it yet. */
const DANGLING_DOT = /(?<!\.)\??\.(?=[ \t]*(?:[)\]};,<\r\n]|$))/g;
/** A half-typed piece of code starts after one of these, and ends before one of those. */
const STARTS = /[{([;,>=]\s*|#(?:compile|server)\s+|(?=<)|\s+/g;
const ENDS = /(?=[})\];,<>]|\/>)/g;

const MAX_ATTEMPTS = 200;
/** Characters to parse in all, so that a keystroke in a long file stays quick. */
const BUDGET = 2_000_000;

export interface Parsed {
  source: Source;
  program: Program;
}

/**
 * Parses a file that is being typed. The parser stops at an error, so the half-typed code is hidden
 * behind a filler of the same length. The tree's offsets then fit the real text, from which the shadow is
 * copied, and TypeScript's own parser copes with the rest.
 *
 * `suspects` are offsets near which the fault may be.
 */
export function recover({ text, filename }: Source, suspects: number[]): Parsed | undefined {
  // `user!` is as long as `user.`, and is one expression.
  const base = text.replace(DANGLING_DOT, (dot) => '!'.repeat(dot.length)) + missingTags(text);
  const lines = suspects.flatMap((offset) => linesNear(base, offset));
  const spans = [...new Map(lines.map((line) => [line.start, line])).values()]
    .flatMap((line) => spansIn(base, line))
    .sort((a, b) => a.end - a.start - (b.end - b.start));
  // The shortest are the likeliest, and whole lines are the last resort.
  const attempts = Math.min(MAX_ATTEMPTS, Math.floor(BUDGET / text.length));
  for (const { start, end } of [{ start: 0, end: 0 }, ...spans.slice(0, attempts), ...lines]) {
    const filled = base.slice(0, start) + '$'.repeat(end - start) + base.slice(end);
    const source = new Source(filled, filename);
    try {
      return { source, program: parse(source) };
    } catch (error) {
      if (!(error instanceof DSXSyntaxError)) throw error;
    }
  }
  return undefined;
}

/** Closes the blocks that are still open at the end of the file. */
function missingTags(text: string): string {
  const open: string[] = [];
  for (const [, slash, phase] of text.matchAll(/<(\/?)#(compile|server)>/g)) {
    if (slash) open.pop();
    else open.push(`\n</#${phase}>`);
  }
  return open.reverse().join('');
}

/** The line of an offset, and the last one with code before it, since an error is often seen a token late. */
function linesNear(text: string, offset: number): Span[] {
  const lineAt = (position: number): Span => {
    const start = text.slice(0, position).lastIndexOf('\n') + 1;
    return { start, end: start + text.slice(start).search(/[\r\n]|$/) };
  };
  const line = lineAt(offset);
  return [line, lineAt(text.slice(0, line.start).trimEnd().length)];
}

function spansIn(text: string, { start, end }: Span): Span[] {
  const line = text.slice(start, end);
  const offsets = (pattern: RegExp): number[] =>
    [...line.matchAll(pattern)]
      .slice(0, MAX_ATTEMPTS)
      .map((match) => start + match.index + match[0].length);
  const ends = [...offsets(ENDS), end];
  return [...new Set([start, ...offsets(STARTS)])].flatMap((from) =>
    ends.filter((to) => to > from).map((to) => ({ start: from, end: to })),
  );
}
