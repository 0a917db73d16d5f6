import { closest, distance } from 'fastest-levenshtein';
import { problems } from '../messages.ts';
import type { Binding, Expression } from './expression.ts';
import { NAMES } from './scan.ts';
import type { Node } from './ast.ts';
import type { SourceFile } from './source-file.ts';
import { parseExpression, parseLet, parseLoop } from './values.ts';
import type { Value } from './values.ts';

type Name = (typeof NAMES)[number];

/**
 * A role makes an element a branch of a chain, a switch or a loop. An element can have only one.
 */
const ROLES: Name[] = ['elseif', 'else', 'empty', 'case', 'default'];

const SYNONYMS = new Map([
  ['elif', 'elseif'],
  ['each', 'for'],
  ['foreach', 'for'],
  ['show', 'if'],
  ['when', 'case'],
  ['const', 'let'],
]);

/** The largest edit distance at which we suggest a directive for a typo. */
const MAX_EDITS = 2;

/** Each binding adds a level of nesting to the result, and deep nesting overflows compilers. */
const MAX_BINDINGS = 100;

/** A `d:` attribute, in a form that is the same for Astro and MDX. */
export interface Attribute {
  name: string;
  offset: number;
  value?: Value | undefined;
}

interface Placed {
  offset: number;
}

export interface Directives {
  if?: Placed & Expression;
  elseif?: Placed & Expression;
  else?: Placed;
  for?: Placed & Binding;
  empty?: Placed;
  switch?: Placed & Expression;
  case?: Placed & { values: Expression[] };
  default?: Placed;
  let?: Placed & { bindings: Binding[] };
  wrap?: Placed & Expression;
}

function suggest(typed: string): string | undefined {
  const word = typed.toLowerCase().replace(/[^a-z]/g, '');
  const nearest = closest(word, NAMES);
  const isNear = distance(word, nearest) <= Math.min(MAX_EDITS, word.length / 2);
  const letters = (text: string): string => [...text].sort().join('');
  const shuffled = NAMES.find((name) => letters(name) === letters(word));
  return SYNONYMS.get(word) ?? shuffled ?? (isNear ? nearest : undefined);
}

const joinsLiteralWithOr = (node: Node | undefined): boolean =>
  node?.type === 'LogicalExpression' &&
  node.operator === '||' &&
  (node.left.type === 'Literal' || joinsLiteralWithOr(node.left));

function readValue(name: Name, { offset, value }: Attribute, file: SourceFile): object {
  if (name === 'else' || name === 'empty' || name === 'default') {
    return value?.text ? file.fail(problems.unwantedValue(name), offset) : {};
  }
  if (name === 'for') {
    return (
      (value && parseLoop(value, offset)) ??
      file.fail(problems.malformedLoop(value?.text ?? ''), offset)
    );
  }
  if (name === 'let') {
    const bindings = (value && parseLet(value, offset)) ?? file.fail(problems.malformedLet, offset);
    return bindings.length > MAX_BINDINGS
      ? file.fail(problems.tooManyNames(MAX_BINDINGS), offset)
      : { bindings };
  }
  const { whole, parts } =
    (value && parseExpression(value, offset)) ?? file.fail(problems.needsExpression(name), offset);
  const values = name === 'case' ? parts : [whole];
  const has = (type: string): boolean => values.some(({ node }) => node?.type === type);
  if (has('ObjectExpression')) file.fail(problems.objectValue(name), offset);
  if (name !== 'case') return whole;
  if (has('ArrayExpression')) file.warn(problems.arrayCase, offset);
  if (values.some(({ node }) => joinsLiteralWithOr(node))) file.warn(problems.orCase, offset);
  return { values };
}

/** Parses one element's directives. Throws if one is invalid, or if two of them conflict. */
export function readDirectives(attributes: Attribute[], file: SourceFile): Directives {
  const directives: Partial<Record<Name, Placed>> = {};
  let role: Name | undefined;

  for (const attribute of attributes) {
    const { offset } = attribute;
    const name = attribute.name.slice('d:'.length) as Name;
    if (!NAMES.includes(name)) {
      file.fail(problems.unknownDirective(name, suggest(name), NAMES), offset);
    }
    if (directives[name]) file.fail(problems.twice(name), offset);
    if (ROLES.includes(name)) {
      if (role) file.fail(problems.twoRoles(role, name), offset);
      role = name;
    }
    directives[name] = { ...readValue(name, attribute, file), offset };
  }
  // With d:for, a d:if filters the items and does not start a chain, so a role is allowed.
  if (role && directives.if && !directives.for) {
    file.fail(problems.roleWithIf(role), Math.max(directives.if.offset, directives[role]!.offset));
  }
  if (directives.wrap && directives.switch) {
    file.fail(problems.wrapWithSwitch, directives.wrap.offset);
  }
  return directives as Directives;
}
