import { rmSync } from 'node:fs';
import { defineConfig } from 'tsup';
import type { Options } from 'tsup';
import { base } from '../../tsup.base.ts';

// Fields of the core's own records. Shortening them helps to keep it under 4 kB.
const internal =
  /^(accepts|body|classify|clauses|closed|declared|depth|dimension|filed|first|firstNested|id|key|kind|next|nextNested|parent|positions|queries|seen|terms)$/;

// The builds below run side by side, so none of them may clean.
rmSync('dist', { recursive: true, force: true });
const shared: Options = { ...base, clean: false, format: ['esm', 'cjs'], splitting: false };

const core: Options = {
  ...shared,
  sourcemap: true,
  minify: 'terser',
  terserOptions: {
    compress: { passes: 3, inline: false, reduce_funcs: false, unsafe_arrows: true },
  },
  esbuildOptions: (options) => void (options.mangleProps = internal),
};

export default defineConfig([
  { ...core, entry: ['src/index.ts'], format: 'esm', dts: false },
  { ...core, entry: { index: 'src/commonjs.cts' }, format: 'cjs', dts: false },
  { ...shared, entry: ['src/index.ts'], dts: { ...(base.dts as object), only: true } },
  { ...shared, entry: ['src/node.ts'], format: 'esm', dts: false, external: ['#commonjs'] },
  { ...shared, entry: { range: 'src/range.ts', ycb: 'src/ycb/index.ts' }, external: ['bigfig'] },
]);
