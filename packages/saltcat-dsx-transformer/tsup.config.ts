import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

const published = {
  index: 'src/index.ts',
  vite: 'src/adapters/vite.ts',
  server: 'src/runtime/server.ts',
  react: 'src/runtime/react.ts',
  preact: 'src/runtime/preact.ts',
};

export default defineConfig({
  ...base,
  // The worker is found, and told from phase code, by being in the same folder as the rest.
  entry: {
    ...published,
    webpack: 'src/adapters/webpack.ts',
    worker: 'src/worker/main.ts',
    cli: 'src/cli/main.ts',
  },
  dts: { ...(base.dts as object), entry: published },
});
