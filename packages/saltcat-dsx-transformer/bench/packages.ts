import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { printTable, race } from '../../../scripts/bench/measure.ts';
import type { TempDir } from '../../../scripts/testing/files.ts';
import { component } from './component.ts';

const FILES = 60;

const LISTERS = {
  'node:fs': ["import { readdirSync } from 'node:fs';", 'readdirSync(__dirname + "/posts/N")'],
  'fast-glob': [
    "import glob from 'fast-glob';",
    'glob.sync("*.md", { cwd: __dirname + "/posts/N" })',
  ],
};

const BUILD = `import { dsxPlugin } from '${import.meta.resolve('saltcat-dsx-transformer/vite')}';
import { build } from 'vite';
const { output } = await build({
  configFile: false,
  logLevel: 'silent',
  plugins: [dsxPlugin()],
  build: { ssr: process.argv[2], write: false },
});
console.log(output[0].code.match(/post-\\d+\\.md/g).length);`;

/** Times whole Vite builds, each in a new process, of files that each list a folder of their own. */
export async function benchPackages(folder: TempDir): Promise<void> {
  folder.write({ 'build.mjs': BUILD });
  const builds = Object.entries(LISTERS).map(([name, [header, call]], kind) => {
    const exports = Array.from({ length: FILES }, (_, n) => {
      folder.write({
        [`posts/${n}/post-${n}.md`]: '',
        [`Page${kind}-${n}.dsx`]: component(
          100,
          header!,
          `#compile ${call!.replace('N', String(n))}`,
        ),
      });
      return `export { default as Page${n} } from './Page${kind}-${n}.dsx';`;
    });
    folder.write({ [`entry${kind}.js`]: exports.join('\n') });
    const build = (): void => {
      const found = execFileSync(process.execPath, ['build.mjs', `entry${kind}.js`], {
        cwd: folder.path,
      });
      assert.equal(Number(found), FILES);
    };
    return [name, build] as const;
  });
  const times = await race(Object.fromEntries(builds), { rounds: 7, warmup: 1 });
  printTable(
    `A cold Vite build of ${FILES} files that each list a folder`,
    Object.entries(times).map(([name, time]) => ({
      'listed with': name,
      seconds: (time / 1000).toFixed(2),
      'against node:fs': `${(time / times['node:fs']!).toFixed(1)}x`,
    })),
  );
}
