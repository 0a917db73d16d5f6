import { transform } from 'astro-directify/transform';
import { expect, test } from 'vitest';
import { formatAstro } from './support/format.ts';

/** Returns the compiled template without white space, parentheses or the positions of loops. */
const meaning = (source) =>
  transform(source)
    .code.split('---\n')
    .at(-1)
    .replace(/"input[^"]*"|[\s()]/g, '')
    .replaceAll("'", '"');

test.each([
  '<p d:switch={k}><b d:case={1, 2} /></p>',
  `<p d:switch={k}><b d:case={'a'} /><b d:case="'b', 'c'" /></p>`,
  '<p d:let={n = 3} />',
  '<p d:let={n = 3, { a, b = 1 } = c, [d] = e} />',
  '<p d:for={row in rows} />',
  '<p d:for={(row) in rows ?? []} />',
  '<p d:for={({ a }, i) in rows as Row[]} />',
  '<p d:for={{ a } in a && b || c} />',
  '<p d:for={[a, b = 1] in x ? y : z} />',
  '<p d:for={(a = 1, i) in await rows} />',
  '<p d:for={n in count + 1} />',
])('Prettier does not change what %s means', async (source) => {
  expect(meaning(await formatAstro(source))).toBe(meaning(source));
});

test('brackets that close inside the source of a loop keep their meaning', () => {
  expect(transform('<p d:for={(x in a || b) && c} />').code).toContain('each(( a || b) && c, ');
});
