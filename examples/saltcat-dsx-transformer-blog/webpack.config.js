import { join } from 'node:path';
import { BASE } from './src/base.js';

const assets = { publicPath: BASE, assetModuleFilename: 'assets/[name][ext]', clean: true };

const shared = {
  context: import.meta.dirname,
  mode: 'production',
  devtool: 'source-map',
  experiments: { css: true },
  module: {
    rules: [
      // Plain TSX is valid DSX, so this one loader compiles both.
      { test: /\.(dsx|tsx?)$/, loader: 'saltcat-dsx-transformer/loader' },
      { test: /\.svg$/, type: 'asset/resource' },
      // The server and the browser must agree on the class names.
      {
        test: /\.module\.css$/,
        type: 'css/module',
        parser: { namedExports: false },
        generator: { localIdentName: '[name]-[local]' },
      },
    ],
  },
  // Minifying React would take most of this example's time.
  optimization: { minimize: false },
  performance: false,
};

export default [
  {
    ...shared,
    entry: ['./src/webpack-endpoint.ts', './src/entry-client.tsx'],
    output: {
      path: join(import.meta.dirname, 'dist/webpack/client'),
      filename: 'assets/main.js',
      cssFilename: 'assets/main.css',
      ...assets,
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
      ...assets,
    },
    externalsType: 'commonjs',
  },
];
