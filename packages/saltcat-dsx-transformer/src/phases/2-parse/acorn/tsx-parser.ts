import { tokTypes } from 'acorn';
import type { Options } from 'acorn';
import type { DSXNode } from '../../../syntax/ast.ts';
import { field } from '../../../syntax/nodes.ts';
import { KEYWORDS, TypeScriptParser, at, jsxTagStart, matchAt, pattern } from './internals.ts';
import { indexIfLong } from './name-list.ts';

/** A syntax error with an offset. The plugin backtracks only after an instance of `SyntaxError`. */
export interface Raised extends SyntaxError {
  pos: number;
}

/**
 * Thrown when backtracking has become exponential. It is not a `SyntaxError`, so the plugin does
 * not catch it.
 */
export class TooMuchBacktracking extends Error {}

/**
 * The limit on tokens read for each character of input, counting rereads. Real files need fewer
 * than one.
 */
const TOKENS_PER_CHARACTER = 20;

/** Matches the text that TypeScript treats as type parameters in a TSX file. */
const TYPE_PARAMETERS = pattern(
  String.raw`<␣*(?:const␣+)?[\p{ID_Start}$_][\p{ID_Continue}$]*(?:␣*[,=]|␣+extends(?![\p{ID_Continue}$-])(?!␣*(?:[=>]|/>)))`,
);

const TYPED_ARROW_AHEAD = pattern(String.raw`␣*\([^()<]*\)␣*:`);

const DEFERRED_IMPORT = pattern(String.raw`import␣+defer␣*\*`);
const DEFER = pattern(String.raw`defer␣*\*`);

/**
 * The plugin's BIND_FLAGS_TS_EXPORT_ONLY. Such a name can be exported, and a value may have the
 * same name.
 */
const BIND_EXPORT_ONLY = 1024;

type Declaration = [name: string, kind: number, position: number];

/**
 * Fixes the TSX that the plugin misreads, and keeps its backtracking linear.
 *
 * Each override works around acorn 8.19.2 or @sveltejs/acorn-typescript 1.0.13 (the plugin), which
 * are pinned. When you upgrade them, an override can go if the plugin alone parses the input in its
 * comment correctly. An override that only saves time can go if `npm run bench` is as fast without
 * it.
 */
export class TSXParser extends TypeScriptParser {
  /**
   * True if the file has an `(a?)` or `(a: T)`. These are valid only as an arrow function's
   * parameters.
   */
  hasTypedParentheses = false;
  #tokensLeft = 10_000 + this.input.length * TOKENS_PER_CHARACTER;
  readonly #plainColons = new Set<number>();

  /** Collects an import's names until we know which of them are types. */
  #importedNames: Declaration[] | undefined;

  constructor(options: Options, input: string) {
    super(options, input);
    // V8 stores acorn's options object as a slow hash table, and it is read for every token. A copy
    // is faster.
    this.options = Object.fromEntries(Object.entries(this.options)) as Options;
    this.parseEffects.options = this.options;
  }

  /**
   * Throws a cheap error. Acorn's version counts lines from the top and takes a stack trace, even
   * when the parser is about to backtrack.
   */
  override raise(position: number, message: string): void {
    // The plugin ignores this error in ambient declarations, so let it decide.
    if (message.startsWith('Comma is not permitted')) return super.raise(position, message);
    throw Object.assign(Object.create(SyntaxError.prototype), { message, pos: position }) as Raised;
  }

  override raiseRecoverable(position: number, message: string): void {
    this.raise(position, message);
  }

  override nextToken(): void {
    if (--this.#tokensLeft < 0) throw new TooMuchBacktracking();
    super.nextToken();
  }

  /** Indexes each scope's names. Otherwise, thousands of declarations take quadratic time. */
  override declareName(name: string, kind: number, position: number): void {
    if (this.#importedNames) {
      this.#importedNames.push([name, kind, position]);
      return;
    }
    super.declareName(name, kind, position);
    const scope = this.currentScope();
    indexIfLong(scope.lexical);
    indexIfLong(scope.functions);
    indexIfLong(scope.var);
    indexIfLong(scope.types);
    indexIfLong(scope.enums);
    indexIfLong(this.importsStack.at(-1)!);
  }

  /** The plugin does not accept `import defer * as a from 'a'`. */
  override parseImport(node: object): DSXNode {
    if (matchAt(DEFERRED_IMPORT, this.input, this.start)) Object.assign(node, { phase: 'defer' });
    return super.parseImport(node);
  }

  /**
   * Declares imported types as types. The plugin declares them as values, so it rejects
   * `import type { A } from 'a'; const A = 1;`.
   */
  override parseImportSpecifiers(): DSXNode[] {
    if (matchAt(DEFER, this.input, this.start)) this.next();
    const names: Declaration[] = [];
    this.#importedNames = names;
    let specifiers: DSXNode[];
    try {
      specifiers = super.parseImportSpecifiers();
    } finally {
      this.#importedNames = undefined;
    }
    names.forEach(([name, kind, position], index) => {
      const isType =
        this.importOrExportOuterKind === 'type' ||
        field<string>(specifiers[index]!, 'importKind') === 'type';
      this.declareName(name, isType ? BIND_EXPORT_ONLY : kind, position);
    });
    return specifiers;
  }

  /** The plugin's version does not accept attributes, as in `import('a', { with: { … } })`. */
  override tsParseImportType(): DSXNode {
    const node = this.startNode() as Record<string, unknown>;
    this.expect(tokTypes._import);
    this.expect(tokTypes.parenL);
    if (this.type !== tokTypes.string) this.unexpected();
    node.argument = this.parseExprAtom();
    if (this.eat(tokTypes.comma)) node.options = this.parseExprAtom();
    this.expect(tokTypes.parenR);
    if (this.eat(tokTypes.dot)) node.qualifier = this.tsParseEntityName();
    if (this.tsMatchLeftRelational()) node.typeArguments = this.tsParseTypeArguments();
    return this.finishNode(node, 'TSImportType');
  }

  /** Replaces the plugin's version, which builds a regular expression for each word. */
  override readWord(): void {
    const word = this.readWord1();
    this.finishToken(KEYWORDS.get(word) ?? tokTypes.name, word);
  }

  /**
   * Uses TypeScript's rule to tell a JSX element from type parameters, so that the parser need not
   * backtrack.
   */
  override parseMaybeAssign(forInit?: unknown, errors?: unknown, afterLeft?: unknown): DSXNode {
    const isAngle = this.type === jsxTagStart || this.type === tokTypes.relational;
    if (!isAngle || !matchAt(TYPE_PARAMETERS, this.input, this.start)) {
      return this.parseMaybeAssignOrigin(forInit, errors, afterLeft);
    }
    this.untag();
    return super.parseMaybeAssign(forInit, errors, afterLeft);
  }

  /**
   * The plugin accepts `(a: T);` and `(a?);`. Note them here, so that `parse.ts` can reject them.
   */
  override parseParenItem(item: DSXNode): DSXNode {
    this.hasTypedParentheses ||= this.type === tokTypes.question || this.type === tokTypes.colon;
    return super.parseParenItem(item);
  }

  /** The plugin accepts `({ @d a() {} })`, but only a class's members can have decorators. */
  override parseProperty(...rest: unknown[]): DSXNode {
    if (this.type === at) this.unexpected();
    return super.parseProperty(...rest);
  }

  /** The plugin reads the `<` in `await <a />` as an operator. */
  override parseExprAtom(...rest: unknown[]): DSXNode {
    this.retag();
    return super.parseExprAtom(...rest);
  }

  /** In `a ? (b) : c => d`, the plugin mistakes `: c` for the return type of an arrow function. */
  override parseConditional(test: DSXNode, ...rest: unknown[]): DSXNode {
    if (this.type === tokTypes.question && matchAt(TYPED_ARROW_AHEAD, this.input, this.end)) {
      this.tryParse((abort) => {
        this.next();
        const returnType = field(this.parseMaybeAssign(), 'returnType');
        if (returnType && this.type !== tokTypes.colon) this.#plainColons.add(returnType.start);
        abort();
      });
    }
    return super.parseConditional(test, ...rest);
  }

  /** For `a.b?.<T>()` the plugin marks the callee as optional too, which would mean `a?.b`. */
  override parseSubscript(base: DSXNode, ...rest: unknown[]): DSXNode {
    if (this.type !== tokTypes.questionDot) return super.parseSubscript(base, ...rest);
    const optional = field<boolean | undefined>(base, 'optional');
    const result = super.parseSubscript(base, ...rest);
    if (optional === undefined) Reflect.deleteProperty(base, 'optional');
    else Object.assign(base, { optional });
    return result;
  }

  override shouldParseArrow(parameters: unknown): boolean {
    return !this.#plainColons.has(this.start) && super.shouldParseArrow(parameters);
  }

  /** The plugin reads the `<` in `class A { delete<T>() {} }` as a JSX tag. */
  override isClassMethod(): boolean {
    this.untag();
    return super.isClassMethod();
  }

  /** The plugin reads the `<` in `({ delete<T>() {} })` as a JSX tag. */
  override parsePropertyValue(...rest: unknown[]): void {
    this.untag();
    super.parsePropertyValue(...rest);
  }

  /** The plugin reads the `<` in `interface A { <T>(): T }` as a JSX tag. */
  override tsParseTypeMember(): DSXNode {
    this.untag();
    return super.tsParseTypeMember();
  }

  override tsParseNonConditionalType(): DSXNode {
    this.untag();
    return super.tsParseNonConditionalType();
  }

  override tsTryParseTypeParameters(
    modifiers: unknown = this.tsParseConstModifier,
  ): DSXNode | undefined {
    this.untag();
    return super.tsTryParseTypeParameters(modifiers);
  }

  /** The plugin throws on `<T extends X>() => {}`, which TypeScript accepts. */
  override reportReservedArrowTypeParam(node: DSXNode): void {
    if (!matchAt(TYPE_PARAMETERS, this.input, node.start)) super.reportReservedArrowTypeParam(node);
  }

  // The tokeniser guesses from the previous token whether `<` opens a tag. The parser knows for
  // certain, and calls `untag` or `retag` to correct the guess.

  protected untag(): void {
    if (this.type !== jsxTagStart) return;
    this.parseEffects.truncate(this.context, this.context.length - 2);
    this.pos = this.start;
    this.exprAllowed = false;
    this.nextToken();
  }

  protected retag(): void {
    if (this.type === tokTypes.relational && this.value === '<') this.finishToken(jsxTagStart);
  }
}
