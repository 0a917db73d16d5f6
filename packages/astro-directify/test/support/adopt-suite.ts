import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertySeed } from '../../../../scripts/testing/seed.ts';
import { components } from './cases.ts';
import { cli, config, createProject } from './project.ts';

const condition = fc.constantFrom(
  'x > 0',
  'x % 2 === 0',
  '!x',
  'list.length > x',
  'x < 2 || !list',
);
const source = fc.constantFrom('list.map', '[x, 2].map', '[].map', 'list?.slice(x).map');
const space = fc.constantFrom('', '', ' ', '\n  ');
const bracket = fc.constantFrom(
  (code) => `(${code})`,
  (code) => `(\n    ${code}\n  )`,
);

function element(depth, attribute = '') {
  const tag = attribute
    ? fc.constant('b')
    : fc.constantFrom('div', 'span', 'span', 'Box', 'Card', 'Fragment', '');
  return tag.chain((name) =>
    children(depth, name === 'Card').map((inner) => `<${name}${attribute}>${inner}</${name}>`),
  );
}

/** Returns a random plain expression that renders markup. */
function code(depth, levels, attribute) {
  const leaf = element(depth, attribute);
  const part = fc
    .tuple(levels > 0 ? fc.oneof(leaf, leaf, code(depth, levels - 1, attribute)) : leaf, bracket)
    .map(([text, around]) => around(text));
  const arm = fc.oneof(
    { arbitrary: part, weight: 4 },
    { arbitrary: fc.constantFrom('null', "'text'"), weight: 1 },
  );
  return fc.oneof(
    fc.tuple(condition, part).map(([a, b]) => `(${a}) && ${b}`),
    fc.tuple(condition, arm, arm).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
    fc
      .tuple(source, fc.constantFrom('x', '_, x', ''), part)
      .map(([a, b, c]) => `${a}((${b}) => ${c})`),
  );
}

function children(depth, hasTitle) {
  const plain = fc.constantFrom('<i>{x}</i>', 'word', '{x}');
  const expression = (attribute) => code(depth - 1, 1, attribute).map((text) => `{${text}}`);
  const child =
    depth > 0
      ? fc.oneof(
          plain,
          expression(''),
          expression(hasTitle ? ' slot="title"' : ''),
          element(depth - 1),
        )
      : plain;
  return fc
    .tuple(fc.array(fc.tuple(space, child), { minLength: 1, maxLength: 3 }), space)
    .map((parts) => parts.flat(2).join(''));
}

const frontmatter = `---
import Box from '../../Box.astro';
import Card from '../../Card.astro';
const [x, list] = [1, [0, 1]];
---
`;

/** Random plain templates must build to the same pages before `adopt`, after it, and after `eject`. */
export function testAdopt(version, options = '') {
  test(
    `adopt and eject change no page on Astro ${version} ${options}`,
    { timeout: 600_000 },
    async () => {
      const templates = fc.sample(children(2, false), { seed: propertySeed, numRuns: 30 });
      const pages = (folder) =>
        Object.fromEntries(
          templates.map((text, index) => [
            `src/pages/${folder}/p${index}.astro`,
            `${frontmatter}<main>${text}</main>`,
          ]),
        );
      using project = createProject(version, {
        ...components,
        ...pages('ejected'),
        'astro.config.mjs': config(options),
      });
      const command = async (...args) => {
        const result = await cli([...args, '--write'], project.path);
        expect(result.status, result.stderr).toBe(0);
        return result;
      };
      await command('adopt');
      await command('eject');
      project.write({ ...pages('before'), ...pages('adopted') });
      const { stderr } = await command('adopt', 'src/pages/adopted');
      const [, converted, total] = /(\d+) of (\d+) expression/.exec(stderr);
      expect(converted / total).toBeGreaterThan(0.4);
      expect((await command('adopt', 'src/pages/adopted')).stdout).toBe('');

      await project.build();
      templates.forEach((text, index) => {
        const isWarned = stderr.includes(`warning: src/pages/adopted/p${index}.astro`);
        const page = (folder) =>
          project.page(`${folder}/p${index}`).replace(/\s/g, isWarned ? '' : '$&');
        expect.soft(page('adopted'), text).toBe(page('before'));
        expect.soft(page('ejected'), text).toBe(page('before'));
      });
    },
  );
}
