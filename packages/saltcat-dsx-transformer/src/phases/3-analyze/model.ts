import type { DSXSyntaxError } from '../../errors.ts';
import type { DSXNode, Marker, Markup, NodeOf, Phase, Program, Span } from '../../syntax/ast.ts';
import type { Source } from '../../text/source.ts';

/** When a piece of code runs. */
export type Stage = Phase | 'client';

export const RANK: Record<Stage, number> = { compile: 0, server: 1, client: 2 };

export interface Scope {
  parent: Scope | undefined;
  /** Whether `var` declarations end up here. */
  isFunction: boolean;
  /** Whether code here runs as part of the default component. */
  inComponent: boolean;
  bindings?: Map<string, Binding>;
  /** The top-level declarations of the blocks that appear in this scope. */
  shared?: Map<string, Binding[]>;
}

/**
 * The analysis of one marker. Its code becomes a function that runs once per build or once per
 * request.
 */
export interface Unit {
  index: number;
  node: Marker;
  /**
   * The marker's span, including any comments inside its JSX braces. Those comments describe phase
   * code, so they must not reach the browser.
   */
  span: Span;
  phase: Phase;
  /** The stage of the code that receives its value. */
  host: Stage;
  position: 'statement' | 'root' | 'child' | 'attribute' | 'expression';
  /**
   * True if it is a direct child of a component. A component may inspect its children, so we must
   * not wrap them in a fragment.
   */
  isComponentChild: boolean;
  /** The scope in which the marker appears. */
  scope: Scope;
  hasValue: boolean;
  bindings: Binding[];
}

export type ImportDeclaration = NodeOf<'ImportDeclaration'>;

export interface Binding {
  name: string;
  node: Span;
  stage: Stage;
  scope: Scope;
  /** The innermost marker around the declaration. */
  unit: Unit | undefined;
  /** Whether it is at the top level of that marker, where later code sees it. */
  isShared: boolean;
  /** Whether it is declared as a function or a class. */
  isFunction?: boolean;
  imported?: { from: ImportDeclaration; /** `*` for a namespace. */ name: string };
  references: Reference[];
}

export interface Reference {
  name: string;
  node: DSXNode;
  parent: DSXNode;
  form: 'read' | 'write' | 'tag' | 'export';
  isShorthand: boolean;
  stage: Stage;
  scope: Scope;
  unit: Unit | undefined;
  /**
   * The phase JSX that this reference is in, if it is in a tag name or an inline function there.
   */
  quote: Quote | undefined;
  binding?: Binding;
  /** True if the value is read where the JSX is evaluated, and is sent with the quote. */
  isCaptured?: boolean;
}

/**
 * An expression or text in phase JSX that the phase evaluates, such as `link.to` in `<a
 * href={link.to} />`.
 */
export interface Hole {
  /** What the template replaces. */
  node: DSXNode;
  /** The expression to evaluate, or literal text that must not be shipped in the template. */
  value: DSXNode | string;
  /** Whether it is a JSX child or attribute value, rather than an expression. */
  isBraced: boolean;
  /** Whether it is a condition, for which `true` is sent in place of any truthy value. */
  isTest?: boolean;
  /** The key, if it is a shorthand property such as `{ color }`. */
  shorthand?: string;
}

/**
 * JSX in phase code. It evaluates to its index and the values of its holes. The client has a
 * template that turns those into elements.
 */
export interface Quote {
  index: number;
  node: Markup;
  phase: Phase;
  holes: Hole[];
  /** White space and comments, which the template leaves out. */
  omitted: Span[];
  /**
   * One reference to each phase variable that the tags and inline functions use. These values are
   * sent with the holes.
   */
  captures: Reference[];
  /** The other variables from outside the JSX that the tags and inline functions use. */
  outer: Reference[];
}

/** Syntax in phase code that is always rewritten, however its names resolve. */
export interface Site {
  node: DSXNode;
  phase: Phase;
}

/**
 * Called for each error that the analysis finds. A compile throws the first, and an editor collects
 * them all.
 */
export type Report = (error: DSXSyntaxError) => void;

export interface Analysis {
  source: Source;
  program: Program;
  moduleScope: Scope;
  /** The scope of roots and of top-level blocks, which holds `props`. */
  rootScope: Scope;
  /** The top-level statements that form the default component. */
  roots: Set<DSXNode>;
  /** In the order they run: as written, but a nested marker before the one around it. */
  units: Unit[];
  quotes: Quote[];
  bindings: Binding[];
  references: Reference[];
  /** Loops, `import()`, `import.meta`, static imports and compile markers in compile code. */
  sites: Site[];
  /** Each call of `action`, and the constant that it initialises. */
  actions: { call: DSXNode; binding: Binding }[];
  /** The props that server code reads. */
  props: Set<string>;
  /** The prefix of every generated name. It appears nowhere in the source, so no name can clash. */
  prefix: string;
}

/**
 * True for an import at the top of the file. It belongs to no phase, and each phase that uses it
 * loads it.
 */
export function isNeutral(binding: Binding): boolean {
  return binding.imported !== undefined && binding.unit === undefined;
}

/** Whether a later phase reads the binding through this reference. */
export function crosses({ binding, stage, isCaptured }: Reference): boolean {
  return binding !== undefined && !isCaptured && RANK[binding.stage] < RANK[stage];
}
