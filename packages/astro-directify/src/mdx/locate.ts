/** Fenced and inline code, and comments, where a directive is only text. */
const PROSE = /^[ \t>]*(`{3,}|~{3,})[^]*?^[ \t>]*\1|(?<!=\{)(`+)[^`\n]+\2|\{\/\*[^]*?\*\/\}/;
const DIRECTIVE = /(?<=[\s"'}])(d:[\w:.-]+)(?=\s*=|\s*\/?>|\s+[\w{][^<>\n]*[=>]|\s*$)/;

/**
 * Finds directives in an MDX file, given their names in order. The compiled code has no positions to
 * ask. A name that cannot be found gets the place of the one before it.
 */
export function locateDirectives(names: string[], source: string): number[] {
  const places = new Map<string, number[]>();
  const body = source.replace(/^\ufeff?---\r?\n[^]*?\n---/, (text) => ' '.repeat(text.length));
  for (const { 3: name, index } of body.matchAll(
    new RegExp(`${PROSE.source}|${DIRECTIVE.source}`, 'gm'),
  )) {
    if (name) (places.get(name) ?? places.set(name, []).get(name)!).push(index);
  }
  for (const list of places.values()) list.reverse();
  let last = 0;
  return names.map((name) => (last = places.get(name)?.pop() ?? last));
}
