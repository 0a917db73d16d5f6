/**
 * Returns JSX text as it renders: white space around line breaks is trimmed, and the lines are
 * joined by one space.
 */
export function renderedText(value: string, raw: string): string {
  const lines = value.split(/\r\n?|\n/);
  const rawLines = raw.split(/\r\n?|\n/);
  // White space that is written as an entity stays, so the raw text says how much to trim.
  if (rawLines.length !== lines.length && rawLines.length === 1) return value;
  const written = rawLines.length === lines.length ? rawLines : lines;
  return lines
    .map((line, index) => {
      const text = written[index]!;
      let start = 0;
      let end = 0;
      while (index > 0 && isBlank(text[start])) start++;
      while (index < lines.length - 1 && isBlank(text[text.length - 1 - end])) end++;
      return line.slice(start, Math.max(start, line.length - end));
    })
    .filter((line) => line !== '')
    .join(' ');
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}
