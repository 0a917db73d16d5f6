import {
  DSXError,
  registerPhaseHandler,
  transformDSX,
  transformDSXAsync,
} from 'saltcat-dsx-transformer';
import type { Phase, PhaseHandler } from 'saltcat-dsx-transformer';
import { describe, expect, onTestFinished, test } from 'vitest';
import { errorOf, project } from './support/project.ts';

function register(phase: Phase, handler: PhaseHandler) {
  const remove = registerPhaseHandler(phase, handler);
  onTestFinished(remove);
  return remove;
}

describe('a phase handler', () => {
  test('rewrites source before analysis, in order, until it is removed', async () => {
    const app = project();
    const code = '<#compile>const a = "old"</#compile>\n<p>{a}{typeof added}{#compile "old"}</p>';
    const first = register('compile', (text, { kind }) =>
      kind === 'block' ? `${text}; const added = 1 // note` : text,
    );
    const second = register('compile', (text) => text.replace('old', 'new').replace('= 1', '= 1n'));
    expect(await app.render(code)).toBe('<p>newbigintnew</p>');
    first();
    second();
    expect(await app.render(code)).toBe('<p>oldundefinedold</p>');
  });

  test('may put statements around an expression too', async () => {
    register('compile', (code) => `const added = await 42;\n${code};`);
    const code = '<#compile>const a = added</#compile>\n<p>{#compile a + added}</p>';
    expect(await project().render(code)).toBe('<p>84</p>');
  });

  test('is named when what it returns does not parse', () => {
    register('compile', (code) => `${code} +`);
    expect(errorOf(() => transformDSX('<p>{#compile 1}</p>')).reason).toContain('phase handler');
  });

  test('is called only for its phase, inner markers first', () => {
    const calls: unknown[] = [];
    register('compile', (code) => code.replace('1', '2'));
    register('server', (code, context) => (calls.push([code, context]), code));
    transformDSX('<p />\n<#server>f(#compile 1)</#server>', { filename: 'A.dsx' });
    expect(calls).toEqual([
      [
        'f(#compile (2\n))',
        { phase: 'server', kind: 'block', filename: 'A.dsx', line: 2, column: 1 },
      ],
    ]);
  });

  test('that adds lines leaves errors on their own lines', () => {
    register('compile', (code) => `\nconst x = 1;\nconst y = 2;${code}`);
    expect(errorOf(() => transformDSX('<#compile>\n  1;\n  null.a;\n  2;\n</#compile>')).line).toBe(
      3,
    );
    expect(
      errorOf(() => transformDSX('<#compile>\n</#compile>\n<p>{a && #server 1}</p>')),
    ).toMatchObject({ line: 3, column: 10 });
  });

  test('may be async in the async API, and the sync API says that it cannot wait', async () => {
    register('compile', async () => '2');
    expect((await transformDSXAsync('export default #compile 1')).code).toBe('export default 2;\n');
    expect(errorOf(() => transformDSX('export default #compile 1'))).toMatchObject({
      code: 'DSX_ASYNC',
      reason: expect.stringContaining('transformDSXAsync'),
    });
  });

  test.each([
    [
      () => {
        throw new Error('no');
      },
      'handler threw: no',
    ],
    [() => undefined, 'returned undefined'],
  ])('that fails is located', (handler, reason) => {
    register('server', handler);
    expect(errorOf(() => transformDSX('\n<#server></#server>'))).toMatchObject({
      code: 'DSX_HANDLER',
      line: 2,
      reason: expect.stringContaining(reason),
    });
  });

  test('throws for an unknown phase', () => {
    expect(() => registerPhaseHandler('client', String)).toThrow(DSXError);
  });
});

describe('dsx.config.js', () => {
  const config = `import { registerPhaseHandler } from 'saltcat-dsx-transformer';
import { word } from './word.ts';
registerPhaseHandler('compile', async (code) => code.replace('WORD', JSON.stringify(word)));
export default {
  serverEnabled: false,
  jsx: { pragma: 'h' },
  phases: { compile: { context: { a: 1, b: 2, later: async () => 'later' } } },
};`;
  const files = { 'dsx.config.js': config, 'word.ts': 'export const word: string = "first";' };

  test('supplies defaults, async handlers and async functions, even to the sync API', () => {
    const app = project(files);
    const options = {
      filename: app.file('src/deep/App.dsx'),
      phases: { compile: { context: { b: 3 } } },
    };
    const output = transformDSX(
      '<p>{#compile [WORD, a, b, await later()].join()}{#server 4}</p>',
      options,
    );
    expect(output).toContain('h("p", null, "first,1,3,later", 4)');
    expect(app.transform('<p>{#server 4}</p>', { serverEnabled: true })).toContain('useServed');
  });

  test('is read again when it or its imports change, and its handlers do not pile up or leak', async () => {
    const app = project(files);
    const code = 'export default #compile WORD + a';
    expect(app.transform(code)).toContain('first1');
    app.write({ 'word.ts': 'export const word = "second";' });
    expect(app.transform(code)).toContain('second1');
    app.write({ 'dsx.config.js': config.replace('a: 1', 'a: 5') });
    const { code: output, dependencies } = await transformDSXAsync(code, {
      filename: app.file('App.dsx'),
    });
    expect(output).toContain('second5');
    expect(dependencies).toEqual([app.file('dsx.config.js'), app.file('word.ts')]);
    expect(() => transformDSX(code)).toThrow('WORD is not defined');
  });

  test('leaves builds cached', () => {
    const app = project(files);
    const build = () => app.transform('export default #compile WORD + a + Math.random()');
    expect(build()).toBe(build());
  });

  test('may appear later, be CommonJS, and be named by root', () => {
    const app = project();
    expect(app.transform('<p />')).toContain('<p />');
    app.write({ 'dsx.config.js': 'module.exports = { jsx: { pragma: "h" } };' });
    expect(app.transform('<p />')).toContain('h("p"');
    expect(transformDSX('<p />', { root: app.path })).toContain('h("p"');
  });

  test.each([
    ['throw new Error("no")', /Cannot load .*dsx\.config\.js: no/],
    ['export default { target: "web" }', /`target` in .*dsx\.config\.js must be/],
    ['export default () => ({})', /must be an object of options/],
  ])('that is wrong is named: %s', (text, message) => {
    expect(() => project({ 'dsx.config.js': text }).transform('')).toThrow(message);
  });
});
