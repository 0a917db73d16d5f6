import { parseExpressionAt } from 'acorn';
import { TypeScriptParser } from '../phases/2-parse/acorn/internals.ts';
import type { DSXNode, NodeOf } from '../syntax/ast.ts';
import { field } from '../syntax/nodes.ts';

// A node has both a value and its original text, and an edit changes only one of them. The original
// text is printed only if it still parses to the value.

const OPTIONS = { ecmaVersion: 'latest', locations: true } as const;

function reparse<Node>(code: string, parse: (code: string) => unknown): Node | undefined {
  try {
    return parse(code) as Node;
  } catch {
    return undefined;
  }
}

const plain = (code: string): unknown => parseExpressionAt(code, 0, OPTIONS);

function markup(code: string): DSXNode | undefined {
  return field(
    field<DSXNode[]>(new TypeScriptParser(OPTIONS, code).parse(), 'body')[0]!,
    'expression',
  );
}

export function isRawCurrent(node: NodeOf<'Literal'>): boolean {
  if (node.raw === undefined) return false;
  if ('regex' in node && node.regex) {
    return node.raw === `/${node.regex.pattern}/${node.regex.flags}`;
  }
  return Object.is(reparse<NodeOf<'Literal'>>(node.raw, plain)?.value, node.value);
}

function escapeMarkup(text: string, special: RegExp): string {
  const names: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };
  return text.replace(
    special,
    (character) => `&${names[character] ?? `#${character.charCodeAt(0)}`};`,
  );
}

export function childText({ raw, value }: NodeOf<'JSXText'>): string {
  if (raw === value && !/[&<>{}]/.test(raw)) return raw;
  const [read] =
    raw === undefined
      ? []
      : (reparse<NodeOf<'JSXFragment'>>(`<>${raw}</>`, markup)?.children ?? []);
  return read?.type === 'JSXText' && read.value === value && read.raw === raw
    ? raw
    : escapeMarkup(value, /[&<>{}\r]/g);
}

export function attributeText({ raw, value }: NodeOf<'Literal'>): string {
  const element =
    raw === undefined ? undefined : reparse<NodeOf<'JSXElement'>>(`<a a=${raw} />`, markup);
  const read = element && field<NodeOf<'Literal'>>(element.openingElement.attributes[0]!, 'value');
  return read && read.value === value ? raw! : `"${escapeMarkup(String(value), /[&"]/g)}"`;
}

export function templateText({ raw, cooked }: { raw?: string; cooked?: string | null }): string {
  if (cooked == null) return raw ?? '';
  const read =
    raw === undefined ? undefined : reparse<NodeOf<'TemplateLiteral'>>(`\`${raw}\``, plain);
  return read?.quasis[0]!.value.cooked === cooked
    ? raw!
    : cooked.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\r', '\\r');
}
