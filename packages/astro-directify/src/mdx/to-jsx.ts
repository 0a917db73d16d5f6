import { isDirective } from '../core/scan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { isExpression, spanOf } from './tree.ts';
import type { MdxNode } from './tree.ts';

/**
 * The elements that Astro renders unchanged. It does more work on headings, code blocks and images.
 */
const PLAIN_TAGS =
  /^(a|blockquote|br|code|del|em|hr|li|ol|p|strong|table|tbody|td|th|thead|tr|ul)$/;
const PLAIN_PROPERTIES = /^(href|title|start)$/;

const literal = (text: string): string => `{${JSON.stringify(text)}}`;

function attribute(name: string, text: string): string {
  if (!/["&\r\n]/.test(text)) return ` ${name}="${text}"`;
  // Keep a directive's value in quotes. In braces, it would be a string instead of code.
  return isDirective(name)
    ? ` ${name}="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`
    : ` ${name}=${literal(text)}`;
}

/** Converts a node of the HTML tree to JSX that renders the same. */
export function toJsx(node: MdxNode, file: SourceFile): string {
  if (node.type === 'text') {
    return /[{}<>&\r\n]/.test(node.value!) ? literal(node.value!) : node.value!;
  }
  if (isExpression(node)) return `{${node.value}}`;

  const tag = node.tagName ?? node.name ?? '';
  const properties = Object.entries(node.properties ?? {});
  if (node.type === 'element') {
    const isPlain =
      PLAIN_TAGS.test(tag) && properties.every(([name]) => PLAIN_PROPERTIES.test(name));
    if (!isPlain || /^export\s+const\s+components\b/m.test(file.text)) {
      file.fail(problems.ejectMarkdown(tag), spanOf(node, file).start);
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
  const children = (node.children ?? []).map((child) => toJsx(child, file)).join('');
  return children || !tag ? `<${tag}${attributes}>${children}</${tag}>` : `<${tag}${attributes} />`;
}
