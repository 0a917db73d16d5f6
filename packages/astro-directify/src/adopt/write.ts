// Writes a shape as elements with directives.
import { findWithin, isBareFragment } from '../astro/elements.ts';
import type { Workarounds } from '../astro/hooks.ts';
import type { Host } from '../astro/host.ts';
import { indentStep, marginAt, markContent } from '../astro/layout.ts';
import type { AstroRoot, Element, Node } from '../core/ast.ts';
import { parseBraced } from '../core/brackets.ts';
import { freshNames } from '../core/helper.ts';
import { anchor, insert, replace, splice } from '../core/output.ts';
import type { Edit, Output, Span } from '../core/output.ts';
import type { SourceFile } from '../core/source-file.ts';
import { reasons } from '../messages.ts';
import { elementsOf, leave } from './shapes.ts';
import type { Shape, Test } from './shapes.ts';

/** Where in the file a shape is written, and how it is indented. */
export interface Spot {
  /** The offset of the expression that it replaces. */
  origin: number;
  /** The indentation of its lines. */
  margin: string;
  /** How many characters of indentation to remove, because enclosing expressions were converted. */
  shift: number;
  /** True if the expression spans more than one line. */
  isTall: boolean;
  isVerbatim: boolean;
  /** Converts the children of one of its elements. */
  convertChildren(element: Element, shift: number): Edit[];
}

/**
 * The directives collected so far for one element. `last` is the kind of the latest one, and
 * decides which others can be added. A `role` is a d:elseif or a d:else.
 */
interface Directives {
  output: Output[];
  last?: 'role' | 'for' | 'if';
}

const NONE: Directives = { output: [] };

const NEEDS_NO_BRACKETS = /^(Identifier|(Member|Call|Chain|Unary)Expression)$/;

const hasDefault = (pattern: Node): boolean =>
  !!findWithin(pattern, ({ type }) => type === 'AssignmentPattern');

export class Writer {
  readonly #file: SourceFile;
  readonly #host: Host;
  readonly #workarounds: Workarounds;
  readonly #isContent: Uint8Array;
  readonly #step: string;
  readonly #name: (wanted: string) => string;

  constructor(root: AstroRoot, file: SourceFile, host: Host, workarounds: Workarounds) {
    this.#file = file;
    this.#host = host;
    this.#workarounds = workarounds;
    this.#isContent = markContent(root, file.text, host);
    this.#step = indentStep(file.text);
    this.#name = freshNames(file.text);
  }

  write(shape: Shape, spot: Spot, directives: Directives = NONE): Output {
    const { output, last } = directives;
    if (shape.type === 'element') return this.#element(shape.node, output, spot);
    if (shape.type === 'loop') {
      if (last && last !== 'role') return this.#inFragment(shape, spot, output);
      const loop = ['d:for=', this.#loopValue(shape.params, shape.source)];
      return this.write(shape.body, spot, { output: [...output, loop], last: 'for' });
    }
    // A d:if on the same element as d:for filters the items, so no d:else can follow it.
    const isFilter = last === 'for' && shape.branches.length === 1;
    if (last && !isFilter) return this.#inFragment(shape, spot, output);
    const gap = spot.isTall ? this.#file.newline + spot.margin : '';
    return shape.branches.map(({ test, body }, index) => {
      if (index === 0) {
        const first = ['d:if=', this.#testValue(test!, spot)];
        return this.write(body, spot, { output: [...output, first], last: 'if' });
      }
      const role = test ? ['d:elseif=', this.#testValue(test, spot)] : 'd:else';
      return [gap, this.write(body, spot, { output: [role], last: 'role' })];
    });
  }

  /** Copies source text, and removes up to `shift` characters of indentation where that is safe. */
  #copy({ start, end }: Span, shift: number): Output {
    const parts: Output[] = [];
    const lines = [...this.#file.text.slice(start, end).matchAll(/(?<=\n)[ \t]+/g)];
    let from = start;
    for (const { 0: margin, index } of shift > 0 ? lines : []) {
      if (this.#isContent[start + index]) continue;
      parts.push({ start: from, end: start + index });
      from = start + index + Math.min(shift, margin.length);
    }
    return [...parts, { start: from, end }];
  }

  #testValue({ node, isNegated }: Test, { shift }: Spot): Output {
    const code = this.#copy(node, shift);
    if (!isNegated) return ['{', code, '}'];
    return NEEDS_NO_BRACKETS.test(node.type) ? ['{!', code, '}'] : ['{!(', code, ')}'];
  }

  /** Writes the value of a d:for. It uses braces, unless a type or a default value needs quotes. */
  #loopValue(params: Node[], source: Node): Output {
    const textOf = ({ start, end }: Span): string => this.#file.text.slice(start, end);
    const names = params.map(textOf).join(', ') || this.#name('_');
    const isTyped = params.some((param) => 'typeAnnotation' in param && param.typeAnnotation);
    const alias = params.length > 1 || isTyped ? `(${names})` : names;
    const text = `${alias} in ${textOf(source)}`;
    if (!params.some(hasDefault) && parseBraced(`{${text}}`)) return `{${text}}`;
    const quote = ['"', "'"].find((mark) => !text.includes(mark));
    return quote && !/&#?\w+;/.test(text) ? quote + text + quote : leave(reasons.quotes);
  }

  #inFragment(shape: Shape, spot: Spot, directives: Output[]): Output {
    if (elementsOf(shape).some((node) => this.#workarounds.rejectsFragmentAround?.(node))) {
      leave(reasons.tableFragment);
    }
    // Astro drops the line breaks at both ends of a Fragment only with `compressHTML: 'jsx'`.
    const isPadded = spot.isTall && !spot.isVerbatim && this.#host.compressHTML === 'jsx';
    const margin = isPadded ? spot.margin + this.#step : spot.margin;
    const lineAt = (indent: string): string => (isPadded ? this.#file.newline + indent : '');
    const content = [lineAt(margin), this.write(shape, { ...spot, margin }), lineAt(spot.margin)];
    return [this.#openFragment(directives, spot), content, '</Fragment>'];
  }

  #openFragment(directives: Output[], { origin }: Spot): Output {
    return [anchor('<Fragment', origin), directives.map((each) => [' ', each]), '>'];
  }

  #element(node: Element, directives: Output[], spot: Spot): Output {
    const shift = Math.max(0, marginAt(this.#file, node.start).length - spot.margin.length);
    const edits = spot.convertChildren(node, shift);
    const copy = (span: Span): Output => this.#copy(span, shift);
    if (isBareFragment(node)) {
      return [this.#openFragment(directives, spot), splice(node, edits, copy), '</Fragment>'];
    }
    if (node.type === 'JSXFragment') {
      edits.push(replace(node.openingFragment, this.#openFragment(directives, spot)));
      edits.push(replace(node.closingFragment, '</Fragment>'));
      return splice(node, edits, copy);
    }
    // If the attributes are on separate lines, put each directive on its own line too.
    const { name, attributes } = node.openingElement;
    const before = { start: name.end, end: attributes[0]?.start ?? name.end };
    const isStacked = /^\s*\n\s*$/.test(this.#file.text.slice(before.start, before.end));
    edits.push(
      insert(
        name.end,
        directives.map((each) => [isStacked ? copy(before) : ' ', each]),
      ),
    );
    return splice(node, edits, copy);
  }
}
