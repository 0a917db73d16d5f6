import { decodeHTMLStrict } from 'entities/decode';
import type { Binding, Expression } from '../core/expression.ts';
import { freeIdentifiers } from '../core/names.ts';
import type { Span } from '../core/output.ts';
import { parseExpression, parseLet, parseLoop } from '../core/values.ts';

/** A directive, from ESLint's tree. */
export interface Written {
  name: string;
  /** What stands between its quotes or braces. */
  span: Span;
  text: string;
  isQuoted: boolean;
}

/** A name that stands in a directive's quotes, and that the element's own directives do not declare. */
export interface Use extends Span {
  name: string;
}

/** These are evaluated before the element's own names exist. */
const ROLES = ['d:elseif', 'd:case'];

const usesIn = ({ node, span }: Expression): Use[] =>
  freeIdentifiers(node!).map(({ name, start }) => {
    // Entities leave a value with no place of its own.
    const at = span.start === span.end ? span.start : span.start + start - node!.start;
    return { name, start: at, end: at + name.length };
  });

/** The names in a pattern's defaults and types. They are placed at the value. */
const usesInPatterns = ({ patterns = [], names, value }: Binding): Use[] =>
  patterns
    .flatMap(freeIdentifiers)
    .filter(({ name }) => !names.includes(name))
    .map(({ name }) => ({ name, ...value.span }));

/** The order in which an element's directives are evaluated. */
const rank = ({ name }: Written): number =>
  ROLES.includes(name) ? 0 : ({ 'd:for': 1, 'd:let': 2 }[name] ?? 3);

/** The names that an element's directives declare, those that they use in quotes, and the values that cannot see the first. */
export function readNames(directives: Written[]): {
  declared: string[];
  uses: Use[];
  outside: Span[];
} {
  const declared: string[] = [];
  const uses: Use[] = [];
  const outside: Span[] = [];
  function use(found: Use[]): void {
    uses.push(...found.filter(({ name }) => !declared.includes(name)));
  }

  for (const { name, span, text, isQuoted } of directives.toSorted((a, b) => rank(a) - rank(b))) {
    const decoded = isQuoted ? decodeHTMLStrict(text) : text;
    const value = { text: decoded, start: decoded === text ? span.start : undefined };
    if (ROLES.includes(name)) outside.push(span);
    if (name !== 'd:for' && name !== 'd:let') {
      const expression = isQuoted ? parseExpression(value, span.start) : undefined;
      if (expression) use(usesIn(expression.whole));
      continue;
    }
    for (const binding of [
      (name === 'd:for' ? parseLoop : parseLet)(value, span.start) ?? [],
    ].flat()) {
      if (isQuoted) use([...usesIn(binding.value), ...usesInPatterns(binding)]);
      declared.push(...binding.names);
    }
  }
  return { declared, uses, outside };
}
