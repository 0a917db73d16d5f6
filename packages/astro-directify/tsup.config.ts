import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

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
    // The two builds run side by side, and this one must not remove the other's files.
    clean: ['!language-server.*'],
  },
  // Editors load a server with `require`.
  { ...base, define, entry: ['src/language-server.ts'], format: 'cjs', shims: true, clean: false },
]);
