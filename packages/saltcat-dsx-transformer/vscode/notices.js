import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const METAFILE = 'dist/metafile-cjs.json';

function describe(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|thirdpartynotices)/i.test(file));
  if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file.`);
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8'));
  const text = texts.join('\n\n').replaceAll('\r\n', '\n').trim();
  return `## ${name} ${version} (${license})\n\n\`\`\`text\n${text}\n\`\`\`\n`;
}

/** Writes the licence of each package that the last build bundled. */
export async function writeNotices() {
  const { inputs } = JSON.parse(readFileSync(METAFILE, 'utf8'));
  rmSync(METAFILE);
  const folders = Object.keys(inputs).flatMap(
    (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
  );
  const sections = [...new Set(folders)].map(describe).sort();
  const intro = '# Third-party notices\n\nThis extension bundles the following packages.\n';
  writeFileSync('THIRD-PARTY-NOTICES.md', [intro, ...sections].join('\n'));
}
