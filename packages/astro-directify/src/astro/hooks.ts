import type { AstroRoot, Element, JSXAttributeItem, Markup, Node } from '../core/ast.ts';
import type { Edit, Output } from '../core/output.ts';
import type { Value } from '../core/values.ts';
import type { Place } from './place.ts';
import type { Blank } from './spaces.ts';

/**
 * Astro's compilers treat markup differently once it is inside an expression. Each of these hooks
 * undoes one difference. MDX does not go through those compilers, so it has none.
 */
export interface Workarounds {
  /** Whether Astro's compiler reads the result, and so assigns its slots. */
  isAstro?: boolean;
  /** Whether the compiler is known to be that of Astro 5 or 6. */
  isLegacy?: boolean;
  /** Throws for a directive whose expression the compiler could not read. */
  check?(root: AstroRoot): void;
  /** The styles in a top-level node that must move to after it. */
  stylesToMove?(top: Markup): Element[];
  escape?: Value['escape'];
  /** Puts markup around a directive's expression. */
  shield?(expression: Output, place: Place): Output;
  blank?(blank: Blank, place: Place): Edit | undefined;
  /** Markup to put after a sibling. */
  after?(siblings: Markup[], index: number, place: Place): string | undefined;
  /** Edits the content of an element that is now inside an expression. */
  content?(element: Element): Edit | undefined;
  /** Edits an attribute that is now inside an expression. */
  attribute?(attribute: JSXAttributeItem, place: Place): Edit | undefined;
  /** An empty component that must come before a top-level node. */
  opener?(
    root: AstroRoot,
  ): { before: Markup; name: string; declare(name: string): string } | undefined;
  /** Whether the compiler may fail on a `<Fragment>` around this markup. */
  rejectsFragmentAround?(node: Node): boolean;
}
