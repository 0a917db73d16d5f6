import { awaits, getterNames, isPlainPath } from '../core/ast.ts';
import type { AstroRoot, Markup } from '../core/ast.ts';
import { asArgument, asOperand } from '../core/expression.ts';
import type { Target } from '../core/generate.ts';
import { declareHelper, freshNames } from '../core/helper.ts';
import { anchor } from '../core/output.ts';
import type { Output } from '../core/output.ts';
import { partsOf, planAwaits } from '../core/plan.ts';
import type { Child, Plan, PlanOf } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { findArrays } from './arrays.ts';
import type { ArrayKinds } from './arrays.ts';
import { hasProcessedStyle, importsLazily } from './assets.ts';
import { innerSpan } from './elements.ts';
import type { Host } from './host.ts';
import { Layout } from './layout.ts';

export interface RewriteOptions {
  host?: Host;
  /**
   * The module that exports the loop helper. If this is unset, the helper is copied into the file.
   */
  helperFrom?: string;
  /** The helper's name, if the caller imports it at the end of the compiled module. */
  appendedHelper?: string;
  /** Which loops run over arrays, according to TypeScript. */
  arrayKinds?: ArrayKinds | undefined;
  /** The file name that a loop shows in an error at run time. */
  label?: string;
  /**
   * True if the result will replace the user's source. It is then formatted, and has no positions.
   */
  ejects?: boolean;
  /**
   * Set if the text is JSX from an MDX file. It is the name of the helper in that file. Astro's
   * workarounds are then turned off.
   */
  mdxHelper?: string;
}

/** The parts of a target that are the same throughout a file. */
export interface FileTarget extends Omit<Target<Markup>, 'element' | 'unwrap'> {
  items(loop: PlanOf<Markup, 'loop'>, forbidsAsync?: boolean): Output;
  /**
   * Adds a declaration to the frontmatter, once for each `wanted`, and returns the declared name.
   */
  declared(wanted: string, declare: (name: string) => string): string;
  /** Returns the statements that the generated code needs in the frontmatter. */
  statements(): string[];
}

function toComment({ kind, node }: Child<Markup>, source: string): Output {
  if (node.type === 'JSXText') return node;
  if (kind === 'blank') return ' ';
  return node.type === 'AstroComment'
    ? `/*${node.value.replaceAll('*/', '* /')}*/`
    : innerSpan(node, source);
}

export function createFileTarget(
  root: AstroRoot,
  file: SourceFile,
  options: RewriteOptions,
): FileTarget {
  const {
    host = {},
    helperFrom,
    appendedHelper,
    arrayKinds,
    label = file.name,
    ejects,
    mdxHelper,
  } = options;
  const source = file.text;
  const layout = ejects && !mdxHelper ? new Layout(root, file, host) : undefined;
  const arrayKind = ejects ? findArrays(root, source) : undefined;
  const getters = ejects ? getterNames(root) : undefined;
  const mayAwait = source.includes('await');
  const name = freshNames(source);
  const statements = new Map<string, string>();

  function declared(wanted: string, declare: (name: string) => string): string {
    if (!statements.has(wanted)) statements.set(wanted, declare(name(wanted)));
    return name(wanted);
  }

  /**
   * Makes the loop helper available, and returns its name.
   *
   * Astro orders a page's styles by the positions of the imports that lead to them. A file's own
   * `<style>` counts as its last static import, and dynamic imports come after that. If importing
   * the helper would shift either, we copy the helper into the file instead.
   *
   * test/support/styles.ts has sites that need this. Last seen in Astro 7.5.1. The copy can go when
   * an import with no CSS no longer affects the order.
   */
  function provideHelper(): string {
    const isLazy = importsLazily(root, source);
    if (appendedHelper && !isLazy) return appendedHelper;
    const from = isLazy || hasProcessedStyle(root) ? undefined : helperFrom;
    return declared('each', (fresh) => declareHelper(fresh, from));
  }
  let helper = mdxHelper;

  const endsInBracket = (plan: Plan<Markup>): boolean =>
    'node' in plan ? !!layout?.isLong(plan.node) : partsOf(plan).slice(-1).some(endsInBracket);

  return {
    name,
    statements: () => [...statements.values()],
    declared,
    awaits: (plan) => mayAwait && planAwaits(plan, awaits),
    mayRepeat: ({ node }) =>
      node!.type === 'Literal' ||
      (getters ? isPlainPath(node!, getters) : node!.type === 'Identifier'),
    decorate: (plan, write) =>
      layout && plan.type === 'element' ? layout.bracket(plan.node, write()) : write(),

    gap(children, before) {
      const followsBracket =
        before && endsInBracket(before) && children.every(({ kind }) => kind === 'blank');
      return followsBracket ? ' ' : children.map((child) => toComment(child, source));
    },

    items({ item: { value }, empty, offset }, forbidsAsync) {
      const kind = arrayKinds?.get(file.place(offset, '')) ?? arrayKind?.(value.node!);
      if (!empty && kind && kind !== 'other') {
        return [
          value.node!.type === 'AwaitExpression' ? ['(', value.output, ')'] : asOperand(value),
          kind === 'nullable' ? '?' : '',
        ];
      }
      helper ??= provideHelper();
      const place = JSON.stringify(ejects ? '' : file.place(offset, label));
      const more = forbidsAsync ? `, ${place}, false` : ejects ? '' : `, ${place}`;
      return [anchor(`${helper}(`, offset), asArgument(value), anchor(`${more})`, offset)];
    },
  };
}
