import { FRONTMATTER, blankOut, findDirective } from '../core/scan.ts';

/** Fenced and inline code, template literals in attributes, and comments, where a directive is only text. */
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

/** A directive as the compiled code has it. `value` is undefined unless it is a literal. */
export interface Compiled {
  name: string;
  value: unknown;
}

export interface Written {
  offset: number;
  /** The compiled code gives `"a"` for both ="a" and ={"a"}, and `true` for both ={true} and no value. */
  isBraced: boolean;
}

/** What is the same in a directive as written and as compiled, whatever its entities and escapes. */
function keyOf({ name, value }: Compiled): string {
  if (typeof value !== 'string') return `${name} ${value === true}`;
  return `${name}=${value.replace(/&#?\w+;|\\(u\{\w+\}|u\w{4}|x\w\w|.)|\W/g, '')}`;
}

/**
 * Finds directives in an MDX file, by name and value and then in order. The compiled code has no
 * positions to ask. One that cannot be found gets the place of the one before it.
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

/** The offset of the first directive in a Markdown or MDX file that is not in a code sample. */
export const findDirectiveInMarkdown = (source: string): number | undefined =>
  findDirective(blankOut(blankOut(source, FRONTMATTER), new RegExp(PROSE, 'gm')));
