import { isPlainPath, walk } from '../core/ast.ts';
import type { Node } from '../core/ast.ts';
import { isDirective } from '../core/directives.ts';
import { generate } from '../core/generate.ts';
import type { Target } from '../core/generate.ts';
import { declareHelper, freshName } from '../core/helper.ts';
import { insert, replace, splice } from '../core/output.ts';
import type { Edit, Output } from '../core/output.ts';
import { planChildren } from '../core/plan.ts';
import type { Child, Syntax, Unit } from '../core/plan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { findTrappedStyles, refuseConditionalScripts } from './assets.ts';
import {
  astroSyntax,
  attributesOf,
  innerSpan,
  isComponent,
  isElement,
  nameOf,
  isCustomElement,
  toChild,
  withLeadingSpace,
} from './elements.ts';
import { addToFrontmatter } from './frontmatter.ts';
import { refuseDirectivesInMath } from './math.ts';
import { MAX_DEPTH, failTooDeep, parseAstro } from './parse.ts';
import { slotRenderer } from './slots.ts';
import {
  isVerbatim,
  keepSpaceAfterExpression,
  keepSpaceAtTop,
  keepSpaceInExpression,
} from './spaces.ts';

export interface RewriteOptions {
  /** The module that exports the loop helper. Without one, the file gets its own copy. */
  helperFrom?: string;
  /** The helper's name, where the caller declares it. */
  helperName?: string;
  /** Names the file in a loop's error at run time. False leaves the place out. */
  label?: string | false;
  /** `types` is only to be type-checked, and `jsx` is for MDX: neither needs Astro's traps mended. */
  dialect?: 'astro' | 'types' | 'jsx';
  /** Lets a switch on `a.b` read it in each comparison, so that TypeScript narrows `a`. */
  narrows?: boolean;
  /** Whether the compiler drops blanks inside expressions, if that is known. */
  trimsBlanks?: boolean | undefined;
  /** Whether the compiler numbers scripts backwards, as Astro 5's does by default. */
  reversesScripts?: boolean;
}

/** What happens to an element's `slot` attribute. */
type SlotMode = 'keep' | 'drop' | 'spread';

const slotModeIn = (parent?: Node): SlotMode =>
  parent && isCustomElement(parent) ? 'spread' : 'keep';

/** Not `push(...more)`, which has a limit, nor `flat`, which is slow. */
function append(edits: Edit[], more: Edit[]): void {
  for (const edit of more) edits.push(edit);
}

class Rewriter {
  readonly statements = new Map<string, string>();
  readonly #file: SourceFile;
  readonly #options: RewriteOptions;
  readonly #syntax: Syntax;
  readonly #mends: boolean;
  readonly #mayAwait: boolean;
  readonly #trapped: Map<Node, Node[]>;
  readonly #moved: Set<Node>;
  readonly #names = new Map<string, string>();
  #depth = 0;
  /** How many generated expressions enclose the node at hand. */
  #wrapped = 0;
  #verbatim = 0;

  constructor(root: Node, file: SourceFile, options: RewriteOptions) {
    this.#file = file;
    this.#options = options;
    this.#syntax = astroSyntax(file);
    this.#mends = (options.dialect ?? 'astro') === 'astro';
    this.#mayAwait = file.text.includes('await');
    this.#trapped = this.#mends ? findTrappedStyles(root, file) : new Map();
    this.#moved = new Set([...this.#trapped.values()].flat());
  }

  #name(wanted: string): string {
    if (!this.#names.has(wanted)) this.#names.set(wanted, freshName(this.#file.text, wanted));
    return this.#names.get(wanted)!;
  }

  #target(slot: SlotMode): Target {
    const { helperFrom, helperName, label = this.#file.name, narrows } = this.#options;
    return {
      element: (node) => {
        this.#wrapped++;
        const output = splice(node, this.#element(node, slot));
        this.#wrapped--;
        return output;
      },
      gap: (children) => children.map((child) => this.#gap(child)),
      helper: (offset) => {
        const name = helperName ?? this.#name('each');
        if (!helperName && !this.statements.has(name))
          this.statements.set(name, declareHelper(name, helperFrom));
        return {
          name,
          place: label
            ? `d:for at ${label}${this.#file.place(offset).slice(this.#file.name.length)}`
            : undefined,
        };
      },
      mayAwait: this.#mayAwait,
      valueName: () => this.#name('value'),
      mayRepeat: (subject) =>
        narrows ? isPlainPath(subject, this.#file.text) : subject.type === 'Identifier',
    };
  }

  #gap({ kind, node }: Child): Output {
    if (node.type === 'JSXText') return node;
    if (kind === 'blank') return ' ';
    if (node.type === 'AstroComment')
      return `/*${(node.value as string).replaceAll('*/', '* /')}*/`;
    return innerSpan(node, this.#file.text);
  }

  #attribute(attribute: Node, slot: SlotMode): Edit[] {
    const source = this.#file.text;
    const name = nameOf(attribute);
    const value = attribute.value as Node | null | undefined;
    if (isDirective(name) || (name === 'slot' && slot === 'drop'))
      return [replace(withLeadingSpace(attribute, source), '')];
    if (value && this.#wrapped && this.#mends) {
      const inner = innerSpan(value, source);
      const code =
        value.type === 'Literal' ? JSON.stringify(source.slice(inner.start, inner.end)) : inner;
      // Astro 5 and 6 escape a quoted `set:html`.
      if (name === 'set:html' && value.type === 'Literal')
        return [replace(value, ['{', code, '}'])];
      // In an expression, Astro 5 takes a custom element's slot for one of its own.
      if (name === 'slot' && slot === 'spread')
        return [replace(attribute, ['{...{ slot: ', code, ' }}'])];
    }
    return this.#script(attribute);
  }

  #element(node: Node, slot: SlotMode = 'keep'): Edit[] {
    if (this.#moved.has(node)) return [replace(node, '')];
    if (++this.#depth > MAX_DEPTH) failTooDeep(this.#file, node.start);
    const verbatim = isVerbatim(node) ? 1 : 0;
    this.#verbatim += verbatim;
    const edits = this.children(node.children, node);
    for (const attribute of attributesOf(node)) append(edits, this.#attribute(attribute, slot));
    this.#verbatim -= verbatim;
    this.#depth--;
    return edits;
  }

  /** Edits for the markup inside JavaScript. */
  #script(root: Node): Edit[] {
    if (!this.#file.text.slice(root.start, root.end).includes('<')) return [];
    const edits: Edit[][] = [];
    walk(root, (node) => {
      if (!isElement(node)) return node.type !== 'AstroScript';
      const [unit] = planChildren([toChild(node, this.#file)], this.#syntax);
      if (unit) edits.push([replace(node, ['(', generate(unit.plan, this.#target('keep')), ')'])]);
      else {
        const inner = this.#element(node);
        // Astro lets siblings stand bare in an expression, but only while they are all elements.
        const isBare =
          node.openingFragment && node.openingFragment.start === node.openingFragment.end;
        edits.push(
          isBare && inner.length > 0
            ? [replace(node, ['<Fragment>', splice(node, inner), '</Fragment>'])]
            : inner,
        );
      }
      return false;
    });
    return edits.flat();
  }

  children(nodes: Node[], parent?: Node): Edit[] {
    const children = nodes.map((node) => toChild(node, this.#file));
    const units = planChildren(children, this.#syntax);
    const render = units.length > 0 ? this.#unitRenderer(children, units, parent) : undefined;
    const edits: Edit[] = [];
    for (let index = 0, next = 0; index < nodes.length; index++) {
      const node = nodes[index]!;
      const unit = units[next];
      if (node === unit?.first) {
        const { end } = unit.last;
        edits.push(replace({ start: node.start, end }, render!(unit)));
        for (; ; index++) {
          const styles = this.#trapped.get(nodes[index]!);
          if (styles) edits.push(insert(end, styles));
          if (nodes[index] === unit.last) break;
        }
        next++;
      } else if (isElement(node)) append(edits, this.#element(node, slotModeIn(parent)));
      else if (node.type !== 'JSXText') append(edits, this.#script(node));
      else if (this.#mends && children[index]!.kind === 'blank') {
        const before = units[next - 1];
        const followsExpression =
          !!before && before.last === nodes[index - 1] && before.plan.type !== 'element';
        append(edits, this.#blank(children, index, parent, followsExpression));
      }
    }
    return edits;
  }

  #blank(
    children: Child[],
    index: number,
    parent: Node | undefined,
    followsExpression: boolean,
  ): Edit[] {
    const source = this.#file.text;
    const { trimsBlanks } = this.#options;
    if (!parent)
      return followsExpression ? keepSpaceAtTop(children, index, source, trimsBlanks) : [];
    const mayBeTrimmed = this.#wrapped > 0 && this.#verbatim === 0;
    const kept = mayBeTrimmed
      ? keepSpaceInExpression(children, index, parent, source, trimsBlanks)
      : [];
    const isDropped = followsExpression && (isComponent(parent) || isCustomElement(parent));
    return kept.length === 0 && isDropped
      ? keepSpaceAfterExpression(children, index, source)
      : kept;
  }

  #unitRenderer(children: Child[], units: Unit[], parent?: Node): (unit: Unit) => Output {
    const file = this.#file;
    const target = this.#target(slotModeIn(parent));
    const variable = (): string => {
      const name = this.#name('switchValue');
      this.statements.set(name, `let ${name};`);
      return name;
    };
    const hasSlots = this.#mends && parent && isComponent(parent);
    const slotted = hasSlots
      ? slotRenderer(parent, children, units, {
          file,
          target,
          unslotted: this.#target('drop'),
          variable,
        })
      : undefined;

    return (unit) =>
      unit.plan.type === 'element'
        ? target.element(unit.plan.node)
        : (slotted?.(unit) ?? ['{', generate(unit.plan, target), '}']);
  }
}

/** The file with its directives compiled away, or undefined if it has none. */
export function rewriteAstro(file: SourceFile, options: RewriteOptions): Output | undefined {
  const root = parseAstro(file);
  if (!root) return undefined;
  if (options.reversesScripts) refuseConditionalScripts(root, file);
  if (options.dialect !== 'jsx') refuseDirectivesInMath(root, file);
  const rewriter = new Rewriter(root, file, options);
  const edits = rewriter.children(root.body);
  if (edits.length === 0) return undefined;
  const preamble = addToFrontmatter(root, [...rewriter.statements.values()], file);
  return splice({ start: 0, end: file.text.length }, preamble.concat(edits));
}
