import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { base } from '../../tsup.base.ts';

const typed = { index: 'src/index.ts', transform: 'src/transform.ts', each: 'src/each.ts' };

export default defineConfig({
  ...base,
  entry: { ...typed, cli: 'src/cli/main.ts', ahead: 'src/vite/ahead.ts' },
  dts: { ...(base.dts as object), entry: typed },
  define: { EACH_SOURCE: JSON.stringify(readFileSync('src/each.ts', 'utf8')) },
});
