import type { AstroRoot, Element, JSXAttributeItem, Markup, Node } from '../core/ast.ts';
import type { Edit, Output } from '../core/output.ts';
import type { Value } from '../core/values.ts';
import type { Place } from './place.ts';
import type { Blank } from './spaces.ts';

/**
 * A directive moves its element into an expression, and Astro's compilers treat markup differently
 * there. The rewriter calls these hooks to undo each difference. MDX does not use those compilers,
 * so it needs none of the hooks.
 */
export interface Workarounds {
  /** True if Astro's compiler will read the result and assign its slots. False for MDX. */
  isAstro?: boolean;
  /** True if the compiler is known to be that of Astro 5 or 6. */
  isLegacy?: boolean;
  /** Throws if a directive is in a place where the compiler cannot read an expression. */
  check?(root: AstroRoot): void;
  /** Returns the styles inside a top-level node that must be moved to after that node. */
  stylesToMove?(top: Markup): Element[];
  escape?: Value['escape'];
  /** Wraps a directive's expression in markup, where the compiler would misread it otherwise. */
  shield?(expression: Output, place: Place): Output;
  blank?(blank: Blank, place: Place): Edit | undefined;
  /** Returns markup to insert after the sibling at `index`, if any is needed. */
  after?(siblings: Markup[], index: number, place: Place): string | undefined;
  /** Edits the content of an element that is now inside an expression. */
  content?(element: Element): Edit | undefined;
  /** Edits an attribute that is now inside an expression. */
  attribute?(attribute: JSXAttributeItem, place: Place): Edit | undefined;
  /** Returns an empty component to insert before a top-level node, if one is needed. */
  opener?(
    root: AstroRoot,
  ): { before: Markup; name: string; declare(name: string): string } | undefined;
  /** True if the compiler may fail on a `<Fragment>` around this markup. */
  rejectsFragmentAround?(node: Node): boolean;
}
