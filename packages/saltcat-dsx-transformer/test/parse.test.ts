import fc from 'fast-check';
import { transformSync } from 'oxc-transform';
import { DSXSyntaxError, generateCode, parseDSX, transformDSX } from 'saltcat-dsx-transformer';
import { describe, expect, test } from 'vitest';
import { errorOf, marked } from './support/project.ts';
import { DSX, TSX } from './support/specimens.ts';

/** A tree without what printing may change: positions, spelling and comments. */
function shape(tree: unknown): unknown {
  const dropped = ['start', 'end', 'loc', 'raw', 'comments', 'extra'];
  const text = JSON.stringify(tree, (key, value) =>
    dropped.includes(key) ? undefined : typeof value === 'bigint' ? `${value}n` : value,
  );
  return JSON.parse(text);
}

describe('parseDSX', () => {
  test('returns phase nodes with positions, and runs nothing', () => {
    const code = '<#compile>\n  throw 1;\n</#compile>\n<p>{#server a.b}</p>';
    expect(parseDSX(code).body).toMatchObject([
      {
        type: 'PhaseBlock',
        phase: 'compile',
        start: 0,
        end: 33,
        body: [{ type: 'ThrowStatement', loc: { start: { line: 2, column: 2 } } }],
      },
      {
        expression: {
          children: [
            {
              expression: {
                type: 'PhaseExpression',
                phase: 'server',
                start: 38,
                end: 49,
                expression: { type: 'MemberExpression' },
              },
            },
          ],
        },
      },
    ]);
  });

  test('a marker in braces spans them', () => {
    expect(parseDSX('x = {#compile 1}').body[0]).toMatchObject({
      expression: {
        right: { type: 'PhaseExpression', start: 4, end: 16, loc: { end: { column: 16 } } },
      },
    });
  });

  test.each(TSX)('plain TSX compiles as oxc alone compiles it: %s', (code) => {
    const expected = transformSync('a.tsx', code, { jsx: 'preserve', sourceType: 'module' });
    expect(expected.errors).toEqual([]);
    expect(transformDSX(code)).toBe(expected.code);
    expect(JSON.stringify(shape(parseDSX(code)))).not.toContain('"Phase');
  });

  test.each([
    ['‸<#compile>\nconst a = 1;', 'Unclosed block'],
    ['‸<#server>const a = 1\n<p />', 'Unclosed block'],
    ['‸<#server>const a = 1</server>\n<p />', 'Unclosed block'],
    ['<#compile>\n‸</#server>', 'Expected </#compile>'],
    ['<#compile> a; ‸} </#compile>', 'Expected </#compile>'],
    ['<#compile> if (a) { ‸</#compile>', 'Unexpected token `</#compile>`'],
    ['a;\n‸</#server>', 'Unexpected token `</#server>`'],
    ['function f() ‸<#compile></#compile>', 'Unexpected token `<#compile>`'],
    ['‸<#client></#client>', 'Unknown phase `#client`'],
    ['<p>{‸#build x}</p>', 'Unknown phase `#build`'],
    ['<p>{#compile ‸}</p>', 'Expected an expression'],
    ['<p>{#server a‸, secret}</p>', 'one expression'],
    ['<#server>\n  ‸export const a = 1;\n</#server>', 'cannot export'],
    ['<#compile>\n  const a = ‸;\n</#compile>', 'Unexpected token `;`'],
    ['<#compile>let a; let ‸a;</#compile>', 'already been declared'],
    ['while (a) { <#compile>‸break;</#compile> }', 'Unsyntactic break'],
    ['<div>\n  <p>\n‸</div>', 'closing tag for <p>'],
    ['const a = <a />‸<b />;', 'Adjacent JSX elements'],
    ['const é = "😀" +‸', 'Unexpected end of file'],
  ])('locates the error in %j', (source, reason) => {
    const { code, line, column } = marked(source);
    expect(errorOf(() => parseDSX(code, { filename: 'A.dsx' }))).toMatchObject({
      code: 'DSX_SYNTAX',
      filename: 'A.dsx',
      reason: expect.stringContaining(reason),
      line,
      column,
    });
  });

  test('an error has a code frame, in its message too', () => {
    const error = errorOf(() => parseDSX('let a;\r\n\tlet b = ;\r\nlet c;'));
    expect(error.frame).toBe('  1 | let a;\n> 2 | \tlet b = ;\n    | \t        ^\n  3 | let c;');
    expect(error.message).toBe(`input.dsx:2:10: Unexpected token \`;\`\n\n${error.frame}`);
  });

  test.each(['const a# = 1', 'type a# = 1', 'import a# from "a"'])(
    'finds a repeat among many of %s',
    (form) => {
      const many = Array.from({ length: 100 }, (_, n) => `${form.replace('#', `${n}`)};\n`).join(
        '',
      );
      expect(parseDSX(many).body).toHaveLength(100);
      for (const repeat of ['0', '99']) {
        expect(() => parseDSX(many + form.replace('#', repeat))).toThrow('already been declared');
      }
    },
  );

  test('a mutated file returns a tree that prints faithfully, or a DSXSyntaxError', () => {
    const pieces = [
      '<#compile>',
      '</#compile>',
      '<#server>',
      '</#server>',
      '{#compile ',
      '#server ',
      '\n<A',
      '=>',
      '${',
      '/*',
      '//',
      ...'<>{}()[]/`"\'\\\n;:?,.#@=! ',
    ];
    const edit = fc.record({ at: fc.nat(), cut: fc.nat(6), text: fc.constantFrom('', ...pieces) });
    const outcomes = { trees: 0, errors: 0 };
    const property = fc.property(
      fc.constantFrom(...TSX, ...DSX, ...DSX, ...DSX),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (code, edits) => {
        for (const { at, cut, text } of edits) {
          code =
            code.slice(0, at % (code.length + 1)) +
            text +
            code.slice((at % (code.length + 1)) + cut);
        }
        let tree;
        try {
          tree = parseDSX(code);
        } catch (error) {
          expect(error, code).toBeInstanceOf(DSXSyntaxError);
          expect((error as DSXSyntaxError).line).toBeLessThanOrEqual(code.split('\n').length);
          return void outcomes.errors++;
        }
        outcomes.trees++;
        expect(shape(parseDSX(generateCode(tree))), code).toEqual(shape(tree));
      },
    );
    fc.assert(property, { seed: 5, numRuns: 10_000 });
    expect(Math.min(outcomes.trees, outcomes.errors)).toBeGreaterThan(500);
  });
});

describe('generateCode', () => {
  test.each([...TSX, ...DSX])('parsing its result gives the same tree: %s', (code) => {
    const tree = parseDSX(code);
    const reparsed = parseDSX(generateCode(tree));
    expect(shape(reparsed)).toEqual(shape(tree));
    const words = (program: typeof tree) => program.comments.map(({ value }) => value);
    expect(words(reparsed)).toEqual(words(tree));
  });

  test('takes a number of spaces as the indent', () => {
    expect(generateCode(parseDSX('{ a; }'), { indent: 3 })).toBe('{\n   a;\n}');
  });

  test('prints any edited text, as a string, a template, an attribute and a child', () => {
    const texts = fc
      .array(fc.constantFrom(...'a \n\r"\'`\\<>{}&$é', '&amp;', '${'), { minLength: 1 })
      .map((parts) => parts.join(''));
    const property = fc.property(texts, (text) => {
      const parts = (tree) => {
        const [string, template, element] = tree.body[0].expression.elements;
        return [
          [string, 'value'],
          [template.quasis[0].value, 'cooked'],
          [element.openingElement.attributes[0].value, 'value'],
          [element.children[0], 'value'],
        ];
      };
      const tree = parseDSX('["old", `old`, <p a="old">old</p>]');
      for (const [node, key] of parts(tree)) node[key] = text;
      expect(parts(parseDSX(generateCode(tree))).map(([node, key]) => node[key])).toEqual([
        text,
        text,
        text,
        text,
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('prints a changed phase, a new node and a single node', () => {
    const tree = parseDSX('<#compile>const a = 1;</#compile>');
    Object.assign(tree.body[0], { phase: 'server' }).body.push({
      type: 'ReturnStatement',
      argument: { type: 'Literal', value: 'x' },
    });
    expect(generateCode(tree, { quotes: 'double' }).trim()).toBe(
      '<#server>\n  const a = 1;\n\n  return "x";\n</#server>',
    );
    expect(generateCode(parseDSX('f(#compile a)').body[0])).toBe('f((#compile a));');
    expect(generateCode(tree, { sourceMap: true })).toContain('//# sourceMappingURL=data:');
  });
});
