import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

export default defineConfig({
  ...base,
  entry: { index: 'src/index.ts', tables: 'src/tables/index.ts', cli: 'src/cli/main.ts' },
  dts: {
    entry: { index: 'src/index.ts', tables: 'src/tables/index.ts' },
    compilerOptions: {
      ...(base.dts as { compilerOptions: object }).compilerOptions,
      stripInternal: true,
    },
  },
  esbuildPlugins: [
    {
      // With the wasm and the worker as strings, users' bundlers have no files to find.
      name: 'embed',
      async setup({ esbuild, initialOptions }) {
        const worker = await esbuild.build({
          entryPoints: ['src/compute/worker.ts'],
          bundle: true,
          format: 'iife',
          target: base.target,
          write: false,
        });
        initialOptions.define = {
          ...initialOptions.define,
          WASM_BASE64: JSON.stringify(readFileSync('wasm/kernel.wasm', 'base64')),
          WORKER_SOURCE: JSON.stringify(worker.outputFiles[0]!.text),
        };
      },
    },
  ],
});
