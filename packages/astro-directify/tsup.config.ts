import { readFileSync, rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

// The builds below run in parallel, so neither may clean the folder itself.
rmSync('dist', { recursive: true, force: true });

const define = { EACH_SOURCE: JSON.stringify(readFileSync('src/each.ts', 'utf8')) };
const typed = {
  index: 'src/index.ts',
  transform: 'src/transform.ts',
  eslint: 'src/eslint/index.ts',
  each: 'src/each.ts',
};

export default defineConfig([
  {
    ...base,
    define,
    entry: { ...typed, cli: 'src/cli/main.ts' },
    dts: { ...(base.dts as object), entry: typed },
    clean: false,
  },
  // Editors load a server with `require`.
  { ...base, define, entry: ['src/language-server.ts'], format: 'cjs', shims: true, clean: false },
]);
