import { transform } from 'astro-directify/transform';
import { expect, test } from 'vitest';
import { cases, frontmatter } from './support/cases.ts';

// The integration tests build these same templates. The snapshot shows what each compiles to.
test('each directive compiles to the recorded code', async () => {
  const sections = Object.entries(cases).map(([name, [template]]) => {
    const { code } = transform(frontmatter + template);
    return `# ${name}\n${template}\n=>\n${code.split('\n---\n').at(-1)}\n`;
  });
  await expect(sections.join('\n')).toMatchFileSnapshot('compiled.snap');
});

const compile = (template) => transform(template).code.split('---\n').at(-1);

test('a d:let that hides a name which it reads does not become a constant', () => {
  expect(compile('<p d:for="n in 2" d:let="m = m + n" />')).toContain('((m) => <p />)(m + n)');
  expect(compile('<p d:for="n in 2" d:let="n = 1" />')).toContain('((n) => <p />)(1)');
});

test('a space after a directive in a component is kept', () => {
  expect(compile('<Box><b d:if={a} /> <i /></Box>')).toBe(
    '<Box>{a ? <b /> : null}{" "}<i /></Box>',
  );
});

test('a style under a directive moves out, so that it stays scoped', () => {
  expect(compile('<p d:if={a}><style>b {}</style></p>')).toBe(
    '{a ? <p></p> : null}<style>b {}</style>',
  );
});
