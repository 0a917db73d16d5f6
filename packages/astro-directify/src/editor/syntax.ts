import type TypeScript from 'typescript';
import type { Directives } from '../core/directives.ts';
import type { Span } from '../core/output.ts';
import type { Child, Syntax } from '../core/plan.ts';
import { isDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { MISSING, Value } from './values.ts';

type Node = TypeScript.Node;

/**
 * Reads directives from the TSX that Astro generates for TypeScript. It accepts invalid directives,
 * because our errors are reported from the original file.
 */
export class TsxSyntax implements Syntax<Node> {
  readonly file: SourceFile;
  readonly #ts: typeof TypeScript;

  constructor(ts: typeof TypeScript, code: string) {
    this.#ts = ts;
    this.file = new SourceFile(code, 'template.tsx');
  }

  offsetOf = (): undefined => undefined;
  tagOf = (): undefined => undefined;
  attributesOf = (): string[] => [];
  hasSlottedChild = (): boolean => false;

  spanOf(node: Node): Span {
    return { start: this.#ts.isJsxText(node) ? node.pos : node.getStart(), end: node.end };
  }

  /** Returns the span between quotes or braces. The closing one may not have been typed yet. */
  innerSpan(node: Node): Span {
    const { start, end } = this.spanOf(node);
    const isClosed = end - start > 1 && /["'}]/.test(this.file.text[end - 1]!);
    return { start: start + 1, end: isClosed ? end - 1 : end };
  }

  /** An element's attributes that start with `d:`. */
  directivesOf(node: Node): TypeScript.JsxAttribute[] {
    const ts = this.#ts;
    const opening = ts.isJsxElement(node) ? node.openingElement : node;
    if (!ts.isJsxOpeningLikeElement(opening)) return [];
    return opening.attributes.properties
      .filter(ts.isJsxAttribute)
      .filter(({ name }) => isDirective(name.getText()));
  }

  #read(node: Node): Directives {
    const directives: Directives = {};
    for (const { name: written, initializer } of this.directivesOf(node)) {
      const name = written.getText().slice('d:'.length);
      const value =
        initializer &&
        new Value(
          this.#ts,
          this.file.text,
          this.innerSpan(initializer),
          this.#ts.isStringLiteral(initializer),
        );
      const offset = written.getStart();
      if (name === 'else' || name === 'empty' || name === 'default') directives[name] = { offset };
      if (name === 'if' || name === 'elseif' || name === 'switch' || name === 'wrap') {
        directives[name] = { offset, ...(value?.expression() ?? MISSING) };
      }
      if (name === 'case') directives.case = { offset, values: value?.list() ?? [MISSING] };
      if (name === 'for' && value) directives.for = { offset, ...value.loop() };
      if (name === 'let' && value) directives.let = { offset, bindings: value.bindings() };
    }
    return directives;
  }

  #kindOf(node: Node): Child<Node>['kind'] {
    const ts = this.#ts;
    const code = ts.isJsxExpression(node) ? node.expression : node;
    if (!code) return 'comment';
    const isText = ts.isJsxText(code) || ts.isStringLiteral(code);
    return isText && /^[ \t\r\n\f]*$/.test(code.text) ? 'blank' : 'content';
  }

  toChild(node: Node): Child<Node> {
    return { kind: this.#kindOf(node), node, directives: this.#read(node) };
  }

  /**
   * Returns the children of a switch. A child with no d:case gets a dummy, so it is still checked.
   */
  childrenOf(container: Node): Child<Node>[] {
    const children = this.#ts.isJsxElement(container)
      ? container.children.map((node) => this.toChild(node))
      : [];
    const fallback = children.find(({ directives }) => directives.default);
    let previous: Directives = {};
    for (const child of children.filter(({ kind }) => kind === 'content')) {
      const { directives } = child;
      if (child !== fallback && !(directives.empty && previous.for)) {
        delete directives.default;
        directives.case ??= { offset: 0, values: [MISSING] };
      }
      previous = directives;
    }
    return children;
  }
}
