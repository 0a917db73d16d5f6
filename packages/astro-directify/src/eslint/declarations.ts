import { decodeHTMLStrict } from 'entities/decode';
import type { Binding, Expression } from '../core/expression.ts';
import { assignedNames, freeIdentifiers } from '../core/names.ts';
import type { Span } from '../core/output.ts';
import { parseExpression, parseLet, parseLoop } from '../core/values.ts';

/** A directive, from ESLint's tree. */
export interface Written {
  name: string;
  /** The range between its quotes or braces. */
  span: Span;
  text: string;
  isQuoted: boolean;
}

/** A use of an outer variable inside a directive's quoted value. */
export interface Use extends Span {
  name: string;
  isWrite?: boolean;
}

/** These are evaluated before the element's d:for and d:let declare their variables. */
const ROLES = ['d:elseif', 'd:case'];

function usesIn({ node, span }: Expression): Use[] {
  const assigned = assignedNames(node!);
  return freeIdentifiers(node!).map(({ name, start }) => {
    // A value with HTML entities has no exact positions, so use the start of the value.
    const at = span.start === span.end ? span.start : span.start + start - node!.start;
    return { name, start: at, end: at + name.length, isWrite: assigned.has(name) };
  });
}

/**
 * Returns the variables used in a pattern's defaults and types, positioned at the binding's value.
 */
const usesInPatterns = ({ patterns = [], names, value }: Binding): Use[] =>
  patterns
    .flatMap(freeIdentifiers)
    .filter(({ name }) => !names.includes(name))
    .map(({ name }) => ({ name, ...value.span }));

/** The order in which an element's directives are evaluated. */
const rank = ({ name }: Written): number =>
  ROLES.includes(name) ? 0 : ({ 'd:for': 1, 'd:let': 2 }[name] ?? 3);

/** A name that a directive declares. */
export interface Declared {
  name: string;
  /** The values on the same element that are evaluated earlier, and so cannot use this variable. */
  outside: Span[];
}

/**
 * Returns the variables that an element's directives declare, and those that they use in quotes.
 */
export function readNames(directives: Written[]): { declared: Declared[]; uses: Use[] } {
  const declared: Declared[] = [];
  const uses: Use[] = [];
  const evaluated: Span[] = [];
  function use(found: Use[]): void {
    uses.push(...found.filter(({ name }) => !declared.some((each) => each.name === name)));
  }

  for (const { name, span, text, isQuoted } of directives.toSorted((a, b) => rank(a) - rank(b))) {
    const decoded = isQuoted ? decodeHTMLStrict(text) : text;
    const value = { text: decoded, start: decoded === text ? span.start : undefined };
    if (ROLES.includes(name)) evaluated.push(span);
    if (name !== 'd:for' && name !== 'd:let') {
      const expression = isQuoted ? parseExpression(value, span.start) : undefined;
      if (expression) use(usesIn(expression.whole));
      continue;
    }
    const bindings = (name === 'd:for' ? parseLoop : parseLet)(value, span.start) ?? [];
    for (const binding of [bindings].flat()) {
      // ESLint already sees the variables in a value in braces. We add them only if the value is
      // quoted, or if we had to move parentheses to parse it.
      const { start, end } = binding.value.span;
      if (isQuoted || start === end) use([...usesIn(binding.value), ...usesInPatterns(binding)]);
      evaluated.push(binding.value.span);
      for (const each of binding.names) declared.push({ name: each, outside: [...evaluated] });
    }
  }
  return { declared, uses };
}
