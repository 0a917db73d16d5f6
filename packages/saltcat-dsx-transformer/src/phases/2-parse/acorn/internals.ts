import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, tokTypes } from 'acorn';
import type { Options, TokenType } from 'acorn';
import { DSXError } from '../../../errors.ts';
import { problems } from '../../../messages.ts';
import type { DSXNode } from '../../../syntax/ast.ts';

/** The part of acorn and of its TypeScript plugin that subclasses use. Neither publishes types for it. */
export declare class ParserInternals {
  constructor(options: Options, input: string);
  static acornTypeScript: {
    tokTypes: Record<'jsxTagStart' | 'jsxTagEnd' | 'at', TokenType>;
    keywordsRegExp: RegExp;
  };
  options: Options;
  input: string;
  pos: number;
  start: number;
  end: number;
  type: TokenType;
  value: unknown;
  context: object[];
  exprAllowed: boolean;
  labels: unknown[];
  awaitPos: number;
  yieldPos: number;
  awaitIdentPos: number;
  parseEffects: {
    options: Options;
    truncate(list: unknown[], length: number): void;
  };
  tsParseConstModifier: unknown;
  parse(): DSXNode;
  next(ignoreEscapes?: boolean): void;
  nextToken(): void;
  eat(type: TokenType): boolean;
  expect(type: TokenType): void;
  semicolon(): void;
  unexpected(position?: number): never;
  raise(position: number, message: string): void;
  raiseRecoverable(position: number, message: string): void;
  readToken(code: number): void;
  readWord(): void;
  readWord1(): string;
  parseParenItem(item: DSXNode): DSXNode;
  parseProperty(...rest: unknown[]): DSXNode;
  parseMaybeAssignOrigin(forInit?: unknown, errors?: unknown, afterLeft?: unknown): DSXNode;
  finishToken(type: TokenType, value?: unknown): void;
  startNode(): object;
  finishNode(node: object, type: string): DSXNode;
  importsStack: string[][];
  currentScope(): Record<'lexical' | 'functions' | 'var' | 'types' | 'enums', string[]>;
  declareName(name: string, kind: number, position: number): void;
  enterScope(flags: number): void;
  exitScope(): void;
  checkLocalExport(id: DSXNode): void;
  parseStatement(context: string | null, topLevel?: boolean, exports?: object): DSXNode;
  parseMaybeAssign(forInit?: unknown, errors?: unknown, afterLeft?: unknown): DSXNode;
  parseMaybeUnary(errors: unknown, sawUnary: boolean, incDec: boolean, forInit: unknown): DSXNode;
  parseFunctionBody(node: object, isArrow: boolean, ...rest: unknown[]): void;
  parseExprAtom(...rest: unknown[]): DSXNode;
  parseExprOp(left: DSXNode, ...rest: unknown[]): DSXNode;
  parseSubscript(base: DSXNode, ...rest: unknown[]): DSXNode;
  jsx_parseExpressionContainer(): DSXNode;
  jsx_parseAttributeValue(): DSXNode;
  parseConditional(test: DSXNode, ...rest: unknown[]): DSXNode;
  parsePropertyValue(...rest: unknown[]): void;
  shouldParseArrow(parameters: unknown): boolean;
  isClassMethod(): boolean;
  tryParse(parse: (abort: () => never) => unknown): unknown;
  reportReservedArrowTypeParam(node: DSXNode): void;
  tsTryParseTypeParameters(modifiers?: unknown): DSXNode | undefined;
  tsParseTypeMember(): DSXNode;
  parseImport(node: object): DSXNode;
  parseImportSpecifiers(): DSXNode[];
  importOrExportOuterKind: string | undefined;
  tsParseImportType(): DSXNode;
  tsParseEntityName(): DSXNode;
  tsMatchLeftRelational(): boolean;
  tsParseTypeArguments(): DSXNode;
  tsParseNonConditionalType(): DSXNode;
}

export const TypeScriptParser = Parser.extend(
  tsPlugin({ jsx: true }),
) as unknown as typeof ParserInternals;

/** The members of `ParserInternals`. */
const MEMBERS = `
  options input pos start end type value context exprAllowed labels awaitPos yieldPos
  awaitIdentPos parseEffects tsParseConstModifier parse next nextToken eat expect semicolon
  unexpected raise raiseRecoverable readToken readWord readWord1 parseParenItem parseProperty
  parseMaybeAssignOrigin finishToken startNode finishNode importsStack currentScope declareName
  enterScope exitScope checkLocalExport parseStatement parseMaybeAssign parseMaybeUnary
  parseFunctionBody parseExprAtom parseExprOp parseSubscript jsx_parseExpressionContainer
  jsx_parseAttributeValue parseConditional parsePropertyValue shouldParseArrow isClassMethod
  tryParse reportReservedArrowTypeParam tsTryParseTypeParameters tsParseTypeMember parseImport
  parseImportSpecifiers importOrExportOuterKind tsParseImportType tsParseEntityName
  tsMatchLeftRelational tsParseTypeArguments tsParseNonConditionalType
`
  .trim()
  .split(/\s+/);

/**
 * Throws if the parser's private members differ from those of the pinned versions, as they may
 * after a dependency override.
 */
function checkShape(): void {
  const parser = new TypeScriptParser({ ecmaVersion: 'latest', locations: true }, '');
  const { tokTypes: tokens, keywordsRegExp } = TypeScriptParser.acornTypeScript ?? {};
  const scope = parser.currentScope?.();
  const parts = {
    'parseEffects.truncate': parser.parseEffects?.truncate,
    'the JSX and decorator tokens': tokens?.jsxTagStart && tokens.jsxTagEnd && tokens.at,
    keywordsRegExp,
    "a scope's lists of names":
      scope?.lexical && scope.functions && scope.var && scope.types && scope.enums,
  };
  const missing = [
    ...MEMBERS.filter((name) => !(name in parser)),
    ...Object.entries(parts).flatMap(([name, part]) => (part ? [] : name)),
  ];
  if (missing.length > 0) throw new DSXError(...problems.unsupportedParser(missing));
}

checkShape();

export const { jsxTagStart, jsxTagEnd, at } = TypeScriptParser.acornTypeScript.tokTypes;

const { tokTypes: added, keywordsRegExp } = TypeScriptParser.acornTypeScript;

/** The words that have token types of their own. */
export const KEYWORDS = new Map<string, TokenType>([
  ...Object.entries(added).filter(([word]) => keywordsRegExp.test(word)),
  ...Object.values(tokTypes).flatMap((type) =>
    type.keyword ? [[type.keyword, type] as const] : [],
  ),
]);

const SPACE = String.raw`(?:\s|//.*(?!.)|/\*(?:[^*]|\*(?!/))*\*/)`;

/** Builds a sticky pattern in which `␣` matches one white space character or one comment. */
export function pattern(source: string): RegExp {
  return new RegExp(source.replaceAll('␣', SPACE), 'uy');
}

export function matchAt(sticky: RegExp, input: string, position: number): RegExpExecArray | null {
  sticky.lastIndex = position;
  return sticky.exec(input);
}
