import type { SourceFile } from '../core/source-file.ts';

/** A node of MDX's HTML tree. */
export interface Hast {
  type: string;
  value?: string;
  name?: string | null;
  tagName?: string;
  properties?: Record<string, unknown>;
  attributes?: { name?: string; value: string | { value: string } | null }[];
  children?: Hast[];
  position?: { start: { offset: number }; end: { offset: number } };
}

/** The Markdown that Astro does nothing more to. It adds to headings, code blocks and images. */
const PLAIN_TAGS =
  /^(a|blockquote|br|code|del|em|hr|li|ol|p|strong|table|tbody|td|th|thead|tr|ul)$/;
const PLAIN_PROPERTIES = /^(href|title|start)$/;

export const offsetOf = (node: Hast): number => node.position?.start.offset ?? 0;

export const has = (node: Hast | undefined, test: (name: string) => boolean): boolean =>
  !!node?.attributes?.some(({ name }) => name !== undefined && test(name));

export const isBlank = ({ type, value }: Hast): boolean =>
  type === 'text' && /^[ \t\r\n]*$/.test(value!);

export const isExpression = ({ type }: Hast): boolean => /^mdx(Flow|Text)Expression$/.test(type);

const literal = (text: string): string => `{${JSON.stringify(text)}}`;

function attribute(name: string, text: string): string {
  if (!/["&\r\n]/.test(text)) return ` ${name}="${text}"`;
  // In braces, a directive's text would be a string, not the code that it is.
  return name.startsWith('d:')
    ? ` ${name}="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`
    : ` ${name}=${literal(text)}`;
}

/** JSX that renders what the node does. `shift` leads from the tree's offsets to the file's. */
export function toJsx(node: Hast, file: SourceFile, shift: number): string {
  if (node.type === 'text')
    return /[{}<>&\r\n]/.test(node.value!) ? literal(node.value!) : node.value!;
  if (isExpression(node)) return `{${node.value}}`;

  const tag = node.tagName ?? node.name ?? '';
  const properties = Object.entries(node.properties ?? {});
  if (node.type === 'element') {
    const isPlain =
      PLAIN_TAGS.test(tag) && properties.every(([name]) => PLAIN_PROPERTIES.test(name));
    if (!isPlain || /^export\s+const\s+components\b/m.test(file.text)) {
      const problem = `plain MDX cannot keep this Markdown (<${tag}>) under a condition or in a loop.`;
      file.fail(
        'CANNOT_EJECT',
        `${problem} Move it to an .mdx file of its own, and render that here.`,
        offsetOf(node) + shift,
      );
    }
  }
  const attributes = [
    ...properties.map(([name, value]) => attribute(name, String(value))),
    ...(node.attributes ?? []).map(({ name, value }) => {
      if (name === undefined) return ` {${value as string}}`;
      if (value === null) return ` ${name}`;
      return typeof value === 'string' ? attribute(name, value) : ` ${name}={${value.value}}`;
    }),
  ].join('');
  const children = (node.children ?? []).map((child) => toJsx(child, file, shift)).join('');
  return children || !tag ? `<${tag}${attributes}>${children}</${tag}>` : `<${tag}${attributes} />`;
}
