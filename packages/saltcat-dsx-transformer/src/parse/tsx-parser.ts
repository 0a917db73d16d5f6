import { tokTypes } from 'acorn';
import type { DSXNode } from './ast.ts';
import { TypeScriptParser, jsxTagStart, matchAt, pattern } from './internals.ts';

/** A syntax error by offset. The plugin backtracks only over instances of `SyntaxError`. */
export interface Raised extends SyntaxError {
  pos: number;
}

/** Thrown past the plugin's backtracking, once that has become exponential. */
export class OutOfFuel extends Error {}

/** Tokens that may be read for each character, rereading included. Real files need under one. */
const FUEL_PER_CHARACTER = 20;

/** What TypeScript takes for type parameters in a TSX file. */
const TYPE_PARAMETERS = pattern(
  String.raw`<␣*(?:const␣+)?[\p{ID_Start}$_][\p{ID_Continue}$]*(?:␣*[,=]|␣+extends(?![\p{ID_Continue}$-])(?!␣*(?:[=>]|/>)))`,
);

/** Mends the TSX that the plugin misreads, and keeps its backtracking linear. */
export class TSXParser extends TypeScriptParser {
  fuel = 10_000 + this.input.length * FUEL_PER_CHARACTER;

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
    if (--this.fuel < 0) throw new OutOfFuel();
    super.nextToken();
  }

  override parseMaybeAssign(forInit?: unknown, ...rest: unknown[]): DSXNode {
    if (matchAt(TYPE_PARAMETERS, this.input, this.start)) this.untag();
    return super.parseMaybeAssign(forInit, ...rest);
  }

  override tsParseTypeMember(): DSXNode {
    this.untag();
    return super.tsParseTypeMember();
  }

  override tsParseNonConditionalType(): DSXNode {
    this.untag();
    return super.tsParseNonConditionalType();
  }

  override tsParseTypeParameters(modifiers: unknown = this.tsParseConstModifier): DSXNode {
    this.untag();
    return super.tsParseTypeParameters(modifiers);
  }

  /** Turns a `<` that was taken for the start of a tag back into a plain one. */
  private untag(): void {
    if (this.type !== jsxTagStart) return;
    this.parseEffects.truncate(this.context, this.context.length - 2);
    this.type = tokTypes.relational;
    this.value = '<';
  }
}
