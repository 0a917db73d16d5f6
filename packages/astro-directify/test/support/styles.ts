import fc from 'fast-check';
import { propertySeed } from '../../../../scripts/testing/seed.ts';

// Astro orders styles by the positions of the imports that lead to them. Each site here is written
// twice, with d:for and with .map, and has two pages that share a layout.

const style = (name) => `<style>b { --from: ${name} }</style>`;
const LOOPS = { ours: '<b d:for={n in 1}>{n}</b>', plain: '{[1].map((n) => <b>{n}</b>)}' };

const count = fc.nat(1);
const shapes = [
  { pageImports: 0, layoutImports: 0, loopsInPage: false, isLazy: false },
  { pageImports: 0, layoutImports: 0, loopsInPage: false, isLazy: true },
  ...fc.sample(
    fc.record({
      pageImports: count,
      layoutImports: count,
      loopsInPage: fc.boolean(),
      isLazy: fc.boolean(),
    }),
    { seed: propertySeed, numRuns: 2 },
  ),
];

function site(name, loop, { pageImports, layoutImports, loopsInPage, isLazy }) {
  const part = `import Part from '../${name}/Part.astro';\n`;
  const lazy = isLazy ? `const { default: Lazy } = await import('./Lazy.astro');\n` : '';
  const page = `---\nimport Layout from '../${name}/Layout.astro';\n${part.repeat(pageImports)}---\n<Layout>${'<Part />'.repeat(pageImports)}${loopsInPage ? loop : 'x'}</Layout>${style('page')}`;
  return {
    [`src/${name}/Part.astro`]: `<b />${style(`${name}-part`)}`,
    [`src/${name}/Lazy.astro`]: `<b />${style(`${name}-lazy`)}`,
    [`src/${name}/Layout.astro`]: `---\n${part.repeat(layoutImports)}${lazy}---\n<html><head></head><body>${'<Part />'.repeat(layoutImports)}${isLazy ? '<Lazy />' : ''}${loop}<slot /></body></html>${isLazy ? '' : style(`${name}-layout`)}`,
    [`src/pages/${name}.astro`]: page,
    [`src/pages/${name}Other.astro`]: page.replace('--from: page', '--from: other'),
    [`src/pages/${name}Mdx.mdx`]: `---\nlayout: ../${name}/Layout.astro\n---\n\n${part}\n<Part />\n\n${loop}`,
  };
}

export const styledSites = {
  files: Object.assign(
    {},
    ...shapes.flatMap((shape, index) =>
      Object.entries(LOOPS).map(([kind, loop]) => site(`${kind}Styled${index}`, loop, shape)),
    ),
  ),
  /** Each of these is a page, after `ours` and after `plain`. */
  pages: shapes.flatMap((_, index) => [`Styled${index}`, `Styled${index}Mdx`]),
};

export const styleOrder = (html) => html.match(/(?<=--from: ?(\w+-)?)[a-z]+(?=\s*[;}])/g);
