import { tokTypes } from 'acorn';
import type { Options, TokenType } from 'acorn';
import type { DSXNode } from './ast.ts';
import { DSXParser } from './dsx-parser.ts';
import type { EarlierParse, Parts } from './earlier-parse.ts';
import { BLOCK_CONTEXT, jsxName, jsxTagEnd } from './internals.ts';
import { field } from './nodes.ts';

/** Acorn's kinds of declaration. */
const [BIND_VAR, BIND_LEXICAL] = [1, 2];
const NOWHERE = { line: 1, column: 0 };

/**
 * Jumps over the functions and JSX elements that an earlier parse already has. Its trees are
 * for the compiler alone: they have no lines, and lack the comments of those parts.
 */
export class IncrementalParser extends DSXParser {
  private readonly nodes: Parts['nodes'];
  private readonly earlier: EarlierParse | undefined;
  /** Where the function starts whose body is next. Its parameters decide what that may declare. */
  private functionStart = 0;

  /** Parses the text of `parts`, and fills in its nodes. */
  constructor(options: Options, parts: Parts, earlier: EarlierParse | undefined) {
    super(options, parts.text);
    this.nodes = parts.nodes;
    this.earlier = earlier;
  }

  override curPosition(): object {
    return NOWHERE;
  }

  override checkParams(node: DSXNode, allowsDuplicates: boolean): void {
    super.checkParams(node, allowsDuplicates);
    this.functionStart = node.start;
  }

  override parseFunctionStatement(node: DSXNode, isAsync: boolean, isPlaced: boolean): DSXNode {
    const { start } = node;
    const isPlain = isPlaced && !this.isAmbientContext;
    const known = isPlain ? this.earlier?.take(start, 'FunctionDeclaration') : undefined;
    if (!known) return this.keep(start, super.parseFunctionStatement(node, isAsync, isPlaced));
    this.parseEffects.append(this.context, BLOCK_CONTEXT);
    this.jumpPast(known, tokTypes.braceR);
    this.checkLValSimple(field(known, 'id'), this.treatFunctionsAsVar ? BIND_VAR : BIND_LEXICAL);
    return this.keep(start, known);
  }

  /** Acorn passes `exitsStrict` only for a function's body. */
  override parseBlock(hasScope?: boolean, node?: object, exitsStrict?: boolean): DSXNode {
    if (exitsStrict === undefined) return super.parseBlock(hasScope, node);
    const start = this.functionStart;
    const known = this.earlier?.take(start, 'BlockStatement');
    if (known?.start !== this.start)
      return this.keep(start, super.parseBlock(hasScope, node, exitsStrict));
    this.jumpPast(known, tokTypes.braceR);
    return this.keep(start, known);
  }

  override jsx_parseElementAt(start: number, location: unknown): DSXNode {
    const known = this.type === jsxName ? this.earlier?.take(start, 'JSXElement') : undefined;
    if (!known) return this.keep(start, super.jsx_parseElementAt(start, location));
    // To the tokeniser, this is the end of a tag that closes itself.
    this.type = tokTypes.slash;
    this.jumpPast(known, jsxTagEnd);
    if (this.type === tokTypes.relational && this.value === '<')
      this.raise(this.start, 'Adjacent JSX elements must be wrapped in an enclosing tag');
    return this.keep(start, known);
  }

  /** Goes on as if the node's last token, which is one character, had just been read. */
  private jumpPast({ end }: DSXNode, last: TokenType): void {
    this.start = end - 1;
    this.pos = end;
    this.finishToken(last);
    this.next();
  }

  private keep(start: number, node: DSXNode): DSXNode {
    this.nodes.set(start, node);
    return node;
  }
}
