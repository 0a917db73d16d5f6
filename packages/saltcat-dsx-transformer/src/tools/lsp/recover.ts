import { DSXSyntaxError } from '../../errors.ts';
import { parse } from '../../phases/2-parse/parse.ts';
import type { Program, Span } from '../../syntax/ast.ts';
import { Source } from '../../text/source.ts';

/** A dot with no name after it yet. */
const DANGLING_DOT = /(?<!\.)\??\.(?=[ \t]*(?:[)\]};,<\r\n]|$))/g;
/**
 * Half-typed code is assumed to start after a match of `STARTS`, and to end before a match of
 * `ENDS`.
 */
const STARTS = /[{([;,>=]\s*|#(?:compile|server)\s+|(?=<)|\s+/g;
const ENDS = /(?=[})\];,<>]|\/>)/g;

const MAX_ATTEMPTS = 200;
/**
 * The total number of characters to parse over all attempts, so that a keystroke in a long file
 * stays quick.
 */
const BUDGET = 2_000_000;

export interface Parsed {
  source: Source;
  program: Program;
}

/**
 * Parses a file that is being typed. The parser stops at an error, so the half-typed code is
 * replaced with filler of the same length. The tree's offsets then match the real text. The shadow
 * is copied from the real text, and TypeScript's own parser tolerates the half-typed part.
 * `suspects` are offsets that may be near the syntax error.
 */
export function recover({ text, filename }: Source, suspects: number[]): Parsed | undefined {
  // Replace `user.` with `user!`, which has the same length and is a complete expression.
  const base = text.replace(DANGLING_DOT, (dot) => '!'.repeat(dot.length)) + missingTags(text);
  const lines = suspects.flatMap((offset) => linesNear(base, offset));
  const spans = [...new Map(lines.map((line) => [line.start, line])).values()]
    .flatMap((line) => spansIn(base, line))
    .sort((a, b) => a.end - a.start - (b.end - b.start));
  // Try the shortest spans first, as they are the most likely. Whole lines are the last resort.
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

/**
 * Returns the line at an offset, and the last non-blank line before it. The parser often notices an
 * error one token late.
 */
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
