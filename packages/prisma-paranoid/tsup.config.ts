import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

export default defineConfig([
  {
    ...base,
    entry: ['src/index.ts'],
    format: ['esm', 'cjs'],
    dts: {
      ...(base.dts as object),
      // The first import is `@prisma/client/runtime/client`, which only `withParanoid` needs.
      banner: '// @ts-ignore: Prisma 5 does not have this module.',
    },
    // The two builds run side by side, and this one must not remove the other's file.
    clean: ['!generator.js'],
  },
  { ...base, entry: { generator: 'src/generator/index.ts' }, clean: false, dts: false },
]);
