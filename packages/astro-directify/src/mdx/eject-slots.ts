import { isDirective } from '../core/directives.ts';
import type { SourceFile } from '../core/source-file.ts';
import { has, isBlank } from './to-jsx.ts';
import type { Hast } from './to-jsx.ts';

const slotOf = (node: Hast): unknown => node.attributes?.find(({ name }) => name === 'slot')?.value;

const hasAny = (nodes: Hast[], ...names: string[]): boolean =>
  nodes.some((node) => has(node, (name) => names.includes(name)));

/**
 * Readies a run of a component's children for plain MDX, which has no `slot` inside a loop or on a
 * switch. Gives the attribute for a Fragment around the run, if it needs one, and the run without it.
 */
export function takeSlot(
  run: Hast[],
  parent: Hast,
  file: SourceFile,
  offset: number,
): { slot?: string; nodes: Hast[] } {
  const elements = run.filter((node) => has(node, isDirective));
  if (elements.length === 0 || !/^(?!Fragment$)[A-Z]/.test(parent.name ?? ''))
    return { nodes: run };

  const isWhole =
    hasAny(elements, 'd:for', 'd:else') || hasAny(run[0]!.children ?? [], 'd:default');
  const hasBody = parent.children!.some(
    (node) => !isBlank(node) && !has(node, isDirective) && !slotOf(node),
  );
  if (!isWhole && !hasBody) {
    const problem = `in plain MDX, <${parent.name}> gets an empty slot when no branch here is taken, and shows no fallback for it.`;
    file.warn('EMPTY_SLOT', problem, offset);
  }

  if (!hasAny(elements.filter(slotOf), 'd:for', 'd:switch')) return { nodes: run };
  const name = slotOf(elements[0]!);
  const cases = hasAny(elements, 'd:switch')
    ? elements.flatMap(({ children = [] }) => children)
    : [];
  if (
    typeof name !== 'string' ||
    elements.some((node) => slotOf(node) !== name) ||
    cases.some(slotOf)
  ) {
    const problem =
      'plain MDX cannot send this to its slots. Give each slot a <Fragment slot> of its own.';
    return file.fail('CANNOT_EJECT', problem, offset);
  }
  const nodes = run.map((node) => ({
    ...node,
    attributes: node.attributes?.filter((attribute) => attribute.name !== 'slot'),
  }));
  return { slot: `slot=${JSON.stringify(name)}`, nodes };
}
