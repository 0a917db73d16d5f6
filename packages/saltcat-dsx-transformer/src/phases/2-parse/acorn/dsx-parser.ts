import { tokTypes } from 'acorn';
import type { DSXNode, Phase } from '../../../syntax/ast.ts';
import { MemoryBudget } from '../memory-budget.ts';
import { jsxTagEnd, jsxTagStart, matchAt, pattern } from './internals.ts';
import { TSXParser } from './tsx-parser.ts';

const BLOCK_TAG = pattern(String.raw`<(/?)#(\w+)>`);
const INLINE = String.raw`#(compile|server)(?![\p{ID_Continue}$])(?!␣*in(?![\p{ID_Continue}$]))`;
const INLINE_MARKER = pattern(INLINE);
const BRACED_MARKER = pattern(String.raw`\{␣*${INLINE}`);
const UNKNOWN_MARKER = pattern(
  String.raw`#(\w+)(?![\p{ID_Continue}$])(?!␣*in(?![\p{ID_Continue}$]))`,
);
const ROOT_START = pattern(String.raw`(?<=[\n\r])<[\p{ID_Start}$_>]`);
const TAG_START = pattern(String.raw`<[\p{ID_Start}$_>]`);

const LESS_THAN = 60;
/** Acorn's SCOPE_FUNCTION and SCOPE_ASYNC. */
const ASYNC_FUNCTION_SCOPE = 2 | 4;

/**
 * The value of a block tag's token. The token's type is a brace, so that automatic semicolon
 * insertion applies to it.
 */
class BlockTag {
  readonly phase: Phase;
  constructor(phase: Phase) {
    this.phase = phase;
  }
}

/** Adds phase markers and roots (top-level JSX) to the TSX parser. */
export class DSXParser extends TSXParser {
  #inRoot = false;
  #hasBlocks = false;
  readonly #memory = new MemoryBudget();

  override readToken(code: number): void {
    if (code !== LESS_THAN) return super.readToken(code);
    const tag = matchAt(BLOCK_TAG, this.input, this.pos);
    if (tag) {
      const [text, slash, phase] = tag;
      if (phase !== 'compile' && phase !== 'server') return this.#unknownPhase(this.pos, phase!);
      this.pos += text.length;
      return this.finishToken(slash ? tokTypes.braceR : tokTypes.braceL, new BlockTag(phase));
    }
    // Without this, the plugin would throw its "adjacent elements" error for a second root.
    const follows = this.type === jsxTagEnd && this.context.length === 1;
    if (follows && matchAt(this.#inRoot ? TAG_START : ROOT_START, this.input, this.pos)) {
      this.exprAllowed = true;
    }
    super.readToken(code);
  }

  override next(ignoreEscapes?: boolean): void {
    // Only `parsePhaseBlock` may consume a block tag. Other rules must not mistake it for a brace.
    if (this.value instanceof BlockTag) this.unexpected();
    this.#memory.spend('token');
    super.next(ignoreEscapes);
  }

  override unexpected(position: number = this.start): never {
    const token = this.input.slice(this.start, Math.min(this.end, this.start + 20));
    if (position !== this.start) return super.unexpected(position);
    if (this.type === tokTypes.eof) throw this.raise(position, 'Unexpected end of file');
    // Quote only tags and punctuation. Any other token could be a secret, and a dev server shows
    // this message in the browser.
    const named = this.value instanceof BlockTag || /^[^\w\s'"`/]{1,3}$/.test(token);
    throw this.raise(position, named ? `Unexpected token \`${token}\`` : 'Unexpected token');
  }

  override semicolon(): void {
    const followsRoot = this.#inRoot && (this.#atRoot() || this.#atBracedMarker());
    if (!followsRoot && !this.#atBlock()) super.semicolon();
  }

  override parseStatement(context: string | null, topLevel?: boolean, exports?: object): DSXNode {
    if (this.#atBlock()) return this.#parsePhaseBlock(true);
    if (!topLevel) return super.parseStatement(context, topLevel, exports);
    if (this.#atBracedMarker()) {
      const node = this.startNode();
      const expression = this.#parseBracedMarker(true);
      this.eat(tokTypes.semi);
      return this.finishNode(Object.assign(node, { expression }), 'ExpressionStatement');
    }
    this.retag();
    this.#inRoot = this.type === jsxTagStart;
    return super.parseStatement(context, topLevel, exports);
  }

  override parseSubscript(base: DSXNode, ...rest: unknown[]): DSXNode {
    if (this.#atRoot()) return base;
    this.untag();
    return super.parseSubscript(base, ...rest);
  }

  override parseExprOp(left: DSXNode, ...rest: unknown[]): DSXNode {
    return this.#atRoot() ? left : super.parseExprOp(left, ...rest);
  }

  override parseMaybeUnary(
    errors: unknown,
    unary: boolean,
    incDec: boolean,
    forInit: unknown,
  ): DSXNode {
    if (this.type === tokTypes.privateId) {
      if (matchAt(INLINE_MARKER, this.input, this.start)) return this.#parseMarker(forInit);
      const unknown = matchAt(UNKNOWN_MARKER, this.input, this.start);
      if (unknown) this.#unknownPhase(this.start, unknown[1]!);
    }
    return super.parseMaybeUnary(errors, unary, incDec, forInit);
  }

  override parseExprAtom(...rest: unknown[]): DSXNode {
    if (this.#atBlock()) return this.#parsePhaseBlock(false);
    return this.#atBracedMarker() ? this.#parseBracedMarker(false) : super.parseExprAtom(...rest);
  }

  override parseFunctionBody(node: object, isArrow: boolean, ...rest: unknown[]): void {
    // The tag's token is a brace, so acorn would mistake it for the start of the arrow function's
    // body.
    if (isArrow && this.#atBlock()) this.type = tokTypes.num;
    super.parseFunctionBody(node, isArrow, ...rest);
  }

  override jsx_parseExpressionContainer(): DSXNode {
    return this.#atBlock() ? this.#parsePhaseBlock(true) : super.jsx_parseExpressionContainer();
  }

  override jsx_parseAttributeValue(): DSXNode {
    return this.#atBlock() ? this.#parsePhaseBlock(false) : super.jsx_parseAttributeValue();
  }

  /**
   * Skips the check in a file with blocks. A block's declarations may be exported, but acorn cannot
   * see them.
   */
  override checkLocalExport(id: DSXNode): void {
    if (!this.#hasBlocks) super.checkLocalExport(id);
  }

  #unknownPhase(position: number, name: string): void {
    this.raise(position, `Unknown phase \`#${name}\`. The phases are #compile and #server`);
  }

  #atBlock(): boolean {
    return this.value instanceof BlockTag && this.type !== tokTypes.braceR;
  }

  #atBracedMarker(): boolean {
    return this.type === tokTypes.braceL && matchAt(BRACED_MARKER, this.input, this.start) !== null;
  }

  #atRoot(): boolean {
    // A tag's first token has already pushed two tokeniser contexts, hence the depth of 3.
    const isTag = this.type === jsxTagStart;
    if (!(isTag || this.type === tokTypes.relational) || this.context.length !== (isTag ? 3 : 1)) {
      return false;
    }
    return (isTag && this.#inRoot) || matchAt(ROOT_START, this.input, this.start) !== null;
  }

  #parsePhaseBlock(endsStatement: boolean): DSXNode {
    const { phase } = this.value as BlockTag;
    const opening = this.start;
    const node = this.startNode();
    this.#hasBlocks = true;
    this.#memory.spend(phase);
    const unclosed = `Unclosed block: <#${phase}> has no </#${phase}>`;
    let body: DSXNode[];
    try {
      body = this.#asAsyncFunction(() => this.#parseBlockBody());
    } catch (error) {
      // If the closing tag is missing, the rest of the file was parsed as the block. Report the
      // missing tag, and not the error that it caused.
      const isUnclosed = !this.input.includes(`</#${phase}>`, opening);
      throw error instanceof SyntaxError && isUnclosed ? this.raise(opening, unclosed) : error;
    }
    if (this.type === tokTypes.eof) this.raise(opening, unclosed);
    if (!(this.value instanceof BlockTag) || this.value.phase !== phase) {
      const found = this.input.slice(this.start, this.end);
      this.raise(this.start, `Expected </#${phase}> to close the block, but found \`${found}\``);
    }
    this.exprAllowed = endsStatement;
    super.next();
    return this.finishNode(Object.assign(node, { phase, body }), 'PhaseBlock');
  }

  #parseBlockBody(): DSXNode[] {
    const statements: DSXNode[] = [];
    super.next();
    while (this.type !== tokTypes.braceR && this.type !== tokTypes.eof) {
      if (this.type === tokTypes._export) {
        this.raise(
          this.start,
          'A block cannot export. Remove `export`: later code can already use what the block declares',
        );
      }
      const isImport = this.type === tokTypes._import;
      statements.push(isImport ? super.parseStatement(null, true, {}) : this.parseStatement(null));
    }
    return statements;
  }

  #parseMarker(forInit?: unknown): DSXNode {
    const node = this.startNode();
    const phase = this.value as Phase;
    this.#memory.spend(phase);
    this.exprAllowed = true;
    this.next();
    if (this.type === tokTypes.braceR) {
      this.raise(this.start, `Expected an expression after #${phase}`);
    }
    const expression = this.#asAsyncFunction(() => this.parseMaybeAssign(forInit));
    // A comma would end the marker, and what follows it would quietly become client code.
    if (this.type === tokTypes.comma && this.#followsBrace(node as DSXNode)) {
      this.raise(this.start, `#${phase} takes one expression. Put a sequence in parentheses`);
    }
    return this.finishNode(Object.assign(node, { phase, expression }), 'PhaseExpression');
  }

  #followsBrace({ start }: DSXNode): boolean {
    while (/\s/.test(this.input[start - 1] ?? '')) start--;
    return this.input[start - 1] === '{';
  }

  #parseBracedMarker(endsStatement: boolean): DSXNode {
    const outer = this.startNode() as DSXNode;
    this.next();
    const marker = this.#parseMarker();
    this.exprAllowed = endsStatement;
    this.expect(tokTypes.braceR);
    return this.finishNode({ ...marker, ...outer, loc: outer.loc }, 'PhaseExpression');
  }

  #asAsyncFunction<T>(parse: () => T): T {
    const { labels, awaitPos, yieldPos, awaitIdentPos } = this;
    this.labels = [];
    this.enterScope(ASYNC_FUNCTION_SCOPE);
    const result = parse();
    this.exitScope();
    Object.assign(this, { labels, awaitPos, yieldPos, awaitIdentPos });
    return result;
  }
}
