import type { Editor } from '../../text/code.ts';
import { lastAtMost } from '../../text/source.ts';
import type { Analysis } from '../3-analyze/model.ts';

/**
 * Matches white space with no blank line. It also allows the braces around a comment among JSX
 * children.
 */
const ADJOINING = /^[ \t{}]*(\r?\n[ \t{}]*)?$/;
/** Comments that tools act on, or that a licence requires. */
const KEPT = /^!|@(jsx|license|preserve)/;

/** Drops the comments directly above a marker, since they describe its code. */
export function dropLeadingComments(
  { program: { comments }, units, source }: Analysis,
  editor: Editor,
): void {
  for (const { span, host, position } of units) {
    if (host !== 'client') continue;
    const inJsx = position === 'child' || source.text[span.start - 1] === '{';
    let next = span.start;
    for (let index = lastAtMost(comments, next, ({ end }) => end); index >= 0; index--) {
      const comment = comments[index]!;
      const between = source.text.slice(comment.end, next);
      if (!ADJOINING.test(between) || (!inJsx && /[{}]/.test(between))) break;
      next = comment.start;
      if (KEPT.test(comment.value) || source.text.startsWith('#!', comment.start)) continue;
      // A line break inside a comment can end a statement.
      editor.replace(comment, () => (comment.value.includes('\n') ? '\n' : ' '));
    }
  }
}
