import { readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { createBuilder } from 'vite';
import webpack from 'webpack';
import './seed.js';
import { BASE } from './src/base.js';
import webpackConfig from './webpack.config.js';

export const builds = {
  async vite() {
    const builder = await createBuilder({ root: import.meta.dirname, logLevel: 'warn' });
    await builder.buildApp();
  },

  async webpack() {
    const stats = await promisify(webpack)(webpackConfig);
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    const template = readFileSync(new URL('index.html', import.meta.url), 'utf8');
    const page = template
      .replace('/src/entry-client.tsx', `${BASE}assets/main.js`)
      .replace('</head>', `<link rel="stylesheet" href="${BASE}assets/main.css" /></head>`);
    writeFileSync(new URL('dist/webpack/client/index.html', import.meta.url), page);
  },
};

if (import.meta.main) await builds[process.argv[2]]();
