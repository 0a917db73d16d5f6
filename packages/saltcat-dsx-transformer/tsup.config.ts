import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

const published = {
  index: 'src/index.ts',
  vite: 'src/adapters/vite/plugin.ts',
  'webpack-guard': 'src/adapters/webpack-guard.ts',
  server: 'src/runtime/server/index.ts',
  node: 'src/runtime/server/serve.ts',
  client: 'src/runtime/client/index.ts',
  react: 'src/runtime/client/react.ts',
  preact: 'src/runtime/client/preact.ts',
  prettier: 'src/tools/prettier/index.ts',
  eslint: 'src/tools/eslint/index.ts',
};

export default defineConfig({
  ...base,
  // All output must be in one folder. The pool finds the worker there, and the worker uses that
  // folder to tell its own code from the user's.
  entry: {
    ...published,
    webpack: 'src/adapters/webpack.ts',
    worker: 'src/executor/worker/main.ts',
    cli: 'src/cli/main.ts',
  },
  dts: { ...(base.dts as object), entry: published },
});
