import { rewriteAstro } from '../astro/rewrite.ts';
import { declareHelper, freshName } from '../core/helper.ts';
import { insert, print, replace, splice } from '../core/output.ts';
import type { Edit, Output, Span } from '../core/output.ts';
import { FOLLOWERS, findDirective, isDirective, mayHaveDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';
import { checkSlotInExpression, takeSlot } from './eject-slots.ts';
import { toJsx } from './to-jsx.ts';
import { has, isBlank, isComment, isExpression, parseMdx, spanOf } from './tree.ts';
import type { MdxNode } from './tree.ts';

/** The longest prefix of indentation and `>` that we look for at the start of a line. */
const MAX_MARGIN = 200;

function codeHasDirective(code: string): boolean {
  const file = new SourceFile(`{${code}}`, '');
  return (
    !!file.attempt(() => rewriteAstro(file, { mdxHelper: 'each' })) || file.findings.length > 0
  );
}

/**
 * Returns the index of the last d:elseif, d:else or d:empty that follows the sibling at `first`.
 */
function endOfRun(siblings: MdxNode[], first: number): number {
  let last = first;
  for (let next = first + 1; next < siblings.length; next++) {
    const node = siblings[next]!;
    if (has(node, (name) => FOLLOWERS.includes(name))) last = next;
    else if (!isBlank(node) && !isComment(node)) break;
  }
  return last;
}

/**
 * Converts an MDX file to plain MDX. Markdown under a directive becomes JSX, because MDX does not
 * parse Markdown inside an expression.
 */
export function ejectMdx(file: SourceFile, helperFrom: string): Output | undefined {
  if (!mayHaveDirective(file.text)) return undefined;
  const root = parseMdx(file, 'html');
  const mdxHelper = freshName(file.text, 'each');
  const edits: Edit[] = [];
  /** The start and end of each line break that must be written as a string. */
  const joins = new Map<number, number>();
  let loops = false;

  function convert(run: MdxNode[], parent: MdxNode): void {
    const span = { start: spanOf(run[0]!, file).start, end: spanOf(run.at(-1)!, file).end };
    // Inside a list or a quote, a new line would need the right indentation or `>`, so use a space.
    const gap = parent === root ? file.newline : ' ';
    const { slot, nodes } = takeSlot(run, parent, file, span.start);
    const jsx = new SourceFile(
      nodes.map((node) => (isBlank(node) ? gap : toJsx(node, file))).join(''),
      file.name,
    );
    const output = jsx.attempt(() => rewriteAstro(jsx, { mdxHelper, ejects: true }));
    for (const finding of jsx.findings) {
      if (finding.isError) file.fail(finding, span.start);
      else file.warn(finding, span.start);
    }
    if (!output) return;
    const { code } = print(output, jsx.text);
    loops ||= code.includes(`${mdxHelper}(`);
    const expression = code.startsWith('{') ? code : `{${code}}`;
    edits.push(replace(span, slot ? `<Fragment ${slot}>${expression}</Fragment>` : expression));
    if (run[0]!.type === 'mdxJsxTextElement') joinLines(span, run, parent);
  }

  /**
   * Joins an expression to the lines around it. On a line of its own, it would end its paragraph.
   */
  function joinLines({ start, end }: Span, run: MdxNode[], { children }: MdxNode): void {
    const before = /(?<![ \\])[ ]?(\r\n?|\n)[ \t>]*$/.exec(
      file.text.slice(Math.max(0, start - MAX_MARGIN), start),
    );
    const after = /^[ ]?(\r\n?|\n)[ \t>]*/.exec(file.text.slice(end, end + MAX_MARGIN));
    const [isFirst, isLast] = [run[0] === children![0], run.at(-1) === children!.at(-1)];
    if (!(before || isFirst) || !(after || isLast)) return;
    if (!isFirst) joins.set(start - before![0].length, start);
    if (!isLast) joins.set(end, end + after![0].length);
  }

  function visit(parent: MdxNode, isInHeading: boolean): void {
    const { children = [] } = parent;
    for (let index = 0; index < children.length; index++) {
      const node = children[index]!;
      if (has(node, isDirective)) {
        if (isInHeading) file.fail(problems.ejectInHeading, spanOf(node, file).start);
        const last = endOfRun(children, index);
        convert(children.slice(index, last + 1), parent);
        index = last;
      } else if (isExpression(node)) {
        convert([node], parent);
        checkSlotInExpression(node, parent, file);
      } else if (node.type === 'mdxjsEsm' && findDirective(node.value!) !== undefined) {
        file.fail(problems.ejectInExport, spanOf(node, file).start);
      } else if (
        node.attributes?.some(
          ({ value }) => typeof value === 'object' && value && codeHasDirective(value.value),
        )
      ) {
        file.fail(problems.ejectInAttribute, spanOf(node, file).start);
      } else {
        visit(node, isInHeading || /^h\d$/.test(node.tagName ?? ''));
      }
    }
  }

  function importHelper(): Edit {
    const code = declareHelper(mdxHelper, helperFrom);
    // Import the helper last, so that styles keep their order. Add it to the existing block of
    // imports, because a new block would add a line break to the HTML on Astro 5 and 6.
    const imports = root.children!.findLast(({ type }) => type === 'mdxjsEsm');
    if (imports) {
      const { start, end } = spanOf(imports, file);
      return insert(start + file.text.slice(start, end).trimEnd().length, file.newline + code);
    }
    const { start } = spanOf(
      root.children!.find(({ position }) => position)!,
      file,
    );
    const { line, column } = file.position(start);
    return insert(line === 0 ? start : start - column, code + file.newline + file.newline);
  }

  visit(root, false);
  if (edits.length === 0) return undefined;
  for (const [start, end] of joins) edits.push(replace({ start, end }, '{"\\n"}'));
  if (loops) edits.push(importHelper());
  return splice({ start: 0, end: file.text.length }, edits);
}
