import { tokTypes } from 'acorn';
import type { Options } from 'acorn';
import type { DSXNode } from '../../../syntax/ast.ts';
import { field } from '../../../syntax/nodes.ts';
import { KEYWORDS, TypeScriptParser, at, jsxTagStart, matchAt, pattern } from './internals.ts';
import { indexIfLong } from './name-list.ts';

/** A syntax error by offset. The plugin backtracks only over instances of `SyntaxError`. */
export interface Raised extends SyntaxError {
  pos: number;
}

/** Thrown past the plugin's backtracking, once that has become exponential. */
export class TooMuchBacktracking extends Error {}

/** Tokens that may be read for each character, rereading included. Real files need under one. */
const TOKENS_PER_CHARACTER = 20;

/** What TypeScript takes for type parameters in a TSX file. */
const TYPE_PARAMETERS = pattern(
  String.raw`<␣*(?:const␣+)?[\p{ID_Start}$_][\p{ID_Continue}$]*(?:␣*[,=]|␣+extends(?![\p{ID_Continue}$-])(?!␣*(?:[=>]|/>)))`,
);

const TYPED_ARROW_AHEAD = pattern(String.raw`␣*\([^()<]*\)␣*:`);

const DEFERRED_IMPORT = pattern(String.raw`import␣+defer␣*\*`);
const DEFER = pattern(String.raw`defer␣*\*`);

/** The plugin's BIND_FLAGS_TS_EXPORT_ONLY: a name that may be exported, and that clashes with no value. */
const BIND_EXPORT_ONLY = 1024;

type Declaration = [name: string, kind: number, position: number];

/** Fixes the TSX that the plugin misreads, and keeps its backtracking linear. */
export class TSXParser extends TypeScriptParser {
  /** Whether there is an `(a?)` or `(a: T)`, which only an arrow function's parameters may be. */
  hasTypedParentheses = false;
  #tokensLeft = 10_000 + this.input.length * TOKENS_PER_CHARACTER;
  readonly #plainColons = new Set<number>();

  /** Set while an import's names are read, before it is known which are types. */
  #importedNames: Declaration[] | undefined;

  constructor(options: Options, input: string) {
    super(options, input);
    // V8 makes a hash table of the object that acorn builds, which is then read for every token.
    this.options = Object.fromEntries(Object.entries(this.options)) as Options;
    this.parseEffects.options = this.options;
  }

  /** Acorn counts lines from the top and takes a stack trace, even for a guess that is undone. */
  override raise(position: number, message: string): void {
    // The plugin lets this one pass in ambient declarations.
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

  override parseImport(node: object): DSXNode {
    if (matchAt(DEFERRED_IMPORT, this.input, this.start)) Object.assign(node, { phase: 'defer' });
    return super.parseImport(node);
  }

  /** The plugin declares an imported type as a value, so that no value could share its name. */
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

  /** The plugin's own takes no attributes, as in `import('a', { with: { … } })`. */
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

  /** The plugin builds a regular expression for each word. */
  override readWord(): void {
    const word = this.readWord1();
    this.finishToken(KEYWORDS.get(word) ?? tokTypes.name, word);
  }

  /** TypeScript's rule tells an element from type parameters, so neither needs to be tried and undone. */
  override parseMaybeAssign(forInit?: unknown, errors?: unknown, afterLeft?: unknown): DSXNode {
    const isAngle = this.type === jsxTagStart || this.type === tokTypes.relational;
    if (!isAngle || !matchAt(TYPE_PARAMETERS, this.input, this.start)) {
      return this.parseMaybeAssignOrigin(forInit, errors, afterLeft);
    }
    this.untag();
    return super.parseMaybeAssign(forInit, errors, afterLeft);
  }

  override parseParenItem(item: DSXNode): DSXNode {
    this.hasTypedParentheses ||= this.type === tokTypes.question || this.type === tokTypes.colon;
    return super.parseParenItem(item);
  }

  override parseProperty(...rest: unknown[]): DSXNode {
    if (this.type === at) this.unexpected();
    return super.parseProperty(...rest);
  }

  override parseExprAtom(...rest: unknown[]): DSXNode {
    this.retag();
    return super.parseExprAtom(...rest);
  }

  /** In `a ? (b) : c => d`, the colon starts no return type. */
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

  override isClassMethod(): boolean {
    this.untag();
    return super.isClassMethod();
  }

  override parsePropertyValue(...rest: unknown[]): void {
    this.untag();
    super.parsePropertyValue(...rest);
  }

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

  /** The plugin refuses `<T extends X>() => {}`, which TypeScript accepts. */
  override reportReservedArrowTypeParam(node: DSXNode): void {
    if (!matchAt(TYPE_PARAMETERS, this.input, node.start)) super.reportReservedArrowTypeParam(node);
  }

  // The tokeniser guesses from the token before whether `<` opens a tag. The parser knows.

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
