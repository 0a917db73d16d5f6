import { transform } from 'astro-directify/transform';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cases, components, frontmatter, mdx, mdxCases, mdxHtml } from './cases.ts';
import { cli, config, createProject } from './project.ts';
import { randomTemplates } from './random.ts';

const entries = Object.entries(cases).map(([name, templates], index) => [
  name,
  index,
  ...templates,
]);
const mdxEntries = Object.entries(mdxCases).map(([name, pair], index) => [name, index, ...pair]);
const mdxImports = "import Box from '../Box.astro';\nimport Card from '../Card.astro';\n\n";
const oneLine = (html) => html.replaceAll('\n', '').replace(/<meta charset[^>]*>/, '');

const random = randomTemplates(150).filter(({ template }) => {
  try {
    return transform(template);
  } catch (error) {
    if (error.code !== 'MIXED_SLOTS') throw error;
    return false;
  }
});
const randomFrontmatter =
  "---\nimport Box from '../PlainBox.astro';\nimport Card from '../PlainCard.astro';\nconst x = 0;\n---\n";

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
    random.map(({ template }, index) => [
      `src/pages/random${index}.astro`,
      randomFrontmatter + template,
    ]),
  ),
  'src/pages/windows.astro':
    '\ufeff---\r\nconst n = 2;\r\n---\r\n<p d:if={n < 2}>é</p>\r\n<p d:else d:for="i in n">é{i}</p>\r\n',
  'src/pages/bare.astro': '<p d:for="n in 2">{n}</p>',
  'src/pages/style.astro':
    '<head></head><body><div d:if={false}><style>p { color: red }</style></div><p>x</p></body>',
  'src/pages/doc.mdx': mdx,
  'src/pages/transformed.astro': transform('<p d:for="n in 0" /><p d:empty d:for="n in 2">{n}</p>')
    .code,
};

/** What must hold in a real build on each version of Astro. */
export function testAstro(version) {
  describe(`Astro ${version}`, () => {
    let site;
    let log;
    beforeAll(async () => {
      const stream =
        'export async function* stream() { yield 1; yield 2; }\n\n<b d:for="n in stream()">{n}</b>';
      site = createProject(version, {
        ...files,
        'src/pages/stream.mdx': stream,
        'src/pages/fallback.mdx': `${mdxImports}<Card><b slot="title" d:if={false} /><i d:if={0} /></Card>`,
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
      expect(random.length).toBeGreaterThan(60);
      random.forEach(({ template, html }, index) =>
        expect(site.page(`random${index}`), template).toBe(html),
      );
    });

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
        expect(await cli(['eject', '--write'], plain.path)).toMatchObject({ status: 0 });
        await plain.build();
        for (const path of Object.keys(files)) {
          const name = /pages\/(\w+)/.exec(path)?.[1];
          if (name) expect(plain.page(name), name).toBe(site.page(name));
        }
      },
    );

    test('the build warns with the place', () =>
      expect(log).toMatch(/ours\d+\.astro:13:\d+: d:else follows no d:if/));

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
