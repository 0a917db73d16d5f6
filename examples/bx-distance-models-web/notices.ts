// Writes the licences of the bundled packages into the built site. Vite's own `build.license` does
// not see the worker's bundle, which holds d3 and the decoders.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** For each bundled package's folder, one of its bundled files. */
const bundled = new Map<string, string>();

function noticeOf(folder: string, module: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  // xz-decompress has no licence file, and states its copyrights at the top of its code.
  const text = file ? read(file) : /^\/\*[^]*?\*\//.exec(readFileSync(module, 'utf8'))?.[0];
  if (!text) throw new Error(`The package ${name} has no licence text.`);
  return `${name} ${version} (${license})\n\n${text.trim()}\n`;
}

/** Records which packages are in one bundle. */
export const findPackages = (): Plugin => ({
  name: 'find-packages',
  renderChunk(_, { moduleIds }) {
    for (const id of moduleIds) {
      const folder = PACKAGE_FOLDER.exec(id)?.[0];
      if (folder && existsSync(id)) bundled.set(folder, id);
    }
  },
});

export const writeNotices = (): Plugin => ({
  name: 'write-notices',
  generateBundle() {
    const library = dirname(
      createRequire(import.meta.url).resolve('bx-distance-models/package.json'),
    );
    const notices = [
      ...[...bundled].map(([folder, module]) => noticeOf(folder, module)).sort(),
      noticeOf(library, ''),
      readFileSync(join(library, 'THIRD-PARTY-NOTICES.md'), 'utf8'),
    ];
    const source = notices.join(`\n${'-'.repeat(80)}\n\n`);
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source });
  },
});
