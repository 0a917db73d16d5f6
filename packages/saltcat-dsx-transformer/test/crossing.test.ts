import fc from 'fast-check';
import { transformDSX } from 'saltcat-dsx-transformer';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, marked, project } from './support/project.ts';

describe('values', () => {
  test('only what client code names crosses, whole, and a marker narrows', () => {
    const block =
      '<#compile>const user = { name: "Ada", key: "CANARY" }, other = "UNNAMED", f = () => {}</#compile>';
    expect(transformDSX(`${block}\n<p>{#compile user.name}</p>`)).not.toMatch(/CANARY|UNNAMED/);
    expect(transformDSX(`${block}\n<p>{user.name}</p>`)).toContain('CANARY');
    expect(
      transformDSX(`${block}\nlet a: typeof user\n<p other="other">{a.other}</p>`),
    ).not.toMatch(/CANARY|UNNAMED/);
  });

  test('Date, Map, Set, BigInt, cycles and shared objects survive', async () => {
    const { a, b } = await project().load(`<#compile>
  const a = { date: new Date(5), map: new Map([[1n, new Set([/x/g, NaN])]]), none: undefined, zero: -0 };
  a.self = a;
  const b = [a, new URL('https://example.com/'), new Uint8Array([1])];
</#compile>
export { a, b };`);
    const expected = {
      date: new Date(5),
      map: new Map([[1n, new Set([/x/g, NaN])]]),
      none: undefined,
      zero: -0,
      self: a,
    };
    expect(b).toStrictEqual([expected, new URL('https://example.com/'), new Uint8Array([1])]);
    expect(a.self).toBe(a);
    expect(b[0]).toBe(a);
  });

  test("the file's own Map does not replace the global one", async () => {
    const { value } = await project().load(
      'const Map = 1;\nexport const value = #compile new globalThis.Map([[1, 2]]);',
    );
    expect(value).toEqual(new Map([[1, 2]]));
    const app = project();
    expect(
      await app.render('<p>{(#compile new globalThis.Map([[1, 2]])).size}</p>', {
        filename: app.file('Map.dsx'),
      }),
    ).toBe('<p>1</p>');
  });

  test('any data arrives as it left', async () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withSparseArray: true,
      withTypedArray: true,
      stringUnit: 'binary',
      key: fc.string().filter((key) => key !== '__proto__'),
    });
    const all = [...fc.sample(anything, { seed: 2, numRuns: 300 }), '\uD800', '\u2028', '${a}`'];
    const module = await project().load('export const all = #compile data', {
      phases: { compile: { context: { data: all } } },
    });
    expect(module.all).toEqual(all);
  });

  test('text stays text', async () => {
    const app = project();
    const code = `<#compile>const text = '</script><b>{x}"&amp;'</#compile>\n<p title={#compile text}>{text}</p>`;
    const escaped = '&lt;/script&gt;&lt;b&gt;{x}&quot;&amp;amp;';
    expect(app.transform(code)).not.toContain('</script');
    expect(await app.render(code)).toBe(`<p title="${escaped}">${escaped}</p>`);
  });

  test.each([
    [
      '<#compile>const user = { list: [{ save() {} }] }</#compile>\n<p>{‸user.name}</p>',
      '`user.list[0].save` is a function',
    ],
    [
      '<#compile>class Money {} const m = new Map([["a", new Money()]])</#compile>\n<p>{‸m}</p>',
      '`m.get("a")` is an instance of Money',
    ],
    [
      '<#compile>class Bag extends Set {}</#compile>\n<p>{‸#compile new Bag()}</p>',
      'is an instance of Bag',
    ],
    [
      '<#compile>const f = () => {}</#compile>\n<p>{#server ‸f()}</p>',
      '`f` for the server: it is a function',
    ],
    ['‸<#compile>return [Promise.resolve()]</#compile>', 'Await it'],
    ['<p>{‸#compile ({ "a b": Symbol() })}</p>', '["a b"]` is a symbol'],
    [
      '<#compile>const go = () => {}; return <a onClick={‸go} /></#compile>',
      'only tags and inline functions',
    ],
    [
      '<#compile>const Local = () => {}; return <‸Local /></#compile>',
      '`Local` for the client: it is a function. To run it in the browser',
    ],
    ['<p>{‸#compile JSON.parse(\'{"__proto__":1}\')}</p>', '`__proto__` key'],
  ])('what cannot cross is named and located: %s', (source, reason) => {
    const { code, line, column } = marked(source);
    expect(errorOf(() => transformDSX(code))).toMatchObject({
      code: 'DSX_CROSSING',
      reason: expect.stringContaining(reason),
      line,
      column,
    });
  });
});

describe('quoted JSX', () => {
  test('becomes client JSX with evaluated holes, and a returned list needs no keys', async () => {
    const warn = vi.spyOn(console, 'error');
    const app = project({
      'links.json':
        '[{ "to": "/", "label": "Home", "draft": "CANARY" }, { "to": "/a", "label": "A" }]',
      'nav.js':
        'import { createElement } from "react"; if (!globalThis.isClient) throw 1; export const NavLink = (p) => createElement("a", { href: p.to }, p.label);',
    });
    const code = `import { NavLink } from './nav.js'
<#compile>
  const links = require('./links.json');
  return links.map((link) => <NavLink to={link.to} label={link.label} />);
</#compile>`;
    vi.stubGlobal('isClient', true);
    expect(app.transform(code)).not.toMatch(/CANARY|links/);
    expect(await app.render(code)).toBe('<a href="/">Home</a><a href="/a">A</a>');
    expect(warn).not.toHaveBeenCalled();
  });

  test.each([
    [
      'nested lists and spreads',
      '<#compile>const a = { id: "x" }; return <ul {...a}>\n  {[1, 2].map((n) => <li key={n}>{await_(n)} &amp; {/* c */}</li>)}\n</ul>; function await_(n) { return n }</#compile>',
      '<ul id="x"><li>1 &amp; </li><li>2 &amp; </li></ul>',
    ],
    ['an awaited hole', '<#compile>return <p>{await 1}</p></#compile>', '<p>1</p>'],
    [
      'a binding whose tag is declared later',
      '<#compile>const b = { it: <Late /> }</#compile>\nconst Late = () => "late", Use = ({ Late }) => b.it\n<Use />',
      'late',
    ],
    [
      'a tag that is a compile value',
      '<#compile>const Tag = "h2", all = { P: "p" }; return <Tag><all.P /></Tag></#compile>',
      '<h2><p></p></h2>',
    ],
    [
      'a function child',
      'const Each = (p) => p.children(2)\n<#compile>const k = 3; return <Each>{(n) => <b>{n * k}{props.name}</b>}</Each></#compile>',
      '<b>6Ada</b>',
    ],
    [
      'a local of the component around it',
      'const Call = (p) => p.f()\nfunction A({ n }) { <#compile>const c = <Call f={() => n} /></#compile> return c }\n<A n={4} />',
      '4',
    ],
    [
      'JSX passed between blocks',
      '<#compile>const wrap = (c) => <b>{c}</b></#compile>\n<p>{#compile wrap(<i title=<u /> />).x ?? wrap("t")}</p>',
      '<p><b>t</b></p>',
    ],
  ])('handles %s', async (_, code, html) => {
    expect(await project().render(code, {}, { name: 'Ada' })).toBe(html);
  });

  test('an inline handler is client code, with the compile values that it names', async () => {
    const app = project();
    const code = `export const log = [];
<#compile>
  const items = [{ id: 1, key: 'CANARY' }];
  return items.map((item, index) => <a onClick={(event) => log.push([event, index, #compile item.id, props.p])} />);
</#compile>`;
    const { default: App, log } = await app.load(code);
    App({ p: 'p' }).props.onClick('e');
    expect(log).toEqual([['e', 0, 1, 'p']]);
    expect(app.transform(code)).not.toContain('CANARY');
  });

  test('a branch that was not taken leaves nothing, not even its imports or the values it names', () => {
    const output = transformDSX(`import Admin from './Admin'
<#compile>const key = 'CANARY'</#compile>
<#compile>return 1 > 2 ? <Admin onClick={() => key}>CANARY</Admin> : <p /></#compile>`);
    expect(output).not.toMatch(/CANARY|Admin/);
  });

  test('dsx.ref becomes a real import', async () => {
    const app = project({
      'pages/Home.js': 'export default () => "home"; export const Side = () => "side";',
    });
    const code = `<#compile>
  const routes = ['Home'].map((name) => ({ Page: dsx.ref(\`./pages/\${name}.js\`) }));
  const Side = dsx.ref(__dirname + '/pages/Home.js', 'Side');
  dsx.ref('./unused.js');
  return <Side />;
</#compile>
<p>{routes.map(({ Page }, key) => <Page key={key} />)}<Side /></p>`;
    expect(app.transform(code).match(/from .*/g)).toEqual([
      'from "./pages/Home.js";',
      'from "./pages/Home.js";',
    ]);
    expect(await app.render(code)).toBe('side<p>homeside</p>');
  });
});
