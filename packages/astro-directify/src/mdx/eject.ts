import { mdxToHast } from 'satteri';
import { rewriteAstro } from '../astro/rewrite.ts';
import { isDirective, knownDirective } from '../core/directives.ts';
import { declareHelper, freshName } from '../core/helper.ts';
import { insert, print, replace, splice } from '../core/output.ts';
import type { Edit, Output, Span } from '../core/output.ts';
import { SourceFile } from '../core/source-file.ts';
import { DirectifyError } from '../errors.ts';
import { takeSlot } from './eject-slots.ts';
import { has, isBlank, isExpression, offsetOf, toJsx } from './to-jsx.ts';
import type { Hast } from './to-jsx.ts';

const FOLLOWS = ['d:elseif', 'd:else', 'd:empty'];

function parse(file: SourceFile, text: string): Hast {
  try {
    return mdxToHast(text, { features: { gfm: true, smartPunctuation: true } }) as Hast;
  } catch (error) {
    const [, line = 1, column = 1, problem] = /^(?:(\d+):(\d+): )?([^]*)/.exec(
      (error as Error).message,
    )!;
    return file.fail(
      'SYNTAX',
      `cannot parse this file. ${problem}`,
      file.offset(+line - 1, +column - 1),
    );
  }
}

/** Rewrites an MDX file itself. Plain MDX has no Markdown inside an expression, so that becomes JSX. */
export function ejectMdx(file: SourceFile, helperFrom: string): Output | undefined {
  if (!knownDirective.test(file.text)) return undefined;
  const root = parse(file, file.text.replace('\ufeff', ''));
  const shift = file.text[0] === '\ufeff' ? 1 : 0;
  const helperName = freshName(file.text, 'each');
  const edits: Edit[] = [];
  /** Line breaks to write as text, by their start. */
  const joins = new Map<number, number>();
  let loops = false;

  function convert(run: Hast[], parent: Hast): void {
    const span = {
      start: offsetOf(run[0]!) + shift,
      end: run.at(-1)!.position!.end.offset + shift,
    };
    // A new line inside a list or a quote would need its marks.
    const gap = parent === root ? file.newline : ' ';
    const { slot, nodes } = takeSlot(run, parent, file, span.start);
    const jsx = nodes.map((node) => (isBlank(node) ? gap : toJsx(node, file, shift))).join('');
    try {
      const output = rewriteAstro(new SourceFile(jsx, file.name), {
        helperName,
        label: false,
        narrows: true,
        dialect: 'jsx',
      });
      if (!output) return;
      const { code } = print(output, jsx);
      loops ||= code.includes(`${helperName}(`);
      const expression = code.startsWith('{') ? code : `{${code}}`;
      edits.push(replace(span, slot ? `<Fragment ${slot}>${expression}</Fragment>` : expression));
      if (run[0]!.type === 'mdxJsxTextElement') joinLines(span, run, parent);
    } catch (error) {
      if (!(error instanceof DirectifyError)) throw error;
      file.fail(
        error.code,
        error.message.split('\n')[0]!.replace(/^.*?:\d+:\d+: /, ''),
        span.start,
      );
    }
  }

  /** An expression alone on a line would end the paragraph that it is in. */
  function joinLines({ start, end }: Span, run: Hast[], { children }: Hast): void {
    const before = /(?<![ \\])[ ]?(\r\n?|\n)[ \t>]*$/.exec(
      file.text.slice(Math.max(0, start - 200), start),
    );
    const after = /^[ ]?(\r\n?|\n)[ \t>]*/.exec(file.text.slice(end, end + 200));
    const [isFirst, isLast] = [run[0] === children![0], run.at(-1) === children!.at(-1)];
    if (!(before || isFirst) || !(after || isLast)) return;
    if (!isFirst) joins.set(start - before![0].length, start);
    if (!isLast) joins.set(end, end + after![0].length);
  }

  function visit(parent: Hast, isInHeading: boolean): void {
    const { children = [] } = parent;
    for (let index = 0; index < children.length; index++) {
      const node = children[index]!;
      if (has(node, isDirective)) {
        if (isInHeading) {
          const problem =
            "a directive in a heading would change the heading's id. Write the heading as an element.";
          file.fail('CANNOT_EJECT', problem, offsetOf(node) + shift);
        }
        const first = index;
        for (let next = index + 1; next < children.length; next++) {
          if (has(children[next], (name) => FOLLOWS.includes(name))) index = next;
          else if (
            !isBlank(children[next]!) &&
            !/^\s*\/\*[^]*\*\/\s*$/.test(
              isExpression(children[next]!) ? children[next]!.value! : '',
            )
          )
            break;
        }
        convert(children.slice(first, index + 1), parent);
      } else if (isExpression(node)) convert([node], parent);
      else if (node.type === 'mdxjsEsm' && knownDirective.test(node.value!)) {
        file.fail(
          'CANNOT_EJECT',
          'a directive stands inside an export. Move its markup to an .astro file.',
          offsetOf(node) + shift,
        );
      } else visit(node, isInHeading || /^h\d$/.test(node.tagName ?? ''));
    }
  }

  visit(root, false);
  if (edits.length === 0) return undefined;
  for (const [start, end] of joins) edits.push(replace({ start, end }, '{"\\n"}'));
  if (loops) {
    const code = declareHelper(helperName, helperFrom) + file.newline;
    // A block of its own would add a line break to the HTML on Astro 5 and 6.
    const imports = root.children!.find(({ type }) => type === 'mdxjsEsm');
    const at = offsetOf(imports ?? root.children!.find(({ position }) => position)!) + shift;
    edits.push(
      insert(Math.max(shift, at - file.position(at).column), imports ? code : code + file.newline),
    );
  }
  return splice({ start: 0, end: file.text.length }, edits);
}
