// Prints THIRD-PARTY-NOTICES.md: the licence of each crate that is compiled into the WebAssembly.
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Crate {
  name: string;
  version: string;
  license: string;
  manifest_path: string;
}

const home = join(import.meta.dirname, '..');
const TARGET = 'wasm32-unknown-unknown';
/** Where a crate offers a choice, the first of these is the licence that we use it under. */
const LICENCE_FILES = [/^licen[cs]e-mit/i, /^licen[cs]e-boost/i, /^licen[cs]e/i];

const cargo = (line: string): string =>
  execFileSync('cargo', line.split(' '), { cwd: join(home, 'crate'), encoding: 'utf8' });

const section = (title: string, licence: string, text: string): string =>
  `## ${title}\n\nLicence: ${licence}\n\n\`\`\`text\n${text.replace(/[ \t\r]+$/gm, '').trim()}\n\`\`\`\n`;

function noticeOf({ name, version, license, manifest_path }: Crate): string {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).sort();
  const [file] = LICENCE_FILES.flatMap((pattern) => files.filter((each) => pattern.test(each)));
  if (!file) throw new Error(`The crate ${name} has no licence file.`);
  return section(`${name} ${version}`, license, readFileSync(join(folder, file), 'utf8'));
}

const tree = cargo(`tree --locked --target ${TARGET} --edges normal,no-proc-macro --prefix none`);
const linked = new Set(
  tree
    .split('\n')
    .slice(1)
    .map((line) => line.split(' ', 2).join(' ')),
);
const metadata = cargo(`metadata --locked --format-version 1 --filter-platform ${TARGET}`);
const crates = (JSON.parse(metadata).packages as Crate[]).filter(({ name, version }) =>
  linked.has(`${name} v${version}`),
);
const standardLibrary = readFileSync(join(home, 'LICENSE'), 'utf8').replace(
  /^Copyright .*/m,
  'Copyright (c) The Rust Project Contributors',
);

process.stdout.write(
  [
    '# Third-party notices\n',
    "This package's WebAssembly is built from the code below, as well as our own.\n",
    section('The Rust standard library', 'MIT OR Apache-2.0', standardLibrary),
    ...crates.map(noticeOf),
  ].join('\n'),
);
