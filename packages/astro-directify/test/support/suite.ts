import { transform } from 'astro-directify/transform';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cases, components, frontmatter, mdx, mdxCases, mdxHtml } from './cases.ts';
import { formatAstro } from './format.ts';
import { cli, config, createProject } from './project.ts';
import { randomTemplates } from './random.ts';
import { styleOrder, styledSites } from './styles.ts';

const entries = Object.entries(cases).map(([name, templates], index) => [
  name,
  index,
  ...templates,
]);
const mdxEntries = Object.entries(mdxCases).map(([name, pair], index) => [name, index, ...pair]);
const mdxImports = "import Box from '../Box.astro';\nimport Card from '../Card.astro';\n\n";
const oneLine = (html) => html.replaceAll('\n', '').replace(/<meta charset[^>]*>/, '');

const random = randomTemplates(40);
const randomImports =
  "import Box from '../PlainBox.astro';\nimport Card from '../PlainCard.astro';\n";

const randomPage = ({ astro }) => `---\n${randomImports}const x = 0;\n---\n${astro}`;
const formatted = await Promise.all(
  random.slice(0, 15).map((each) => formatAstro(randomPage(each))),
);

/** A page that shows an MDX file as a component. */
const asComponent = (name, text) => ({
  [`src/docs/${name}.mdx`]: text,
  [`src/pages/${name}.astro`]: `---\nimport Doc from '../docs/${name}.mdx';\n---\n<main><Doc /></main>`,
});

const withHeadings = (name, text) => ({
  [`src/docs/${name}.mdx`]: text,
  [`src/pages/${name}.astro`]: `---\nimport Doc, { getHeadings } from '../docs/${name}.mdx';\n---\n<main title={getHeadings().map(({ text }) => text.trim()).join()}><Doc /></main>`,
});

const notes = '[^a]: secret note\n\n[^b]: public note\n';

/** `eject` cannot convert these files. */
const notEjected = {
  'src/pages/stream.mdx':
    'export async function* stream() { yield 1; yield 2; }\n\n<b d:for="n in stream()">{n}</b>',
  'src/pages/fallback.mdx': `${mdxImports}<Card><b slot="title" d:if={false} /><i d:if={0} /></Card>`,
  ...Object.assign(
    {},
    ...random.map(({ mdx }, index) =>
      asComponent(`randomMdx${index}`, `${randomImports}export const x = 0;\n\n${mdx}`),
    ),
  ),
  ...withHeadings(
    'hidden',
    `---\ndraft: false\nkind: a\n---\n\n<div d:if={false}>\n  ## Draft\n  Hidden[^a]\n</div>\n\n<div d:switch={frontmatter.kind}>\n  <div d:case="'b'">\n    ## B\n  </div>\n  <div d:default>\n    ## A <b d:if={frontmatter.draft}>draft</b>\n  </div>\n</div>\n\nShown[^b]\n\n${notes}`,
  ),
  ...withHeadings('unknown', `<div d:if={props.on}>\n  ## Maybe\n  Maybe[^a]\n</div>\n\n${notes}`),
  ...Object.fromEntries(
    formatted.map((text, index) => [`src/pages/formatted${index}.astro`, text]),
  ),
  'src/pages/note.md': '`<p d:if="a">`\n\n<p d:if="false">text</p>',
  'src/pages/sample.md': '```html\n<p d:if="a">\n```\n\nWrite d:if on it.\n\n    <p d:if="a">\n',
};

const files = {
  ...components,
  ...Object.fromEntries(
    entries.flatMap(([, index, template, plain]) => [
      [`src/pages/ours${index}.astro`, frontmatter + template],
      [`src/pages/plain${index}.astro`, frontmatter + plain],
    ]),
  ),
  ...Object.fromEntries(
    mdxEntries.flatMap(([, index, template, plain]) => [
      [`src/pages/oursMdx${index}.mdx`, mdxImports + template],
      [`src/pages/plainMdx${index}.mdx`, mdxImports + plain],
    ]),
  ),
  'src/PlainBox.astro': '<section><slot /></section>',
  'src/PlainCard.astro': '<article><slot name="title" />|<slot /></article>',
  ...Object.fromEntries(
    random.map((each, index) => [`src/pages/random${index}.astro`, randomPage(each)]),
  ),
  ...styledSites.files,
  'src/pages/windows.astro':
    '\ufeff---\r\nconst n = 2;\r\n---\r\n<p d:if={n < 2}>é</p>\r\n<p d:else d:for="i in n">é{i}</p>\r\n',
  'src/pages/bare.astro': '<p d:for="n in 2">{n}</p>',
  'src/pages/style.astro':
    '<head></head><body><div d:if={false}><style>p { color: red }</style></div><p>x</p></body>',
  'src/pages/slottedStyle.astro':
    '---\nimport Card from "../Card.astro";\n---\n<head></head><body><Card><p slot="title" d:if={true}>x<style>p { color: red }</style></p><div slot="title"><style>p { color: blue }</style></div></Card></body>',
  ...asComponent(
    'onlyLoop',
    '---\nitems: [a, b]\n---\n\n<p d:for="x in frontmatter.items">{x}</p>',
  ),
  ...asComponent('onlyFalse', '---\nshow: false\n---\n\n<div d:if={frontmatter.show}>x</div>'),
  'src/pages/doc.mdx': mdx,
  'src/pages/transformed.astro': transform('<p d:for="n in 0" /><p d:empty d:for="n in 2">{n}</p>')
    .code,
};

const astro5 = {
  'src/pages/returns.astro':
    '<p d:if={true}>x</p><script is:inline define:vars={{ a: 1 }}>if (window.z) { return; }</script>',
  'src/pages/unclosed.astro': '<!-- <p d:if={a}> --><ul><li>Write d:if on it<li>b</ul>',
};

// Astro 6's MDX integration supports footnotes only with `gfm: true`.
const astro6 = { 'astro.config.mjs': config('', 'directify(), mdx({ gfm: true })') };

const namedByItem = (source) =>
  `---\nimport Card from '../Card.astro';\nasync function* names() { yield 'title'; }\n---\n<Card><b d:for="s in ${source}" d:if={s} slot={s}>{s}</b></Card>`;
const astro7 = {
  'src/pages/locals.astro': `${frontmatter}<Provide d:wrap={yes}><Consume /></Provide>`,
  'src/pages/named.astro': namedByItem("['title', '', 'default']"),
};

/** Registers the tests that run against a real build of one version of Astro. */
export function testAstro(version) {
  describe(`Astro ${version}`, { timeout: 600_000 }, () => {
    let site;
    let log;
    beforeAll(async () => {
      site = createProject(version, {
        ...files,
        ...notEjected,
        ...(version === 5 && astro5),
        ...(version === 6 && astro6),
        ...(version === 7 && astro7),
      });
      const { status, stdout, stderr } = await site.tryBuild();
      log = stdout + stderr;
      expect(status, log).toBe(0);
    }, 600_000);
    afterAll(() => site.remove());

    test.each(entries)('%s', (_, index) =>
      expect(site.page(`ours${index}`)).toBe(site.page(`plain${index}`)),
    );

    test.each(mdxEntries)('in MDX, %s', (_, index) =>
      expect(site.page(`oursMdx${index}`)).toBe(site.page(`plainMdx${index}`)),
    );

    test('in MDX, a slot whose only element is false shows its fallback', () =>
      expect(oneLine(site.page('fallback'))).toMatch(
        /^<article data-has(="")?>no title\|no body</,
      ));

    test('random nested templates render as a reference interpreter says', () => {
      // Astro 7 trims the lines of an HTML element's text, but not those of a component's.
      const textIn = (tag) => (version === 7 && /^[a-z]/.test(tag) ? 'word' : ' word ');
      const collapse = (html) => html.replace(/\s+/g, ' ');
      random.forEach(({ astro, html }, index) =>
        expect(collapse(site.page(`random${index}`)), astro).toBe(collapse(html(textIn))),
      );
    });

    test('random templates render the same after Prettier, apart from white space', () => {
      formatted.forEach((text, index) =>
        expect(site.page(`formatted${index}`).replace(/\s/g, ''), text).toBe(
          random[index].html(() => 'word'),
        ),
      );
    });

    test.each(styledSites.pages)('styles come in the order that .map gives them: %s', (name) => {
      const expected = styleOrder(site.page(`plain${name}`));
      expect(expected.length).toBeGreaterThan(1);
      expect(styleOrder(site.page(`ours${name}`))).toEqual(expected);
    });

    test('random MDX, used as a component, renders as a reference interpreter says', () => {
      random.forEach(({ mdx, html }, index) =>
        expect(oneLine(site.page(`randomMdx${index}`)), mdx).toBe(html()),
      );
    });

    test('an MDX file may be one directive and nothing else', () => {
      expect(oneLine(site.page('onlyLoop'))).toBe('<main><p>a</p><p>b</p></main>');
      expect(oneLine(site.page('onlyFalse'))).toBe('<main></main>');
    });

    test('hidden MDX publishes no heading and no footnote', () => {
      const html = site.page('hidden');
      expect(html).toMatch(/^<main title="A,Footnotes">[^]*Shown<sup><a [^>]*>1<[^]*public note/);
      expect(html).not.toMatch(/secret|draft/i);
      expect(log).not.toContain('hidden.mdx');
    });

    test('MDX that may be hidden causes warnings', () => {
      expect(log).toMatch(/unknown\.mdx:2:3: this is listed in the page's headings/);
      expect(log).toMatch(/unknown\.mdx:3:8: this footnote is published/);
    });

    test('a directive in a Markdown page causes a warning, and one in a sample does not', () => {
      expect(log.match(/\w+\.md:\d+:\d+: directives do nothing/g)).toEqual([
        'note.md:3:4: directives do nothing',
      ]);
    });

    test('a style in a slotted branch fills no slot, and keeps its place in the cascade', () => {
      const html = site.page('slottedStyle');
      expect(html).toMatch(/data-has="title">.*no body/);
      // Astro 5 emits a file's styles in reverse order.
      expect(html).toMatch(
        version === 5 ? /color:red\}\s*<\/style>/ : /color:(#00f|blue)\}\s*<\/style>/,
      );
    });

    if (version === 7) {
      test('a child under d:wrap sees what its component put in Astro.locals', () =>
        expect(site.page('locals')).toBe('<b>5</b>'));
    }

    if (version === 5) {
      test("what only Astro 5's compiler accepts is left to it", () => {
        expect(site.page('returns')).toMatch(/^<p>x<\/p><script>.*return;/s);
        expect(site.page('unclosed')).toContain('Write d:if on it');
      });
    }

    test('a slot named by a loop variable works, or fails with its line and column', async () => {
      if (version === 7) expect(site.page('named')).toMatch(/<b>title<\/b>\|<b>default<\/b>/);
      using project = createProject(version, {
        ...components,
        'src/pages/a.astro': namedByItem('names()'),
      });
      await expect(project.build()).rejects.toThrow(
        version === 7
          ? /a\.astro:5:10: cannot loop over an async iterable/
          : /a\.astro:5:7: this slot is named by a variable/,
      );
    });

    if (version < 7) {
      test('a directive that this compiler would misread fails with its line and column', async () => {
        using project = createProject(version, {
          'a.astro': '<html><head></head>\n<body d:let="a = 1">{a}</body></html>',
          'b.astro': '<iframe>\n<p d:if={false}>secret</p></iframe>',
          'c.astro': '<table>\n<tr d:wrap={true}><td>a</td></tr></table>',
        });
        const { status, stderr } = await cli(['eject'], project.path);
        expect(status).toBe(1);
        expect(stderr).toContain('a.astro:2:1: Astro 5 and 6 would lose this <body>');
        expect(stderr).toContain('b.astro:2:1: Astro 5 and 6 read the elements inside <iframe>');
        expect(stderr).toContain('c.astro:2:1: Astro 5 and 6 cannot compile a d:wrap on <tr>');
      });
    }

    test('a byte-order mark, CRLF and a missing frontmatter make no difference', () => {
      expect([site.page('windows'), site.page('bare')]).toEqual([
        '<p>é1</p><p>é2</p>',
        '<p>1</p><p>2</p>',
      ]);
    });

    test("transform's own copy of the helper works", () => {
      expect(site.page('transformed')).toBe('<p>1</p><p>2</p>');
    });

    test('a style under a directive stays scoped', () => {
      expect(site.page('style')).toMatch(
        /<style>p\[(data-astro-cid-\w+)\]\{color:red\}\s*<\/style>\s*<\/head><body \1><p \1>x<\/p>/,
      );
    });

    test('MDX takes every directive, with Markdown children', () => {
      expect(oneLine(site.page('doc'))).toBe(mdxHtml);
      expect(oneLine(site.page('stream'))).toBe('<b>1</b><b>2</b>');
    });

    test(
      'the ejected project builds to the same HTML without this package',
      { timeout: 600_000 },
      async () => {
        using plain = createProject(version, { ...files, 'astro.config.mjs': config('', 'mdx()') });
        const { status, stderr } = await cli(['eject', '--write'], plain.path);
        expect(status, stderr).toBe(0);
        await plain.build();
        for (const path of Object.keys(files)) {
          const name = /pages\/(\w+)/.exec(path)?.[1];
          if (name) expect.soft(plain.page(name), name).toBe(site.page(name));
        }
      },
    );

    test('the build warns with the line and column', () =>
      expect(log).toMatch(/ours\d+\.astro:17:\d+: d:else follows no d:if/));

    test('each conditional script is the right one, or Astro 5 says why it cannot be', async () => {
      const page =
        '<script d:if={false}>console.log("one")</script><script d:else>console.log("two")</script>';
      using project = createProject(version, { 'src/pages/script.astro': page });
      if (version === 5) {
        await expect(project.build()).rejects.toThrow(/script\.astro:1:1: .*preserveScriptOrder/);
        project.write({
          'astro.config.mjs': config('experimental: { preserveScriptOrder: true }'),
        });
      }
      await project.build();
      expect(project.page('script').match(/one|two/g)).toEqual(['two']);
    });
  });
}
