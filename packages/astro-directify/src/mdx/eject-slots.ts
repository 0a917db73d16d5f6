import { findAttribute, outerElements } from '../astro/elements.ts';
import { parseAstro } from '../astro/parse.ts';
import type { Element } from '../core/ast.ts';
import { isDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { has, isBlank, spanOf } from './tree.ts';
import type { MdxNode } from './tree.ts';

const slotOf = (node: MdxNode): unknown =>
  node.attributes?.find(({ name }) => name === 'slot')?.value;

const hasAny = (nodes: MdxNode[], ...names: string[]): boolean =>
  nodes.some((node) => has(node, (name) => names.includes(name)));

const takesSlots = ({ name }: MdxNode): boolean => /^(?!Fragment$)[A-Z]/.test(name ?? '');

/**
 * Throws for a slotted d:for, d:switch or d:wrap in a handwritten expression. Plain MDX would lose
 * its slot.
 */
export function checkSlotInExpression(node: MdxNode, parent: MdxNode, file: SourceFile): void {
  if (!takesSlots(parent)) return;
  const elements = parseAstro(new SourceFile(`{${node.value!}}`, file.name))?.body.flatMap(
    outerElements,
  );
  const losesSlot = (element: Element): boolean =>
    !!findAttribute(element, 'slot') &&
    ['d:for', 'd:switch', 'd:wrap'].some((name) => findAttribute(element, name));
  if (elements?.some(losesSlot)) file.fail(problems.ejectSlots, spanOf(node, file).start);
}

/**
 * Moves the `slot` attribute off a group of a component's children, since plain MDX ignores `slot`
 * inside a loop or on a switch. Returns the attribute for a Fragment around the group, if it needs
 * one, and the nodes without it.
 */
export function takeSlot(
  run: MdxNode[],
  parent: MdxNode,
  file: SourceFile,
  offset: number,
): { slot?: string; nodes: MdxNode[] } {
  const elements = run.filter((node) => has(node, isDirective));
  if (elements.length === 0 || !takesSlots(parent)) {
    return { nodes: run };
  }

  const isWhole =
    !hasAny(elements, 'd:if', 'd:switch') ||
    hasAny(elements, 'd:for', 'd:else') ||
    hasAny(run[0]!.children ?? [], 'd:default');
  const hasBody = parent.children!.some(
    (node) => !isBlank(node) && !has(node, isDirective) && !slotOf(node),
  );
  if (!isWhole && !hasBody) file.warn(problems.emptySlot(parent.name!), offset);

  if (!hasAny(elements.filter(slotOf), 'd:for', 'd:switch', 'd:wrap')) return { nodes: run };
  const name = slotOf(elements[0]!);
  const cases = hasAny(elements, 'd:switch')
    ? elements.flatMap(({ children = [] }) => children)
    : [];
  if (
    typeof name !== 'string' ||
    elements.some((node) => slotOf(node) !== name) ||
    cases.some(slotOf)
  ) {
    return file.fail(problems.ejectSlots, offset);
  }
  const nodes = run.map((node) => ({
    ...node,
    attributes: node.attributes?.filter((attribute) => attribute.name !== 'slot'),
  }));
  return { slot: `slot=${JSON.stringify(name)}`, nodes };
}
