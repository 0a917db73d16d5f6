import { isElement } from '../core/ast.ts';
import type { AstroRoot, Element, JSXAttributeItem, Markup, Node } from '../core/ast.ts';
import { generate } from '../core/generate.ts';
import type { Target } from '../core/generate.ts';
import { declareWithValue } from '../core/helper.ts';
import { append, insert, replace, splice } from '../core/output.ts';
import type { Edit, Output } from '../core/output.ts';
import { inOrder, planChildren } from '../core/plan.ts';
import type { Child, Unit } from '../core/plan.ts';
import { isDirective } from '../core/scan.ts';
import type { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import {
  attributesOf,
  hasDirective,
  isBareFragment,
  isComponent,
  nameOf,
  outerElements,
  withLeadingSpace,
} from './elements.ts';
import { addToFrontmatter } from './frontmatter.ts';
import type { Workarounds } from './hooks.ts';
import { MAX_DEPTH, parseAstro } from './parse.ts';
import { TOP, inside } from './place.ts';
import type { Place } from './place.ts';
import { DEFAULT_SLOT, slotOf } from './slot-names.ts';
import { Slots } from './slots.ts';
import { astroSyntax } from './syntax.ts';
import type { AstroSyntax } from './syntax.ts';
import { createFileTarget } from './target.ts';
import type { FileTarget, RewriteOptions } from './target.ts';
import { workaroundsFor } from './workarounds.ts';
import { setsContent, childrenAsValue } from './wrap.ts';

/** Walks a template, and returns the edits that replace its directives with plain Astro. */
class Rewriter {
  readonly #file: SourceFile;
  readonly #syntax: AstroSyntax;
  readonly #fileTarget: FileTarget;
  readonly #workarounds: Workarounds;
  /** Keyed by the top-level node that contains the styles. */
  readonly #stylesToMove = new Map<Markup, Element[]>();
  readonly #moved: Set<Element>;

  constructor(root: AstroRoot, file: SourceFile, workarounds: Workarounds, fileTarget: FileTarget) {
    this.#file = file;
    this.#workarounds = workarounds;
    this.#fileTarget = fileTarget;
    this.#syntax = astroSyntax(file, workarounds.escape);
    for (const top of root.body) this.#stylesToMove.set(top, workarounds.stylesToMove?.(top) ?? []);
    this.#moved = new Set([...this.#stylesToMove.values()].flat());
  }

  children(nodes: Markup[], place: Place, dropsSlots = false): Edit[] {
    const children = nodes.map(this.#syntax.toChild);
    const units = planChildren(children, this.#syntax);
    const slots = this.#slots(children, units, place);
    const edits: Edit[] = [];
    let followsExpression = false;
    for (const { index, node, unit } of inOrder(nodes, units)) {
      const last = unit?.last ?? node;
      if (unit) {
        edits.push(
          replace({ start: node.start, end: last.end }, this.#unit(unit, place, slots, dropsSlots)),
        );
      } else if (isElement(node)) {
        append(edits, this.#element(node, place, dropsSlots));
      } else if (node.type !== 'JSXText') {
        append(edits, this.#code(node, place, slots));
      } else if (children[index]!.kind === 'blank') {
        const text = this.#file.text.slice(node.start, node.end);
        const blank = { siblings: children, index, text, followsExpression };
        const edit = this.#workarounds.blank?.(blank, place);
        if (edit) edits.push(edit);
      }
      const closer = this.#workarounds.after?.(nodes, index, place);
      if (closer) edits.push(insert(last.end, closer));
      followsExpression = !!unit && unit.plan.type !== 'element';
      const run = place === TOP ? nodes.slice(index, nodes.indexOf(last, index) + 1) : [];
      const styles = run.flatMap((top) => this.#stylesToMove.get(top) ?? []);
      if (styles.length > 0) edits.push(insert(last.end, styles));
    }
    return edits;
  }

  #slots(children: Child<Markup>[], units: Unit<Markup>[], place: Place): Slots | undefined {
    const { parent } = place;
    const { isAstro, isLegacy = false } = this.#workarounds;
    if (!isAstro || !parent || !isComponent(parent) || isBareFragment(parent)) return undefined;
    return new Slots(parent, children, units, {
      file: this.#file,
      isLegacy,
      target: this.#target(place, false),
      unslotted: this.#target(place, true),
      itemsAtOnce: (loop) => this.#fileTarget.items(loop, true),
      withValue: () => this.#fileTarget.declared('withValue', declareWithValue),
    });
  }

  /** Returns the markup for a unit that is a direct child of an element. */
  #unit(unit: Unit<Markup>, place: Place, slots: Slots | undefined, dropsSlots: boolean): Output {
    const { plan } = unit;
    if (plan.type === 'element') {
      return splice(plan.node, this.#element(plan.node as Element, place, dropsSlots));
    }
    const markup = slots?.child(unit) ?? [
      '{',
      generate(plan, this.#target(place, dropsSlots)),
      '}',
    ];
    return this.#workarounds.shield?.(markup, place) ?? markup;
  }

  #target(outer: Place, dropsSlot: boolean): Target<Markup> {
    const place = { ...outer, inExpression: true };
    return {
      ...this.#fileTarget,
      element: (node) => splice(node, this.#element(node as Element, place, dropsSlot)),
      unwrap: (node, name) => this.#unwrap(node as Element, name, place, dropsSlot),
    };
  }

  #element(node: Element, place: Place, dropsSlot: boolean): Edit[] {
    if (this.#moved.has(node)) return [replace(node, '')];
    const edits = this.#content(node, place);
    for (const attribute of attributesOf(node)) {
      append(edits, this.#attribute(attribute, place, dropsSlot));
    }
    return edits;
  }

  #content(node: Element, place: Place): Edit[] {
    if (place.depth >= MAX_DEPTH) this.#file.fail(problems.tooDeep(MAX_DEPTH), node.start);
    const edits = this.children(node.children, inside(node, place));
    const fix = place.inExpression && this.#workarounds.content?.(node);
    return fix ? [fix, ...edits] : edits;
  }

  #attribute(attribute: JSXAttributeItem, place: Place, dropsSlot: boolean): Edit[] {
    const source = this.#file.text;
    const name = nameOf(attribute);
    if (isDirective(name) || (dropsSlot && name === 'slot')) {
      return [replace(withLeadingSpace(attribute, source), '')];
    }
    const fix = place.inExpression && this.#workarounds.attribute?.(attribute, place);
    return fix ? [fix] : this.#code(attribute, { ...place, parent: undefined }, undefined);
  }

  #unwrap(
    node: Element,
    name: string,
    place: Place,
    dropsSlot: boolean,
  ): ReturnType<Target<Markup>['unwrap']> {
    const moved = attributesOf(node).filter(setsContent);
    if (node.type !== 'JSXElement' || (node.children.length === 0 && moved.length === 0)) {
      return undefined;
    }
    const { openingElement: opening, closingElement: closing } = node;
    const source = this.#file.text;
    const edits = opening.attributes.flatMap((attribute) =>
      setsContent(attribute)
        ? replace(withLeadingSpace(attribute, source), '')
        : this.#attribute(attribute, place, dropsSlot),
    );
    if (!closing) {
      edits.push(
        replace({ start: source.lastIndexOf('/', opening.end - 1), end: opening.end }, '>'),
      );
    }
    const contentEdits = this.#content(node, place);
    const attributes = moved.map((attribute) => [
      ' ',
      splice(attribute, this.#attribute(attribute, place, false)),
    ]);
    const { value, isFunction } = childrenAsValue(
      node,
      contentEdits,
      attributes,
      this.#workarounds,
      this.#file,
    );
    const bare = isFunction ? `${name}()` : name;
    return {
      shell: [splice(opening, edits), `{${bare}}`, closing ?? ['</', opening.name, '>']],
      children: value,
      bare,
    };
  }

  /**
   * Returns the edits for markup inside JavaScript. `slots` is set if the code is a component's
   * child.
   */
  #code(root: Node, place: Place, slots: Slots | undefined): Edit[] {
    return outerElements(root).flatMap((node) => {
      if (isBareFragment(node)) return this.#bareSiblings(node, place, !!slots);
      const [unit] = planChildren([this.#syntax.toChild(node)], this.#syntax);
      if (!unit) {
        const edits = this.#element(node, place, false);
        if (!slots?.mustNameDefault(node, root as Markup)) return edits;
        return replace(node, [`<Fragment ${DEFAULT_SLOT}>`, splice(node, edits), '</Fragment>']);
      }
      const code =
        slots?.inExpression(unit, root as Markup) ??
        generate(unit.plan, this.#target(place, false));
      return replace(node, ['(', code, ')']);
    });
  }

  /**
   * Astro allows `{a && <b /><i />}` only if all the siblings are elements. A directive turns one
   * into an expression, so the siblings then need a Fragment around them.
   */
  #bareSiblings(node: Element, place: Place, fillsSlots: boolean): Edit[] {
    if (!node.children.some(hasDirective)) return this.#content(node, place);
    const written = fillsSlots ? node.children.filter(isElement) : [];
    const slots = new Set(written.map((child) => slotOf(child, this.#file.text)));
    if (slots.size > 1) this.#file.fail(problems.siblingSlots, node.start);
    const [slot] = slots;
    const content = splice(node, this.children(node.children, inside(node, place), !!slot));
    return [replace(node, [slot ? `<Fragment ${slot}>` : '<Fragment>', content, '</Fragment>'])];
  }
}

/** Returns the file as plain Astro, or undefined if it has no directive. */
export function rewriteAstro(file: SourceFile, options: RewriteOptions): Output | undefined {
  const root = parseAstro(file);
  if (!root) return undefined;
  const workarounds: Workarounds = options.mdxHelper
    ? {}
    : workaroundsFor(file, options.host ?? {});
  workarounds.check?.(root);
  const fileTarget = createFileTarget(root, file, options);
  const edits = new Rewriter(root, file, workarounds, fileTarget).children(root.body, TOP);
  if (edits.length === 0) return undefined;
  const opener = workarounds.opener?.(root);
  if (opener) {
    const name = fileTarget.declared(opener.name, opener.declare);
    edits.push(insert(opener.before.start, `<${name} />`));
  }
  const preamble = addToFrontmatter(root, fileTarget.statements(), file, !!options.ejects);
  return splice({ start: 0, end: file.text.length }, preamble.concat(edits));
}
