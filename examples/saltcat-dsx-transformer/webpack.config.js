import { join } from 'node:path';

const shared = {
  context: import.meta.dirname,
  mode: 'production',
  devtool: 'source-map',
  // Plain TSX is DSX too, so one loader serves for all.
  module: { rules: [{ test: /\.(dsx|tsx?)$/, loader: 'saltcat-dsx-transformer/loader' }] },
  // Minifying React would take most of this example's time.
  optimization: { minimize: false },
  performance: false,
};

export default [
  {
    ...shared,
    entry: './src/entry-client.tsx',
    output: {
      path: join(import.meta.dirname, 'dist/webpack/client'),
      filename: 'assets/main.js',
      clean: true,
    },
  },
  {
    ...shared,
    target: 'node',
    entry: './src/entry-server.tsx',
    externals: /^react/,
    output: {
      path: join(import.meta.dirname, 'dist/webpack/server'),
      filename: 'entry-server.cjs',
      library: { type: 'commonjs2' },
      clean: true,
    },
    externalsType: 'commonjs',
  },
];
