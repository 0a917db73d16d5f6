import { FRONTMATTER, blankOut, findDirective } from '../core/scan.ts';

/** Matches places where a directive is only text: code samples, template literals and comments. */
const PROSE =
  /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(?<fence>`{3,}|~{3,})[^]*?^[ \t>]*\k<fence>|(?<==\{\s*)`[^`]*`|(?<ticks>`+)[^`\n]+\k<ticks>|\{\/\*[^]*?\*\/\}/;
const NAME = /(?<=[\s"'}])(?<name>d:[\w:.-]+)(?=\s*=|\s*\/?>|\s+[\w{][^<>\n]*[=>]|\s*$)/;
const QUOTED = /\s*=\s*(?<quote>["'])(?<quoted>[^]*?)\k<quote>/;
const BRACED =
  /\s*=\s*(?<brace>\{)(?:[\s(]*(?:(?<mark>["'])(?<string>(?:\\.|(?!\k<mark>)[^\\\n])*)\k<mark>|(?<truth>true))[\s)]*\})?/;
const PATTERN = new RegExp(
  `${PROSE.source}|${NAME.source}(?=${QUOTED.source}|${BRACED.source}|)`,
  'gm',
);

/** A directive in the compiled code. `value` is undefined unless it is a literal. */
export interface Compiled {
  name: string;
  value: unknown;
}

export interface Written {
  offset: number;
  /**
   * Only the source shows this. `="a"` and `={"a"}` compile to the same code, and so do `={true}`
   * and an attribute with no value.
   */
  isBraced: boolean;
}

/** Returns a key that is equal for a directive's source and compiled forms, by ignoring escapes. */
function keyOf({ name, value }: Compiled): string {
  if (typeof value !== 'string') return `${name} ${value === true}`;
  return `${name}=${value.replace(/&#?\w+;|\\(u\{\w+\}|u\w{4}|x\w\w|.)|\W/g, '')}`;
}

/**
 * Finds each compiled directive in the MDX source, because the compiled code has no positions.
 * Directives are matched by name and value, and then by order. One that is not found gets the
 * position of the previous one.
 */
export function locateDirectives(directives: Compiled[], source: string): Written[] {
  const places = new Map<string, Written[]>();
  const body = blankOut(source, FRONTMATTER);
  for (const { groups, index } of [...body.matchAll(PATTERN)].reverse()) {
    const { name, quoted, brace, string, truth } = groups!;
    if (!name) continue;
    const key = keyOf({ name, value: quoted ?? string ?? (!brace || !!truth) });
    if (!places.has(key)) places.set(key, []);
    places.get(key)!.push({ offset: index, isBraced: !!brace });
  }
  let offset = 0;
  return directives.map((directive) => {
    const place = places.get(keyOf(directive))?.pop() ?? { offset, isBraced: false };
    offset = place.offset;
    return place;
  });
}

/** Returns the offset of the first directive in Markdown or MDX, ignoring code samples. */
export const findDirectiveInMarkdown = (source: string): number | undefined =>
  findDirective(blankOut(blankOut(source, FRONTMATTER), new RegExp(PROSE, 'gm')));
