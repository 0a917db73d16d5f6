import { parseExpression, parseLoop } from './expression.ts';
import type { Expression, Loop, Text } from './expression.ts';
import type { SourceFile } from './source-file.ts';

const NAMES = ['if', 'elseif', 'else', 'for', 'empty', 'switch', 'case', 'default'] as const;
type Name = (typeof NAMES)[number];

/** An element's place in a chain, a switch or a loop. It can have only one. */
const ROLES: Name[] = ['elseif', 'else', 'empty', 'case', 'default'];
const BARE: Name[] = ['else', 'empty', 'default'];
const SYNONYMS = new Map([
  ['elif', 'elseif'],
  ['each', 'for'],
  ['foreach', 'for'],
  ['show', 'if'],
  ['when', 'case'],
]);

/** A `d:` attribute, as any syntax gives it. */
export interface Attribute {
  name: string;
  offset: number;
  /** The value as text, if it has one. */
  text?: Text | undefined;
  /** The value, if it was in braces and so is parsed already. */
  expression?: Expression | undefined;
}

export type Directives = {
  [N in Name]?: { offset: number } & (N extends 'for'
    ? Loop
    : N extends 'else' | 'empty' | 'default'
      ? unknown
      : Expression);
};

export const isDirective = (name: unknown): boolean =>
  typeof name === 'string' && name.startsWith('d:');

/** A quick test that spares nearly every file without a directive from being parsed. */
export const mayHaveDirective = (source: string): boolean => /[\s"'`}]d:[a-z]/i.test(source);

export const knownDirective = new RegExp(`[\\s"'\`}]d:(?:${NAMES.join('|')})[\\s=/>]`);

function suggest(typed: string): string {
  const word = typed
    .toLowerCase()
    .replace(/[^a-z]/g, '')
    .slice(0, 30);
  const missing = (from: string, other: string): number =>
    [...other].reduce((rest, letter) => rest.replace(letter, ''), from).length;
  const distance = (name: string): number => missing(word, name) + missing(name, word);
  const nearest =
    SYNONYMS.get(word) ??
    NAMES.toSorted((a, b) => distance(a) - distance(b)).find((name) => distance(name) <= 2);
  return nearest ? `Did you mean d:${nearest}?` : `The directives are d:${NAMES.join(', d:')}.`;
}

function readValue(name: Name, { offset, text, expression }: Attribute, file: SourceFile): object {
  const refuse = (problem: string): never =>
    file.fail('MALFORMED_DIRECTIVE', `d:${name} ${problem}`, offset);
  if (BARE.includes(name)) {
    return expression || text?.text
      ? refuse(`takes no value.${name === 'else' ? ' Did you mean d:elseif?' : ''}`)
      : {};
  }
  if (name === 'for') {
    return (
      (text && parseLoop(text, offset)) ??
      refuse('must read "item in items" or "(item, index) in items", in quotes and with no braces.')
    );
  }
  const value = expression ?? (text && parseExpression(text, offset));
  if (!value) return refuse(`needs an expression, as in d:${name}={value}.`);
  return value.node.type === 'ObjectExpression'
    ? refuse(
        'is given a new object, which is always true and equals nothing. Use braces or quotes, not both.',
      )
    : value;
}

/** Checks one element's directives, alone and beside each other. */
export function readDirectives(attributes: Attribute[], file: SourceFile): Directives {
  const directives: Record<string, { offset: number }> = {};
  const conflict = (problem: string, offset: number): never =>
    file.fail('CONFLICTING_DIRECTIVES', problem, offset);
  let role: Name | undefined;

  for (const attribute of attributes) {
    const { offset } = attribute;
    const name = attribute.name.slice(2) as Name;
    if (!NAMES.includes(name))
      file.fail(
        'UNKNOWN_DIRECTIVE',
        `${attribute.name} is not a directive. ${suggest(name)}`,
        offset,
      );
    if (directives[name]) conflict(`d:${name} stands twice on one element.`, offset);
    if (ROLES.includes(name)) {
      if (role) conflict(`d:${role} and d:${name} cannot stand on one element.`, offset);
      role = name;
    }
    directives[name] = { ...readValue(name, attribute, file), offset };
  }
  // Beside d:for, d:if tests each item, which conflicts with nothing.
  if (role && directives.if && !directives.for) {
    const offset = Math.max(directives.if.offset, directives[role]!.offset);
    conflict(
      `d:${role} and d:if cannot stand on one element. Put one on a <Fragment> around it.`,
      offset,
    );
  }
  return directives as Directives;
}
