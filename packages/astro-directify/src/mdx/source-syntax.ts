import { readDirectives } from '../core/directives.ts';
import type { Attribute } from '../core/directives.ts';
import type { Child, Syntax } from '../core/plan.ts';
import { isDirective } from '../core/scan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { has, isBlank, isComment, spanOf } from './tree.ts';
import type { MdxNode } from './tree.ts';

/** Reads directives from the tree of an MDX file's source. */
export function sourceSyntax(file: SourceFile): Syntax<MdxNode> {
  function toChild(node: MdxNode): Child<MdxNode> {
    const { start } = spanOf(node, file);
    const attributes = (node.attributes ?? []).flatMap(({ name, value }): Attribute[] => {
      if (!isDirective(name)) return [];
      const text = typeof value === 'string' ? value : value?.value;
      // Attributes have no positions of their own.
      return [
        {
          name,
          offset: file.text.indexOf(name, start),
          value: text === undefined ? undefined : { text },
        },
      ];
    });
    const kind = isBlank(node) ? 'blank' : isComment(node) ? 'comment' : 'content';
    return { kind, node, directives: readDirectives(attributes, file) };
  }
  return {
    file,
    childrenOf: ({ children = [] }) => children.map(toChild),
    offsetOf: (node) => spanOf(node, file).start,
    tagOf: ({ name }) => name ?? undefined,
    attributesOf: ({ attributes = [] }) =>
      attributes.map(({ name }) => name ?? 'a spread').filter((name) => !isDirective(name)),
    hasSlottedChild: ({ children = [] }) =>
      children.some((child) => has(child, (name) => name === 'slot')),
  };
}
