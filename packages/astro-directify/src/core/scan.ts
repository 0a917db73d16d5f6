// Looks for directives in text that has not been parsed, or cannot be.

export const NAMES = [
  'if',
  'elseif',
  'else',
  'for',
  'empty',
  'switch',
  'case',
  'default',
  'let',
  'wrap',
] as const;

/** The directives that join an element to the sibling before it. */
export const FOLLOWERS = ['d:elseif', 'd:else', 'd:empty'];

/** Matches each `in` or `of` that could separate a loop's variables from its source. */
export const LOOP_KEYWORD = /(?<=[\s)\]}])(?:in|of)(?![\w$])/g;

export const isDirective = (name: string | undefined): name is `d:${string}` =>
  name?.startsWith('d:') ?? false;

/** A quick test that lets us skip parsing nearly every file that has no directive. */
export const mayHaveDirective = (text: string): boolean => /[\s"'`}]d:[a-z]/i.test(text);

/** Replaces each match with spaces, so that offsets do not change. */
export const blankOut = (text: string, pattern: RegExp): string =>
  text.replace(pattern, (match) => ' '.repeat(match.length));

export const FRONTMATTER = /^\ufeff?\s*---\r?\n(?:[^]*?\n)?---/;

const TAG_PART = new RegExp(
  `=\\s*(["'])|[{}>]|(?<=[\\s"'\`}])d:(?:${NAMES.join('|')})(?=[\\s=/>])`,
  'g',
);

function endOf(text: string, closing: string, from: number): number {
  const index = text.indexOf(closing, from);
  return index < 0 ? text.length : index + closing.length;
}

/** Scans a tag's attributes, and stops at the first directive or at the end of the tag. */
function scanTag(text: string, from: number): { offset: number; isDirective: boolean } {
  const parts = new RegExp(TAG_PART);
  parts.lastIndex = from;
  let braces = 0;
  for (let match = parts.exec(text); match; match = parts.exec(text)) {
    const [part, quote] = match;
    if (isDirective(part)) return { offset: match.index, isDirective: true };
    if (match[0] === '{') braces++;
    else if (match[0] === '}') braces--;
    else if (braces > 0) continue;
    else if (quote) parts.lastIndex = endOf(text, quote, parts.lastIndex);
    else return { offset: parts.lastIndex, isDirective: false };
  }
  return { offset: text.length, isDirective: false };
}

/**
 * Returns the offset of the first directive in a tag. It skips the frontmatter, text, comments,
 * scripts and styles.
 */
export function findDirective(source: string): number | undefined {
  const text = blankOut(source, FRONTMATTER);
  const openings = /<!--|<([a-z][^\s/>]*)/gi;
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const [, tag] = match;
    if (!tag) {
      openings.lastIndex = endOf(text, '-->', match.index);
      continue;
    }
    const { offset, isDirective } = scanTag(text, openings.lastIndex);
    if (isDirective) return offset;
    const isRaw = /^(script|style)$/.test(tag) && !text.endsWith('/>', offset);
    openings.lastIndex = isRaw ? endOf(text, `</${tag}`, offset) : offset;
  }
  return undefined;
}
