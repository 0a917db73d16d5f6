import { transform } from 'astro-directify/transform';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.ts';
import { quickStart, tight } from '../support/readme.ts';

// The install test builds it with the README's config.
test("the README's page, through transform alone, gives the README's HTML", async () => {
  const path = 'src/pages/index.astro';
  using project = createProject(7, {
    [path]: transform(quickStart.files[path]).code,
    'astro.config.mjs': 'export default {};',
  });
  await project.build();
  expect(tight(project.read('dist/index.html'))).toBe(quickStart.html);
});
