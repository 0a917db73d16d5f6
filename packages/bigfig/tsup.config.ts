import { rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import type { Options } from 'tsup';
import { base } from '../../tsup.base.ts';

// The builds below run in parallel, so clean once here instead of in each of them.
rmSync('dist', { recursive: true, force: true });
const shared: Options = { ...base, clean: false, splitting: false, dts: false };

/**
 * The other entry points import `Config` and `BigfigError` from the main one, so that a program has
 * one copy of each class.
 */
const fromMainEntry: Options = {
  ...shared,
  esbuildPlugins: [
    {
      name: 'from-main-entry',
      setup(build) {
        build.onResolve({ filter: /\/(config|errors)\.ts$/ }, () => ({
          path: 'bigfig',
          external: true,
          sideEffects: false,
        }));
      },
    },
  ],
};

/**
 * `bigfig/match` imports `semver` from a separate file. The semver library (7.8.6) is CommonJS, so
 * a bundler can drop it only by dropping the whole file that imports it. This can go once that
 * library ships ES modules.
 */
const semverApart: Options = {
  ...fromMainEntry,
  esbuildPlugins: [
    ...fromMainEntry.esbuildPlugins!,
    {
      name: 'semver-apart',
      setup(build) {
        build.onResolve({ filter: /^\.\/semver\.ts$/ }, () => ({
          path: './semver.js',
          external: true,
        }));
      },
    },
  ],
};

const match = 'src/match/index.ts';

const entries = {
  check: 'src/check/index.ts',
  load: 'src/load/index.ts',
  openfeature: 'src/openfeature/index.ts',
  range: 'src/match/range-entry.ts',
  ycb: 'src/ycb/index.ts',
};

export default defineConfig([
  { ...shared, entry: ['src/index.ts'] },
  { ...shared, entry: { index: 'src/commonjs.cts' }, format: 'cjs' },
  { ...shared, entry: ['src/node.ts'], external: ['#commonjs'] },
  { ...fromMainEntry, entry: entries, format: ['esm', 'cjs'] },
  { ...fromMainEntry, entry: { match }, format: 'cjs' },
  { ...semverApart, entry: { match } },
  { ...fromMainEntry, entry: { cli: 'src/cli/main.ts', semver: 'src/match/semver.ts' } },
  {
    ...shared,
    entry: { index: 'src/index.ts', match, ...entries },
    format: ['esm', 'cjs'],
    dts: { compilerOptions: { ignoreDeprecations: '6.0', stripInternal: true }, only: true },
  },
]);
