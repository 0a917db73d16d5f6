import { mdxToHast } from 'satteri';
import { rewriteAstro } from '../astro/rewrite.ts';
import { isDirective, knownDirective } from '../core/directives.ts';
import { declareHelper, freshName } from '../core/helper.ts';
import { insert, print, replace, splice } from '../core/output.ts';
import type { Edit, Output } from '../core/output.ts';
import { SourceFile } from '../core/source-file.ts';
import { DirectifyError } from '../errors.ts';
import { isBlank, isExpression, offsetOf, toJsx } from './to-jsx.ts';
import type { Hast } from './to-jsx.ts';

const FOLLOWS = ['d:elseif', 'd:else', 'd:empty'];

const has = (node: Hast | undefined, test: (name: string) => boolean): boolean =>
  !!node?.attributes?.some(({ name }) => name !== undefined && test(name));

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
  let loops = false;

  function convert(run: Hast[], isTopLevel: boolean): void {
    const span = {
      start: offsetOf(run[0]!) + shift,
      end: run.at(-1)!.position!.end.offset + shift,
    };
    // A new line inside a list or a quote would need its marks.
    const gap = isTopLevel ? file.newline : ' ';
    const jsx = run.map((node) => (isBlank(node) ? gap : toJsx(node, file, shift))).join('');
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
      edits.push(replace(span, code.startsWith('{') ? code : `{${code}}`));
    } catch (error) {
      if (!(error instanceof DirectifyError)) throw error;
      file.fail(
        error.code,
        error.message.split('\n')[0]!.replace(/^.*?:\d+:\d+: /, ''),
        span.start,
      );
    }
  }

  function visit({ children = [] }: Hast, isTopLevel: boolean): void {
    for (let index = 0; index < children.length; index++) {
      const node = children[index]!;
      if (has(node, isDirective)) {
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
        convert(children.slice(first, index + 1), isTopLevel);
      } else if (isExpression(node)) convert([node], isTopLevel);
      else if (node.type === 'mdxjsEsm' && knownDirective.test(node.value!)) {
        file.fail(
          'CANNOT_EJECT',
          'a directive stands inside an export. Move its markup to an .astro file.',
          offsetOf(node) + shift,
        );
      } else visit(node, false);
    }
  }

  visit(root, true);
  if (edits.length === 0) return undefined;
  if (loops) {
    const code = declareHelper(helperName, helperFrom) + file.newline;
    // A block of its own would add a line break to the HTML on Astro 5 and 6.
    const imports = root.children!.find(({ type }) => type === 'mdxjsEsm');
    const at = offsetOf(imports ?? root.children!.find(({ position }) => position)!) + shift;
    edits.push(
      insert(
        Math.max(shift, file.text.lastIndexOf('\n', at) + 1),
        imports ? code : code + file.newline,
      ),
    );
  }
  return splice({ start: 0, end: file.text.length }, edits);
}
