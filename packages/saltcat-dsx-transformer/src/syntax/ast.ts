import type * as ESTree from 'estree-jsx';

/** When a marker's code runs: `compile` at build time, or `server` for each request. */
export type Phase = 'compile' | 'server';

export interface Span {
  /** Offsets into the source, in UTF-16 code units. */
  start: number;
  end: number;
}

interface Positioned extends Span {
  loc: ESTree.SourceLocation;
}

/** `<#compile>…</#compile>`, as a statement, a JSX child or an expression. */
export interface PhaseBlock extends Positioned {
  type: 'PhaseBlock';
  phase: Phase;
  body: Program['body'];
}

/** `#compile value`, with or without braces. */
export interface PhaseExpression extends Positioned {
  type: 'PhaseExpression';
  phase: Phase;
  expression: Field<ESTree.Expression>;
}

/** A node of TypeScript's own syntax, as `@sveltejs/acorn-typescript` produces it. */
export interface TypeScriptNode extends Positioned {
  type: `TS${string}` | 'Decorator';
  [field: string]: unknown;
}

export interface Comment extends Positioned {
  type: 'Line' | 'Block';
  value: string;
}

/** The nodes that DSX allows in addition to ESTree's, wherever `T` may appear. */
type Added<T> =
  | (ESTree.ThisExpression extends T ? PhaseBlock | PhaseExpression | TypeScriptNode : never)
  | (ESTree.EmptyStatement extends T ? PhaseBlock | TypeScriptNode : never)
  | (ESTree.JSXExpressionContainer extends T ? PhaseBlock : never);

type Field<T> = Lifted<T> | Added<T>;

type Lifted<T> = T extends (infer Item)[]
  ? Field<Item>[]
  : T extends ESTree.BaseNode
    ? Positioned & { [Key in keyof T]: Key extends 'type' | 'loc' ? T[Key] : Field<T[Key]> }
    : T;

/** The root of the tree that `parseDSX` returns. */
export interface Program extends Positioned {
  type: 'Program';
  sourceType: 'module';
  body: Field<ESTree.Statement | ESTree.ModuleDeclaration>[];
  comments: Comment[];
}

/** Any node in a DSX tree. Check its `type` to narrow it. */
export type DSXNode =
  | Program
  | PhaseBlock
  | PhaseExpression
  | TypeScriptNode
  | Lifted<Exclude<ESTree.Node, ESTree.Program> | ESTree.JSXSpreadChild>;

export type NodeOf<Type extends DSXNode['type']> = Extract<DSXNode, { type: Type }>;
export type Marker = PhaseBlock | PhaseExpression;
export type Markup = NodeOf<'JSXElement' | 'JSXFragment'>;
