import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { tempDir } from '../../../../scripts/testing/files.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { root } from '../../../../scripts/workspace.ts';

const library = join(root, 'packages/rsc-state');
const fixtures = join(library, 'test/fixtures/next');
const copy = (from, to) => cpSync(from, to, { recursive: true, dereference: true });

// `npm run typecheck` and the repository's linter already cover the examples.
const unchecked = { typescript: { ignoreBuildErrors: true } };
const unlinted = { ...unchecked, eslint: { ignoreDuringBuilds: true } };

/** Each variant is built once, from a small app and the cases that its version of Next supports. */
export const hosts = {
  'Next 14': {
    folder: join(library, 'test/hosts/next14'),
    // Only a standalone deployment needs tracing, and it takes half of the build.
    config: { ...unlinted, outputFileTracing: false },
    cases: ['edge'],
  },
  'Next 15': {
    folder: join(library, 'test/hosts/next15'),
    config: { ...unlinted, experimental: { useCache: true } },
    cases: ['edge', 'use-cache', 'after'],
  },
  'Next 16': {
    folder: join(root, 'examples/rsc-state'),
    example: 'rsc-state-adapters',
    config: unchecked,
    cases: ['edge'],
  },
  'Next 16 with cacheComponents': {
    folder: join(root, 'examples/rsc-state'),
    config: { ...unchecked, cacheComponents: true },
    cases: ['use-cache', 'private-cache', 'own-adapter', 'after'],
  },
};

/**
 * Copies the package, as an install would. Through the workspace's link, it would import another
 * version of Next.
 */
export function installLibrary(app) {
  for (const path of ['package.json', 'dist', 'node_modules/server-only']) {
    copy(join(library, path), join(app, 'node_modules/rsc-state', path));
  }
}

export async function buildApp({ folder, example, config, cases }) {
  const app = tempDir(join(folder, '.tmp'));
  const at = (path) => join(app.path, path);
  copy(
    example ? join(root, 'examples', example, 'app') : join(fixtures, 'base'),
    at('app/(example)'),
  );
  for (const name of ['cases', ...cases]) {
    copy(join(fixtures, name), at('app/(cases)'));
  }
  copy(join(fixtures, 'server.mjs'), at('server.mjs'));
  installLibrary(app.path);
  app.write({ 'next.config.mjs': `export default ${JSON.stringify(config)};` });
  if (config.cacheComponents) {
    // The example's layout reads the request, which then needs a Suspense boundary above it.
    app.write({
      'app/layout.js': `import { Suspense } from 'react';
        export default ({ children }) => <Suspense>{children}</Suspense>;`,
    });
  }
  const bin = join(folder, 'node_modules/.bin/next');
  const log = await run(bin, ['build'], { cwd: app.path, env: { CART_FOLDER: at('carts') } });
  return { ...app, bin, log };
}
