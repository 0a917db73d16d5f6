import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { packageNames, root } from '../../scripts/workspace.ts';

export interface Page {
  /** The Markdown file, from the repository's root. */
  source: string;
  slug: string;
  title: string;
  /** The page's name in the sidebar. */
  label: string;
}

/**
 * Several packages have pages with these names. Their titles include the package's name, so that
 * readers can tell them apart in search results and tabs.
 */
const COMMON_PAGES = ['reference', 'glossary', 'errors', 'comparison', 'test-data', 'changelog'];

function toPage(source: string, slug: string, label?: string, title = label): Page {
  const heading = /^# (.+)/.exec(readFileSync(join(root, source), 'utf8'))?.[1];
  if (!heading) throw new Error(`${source} must start with a title, as in "# Title".`);
  const plain = heading.replaceAll('`', '');
  return { source, slug, title: title ?? plain, label: label ?? plain };
}

/** A package's guides, in the order of the table that ends its README. */
function guidesOf(folder: string): string[] {
  const readme = readFileSync(join(root, folder, 'README.md'), 'utf8');
  const table = readme.slice(readme.lastIndexOf('\n## '));
  const listed = [...table.matchAll(/\]\(docs\/([\w-]+\.md)/g)].map(([, file]) => file!);
  return [...new Set([...listed, ...globSync('*.md', { cwd: join(root, folder, 'docs') })])];
}

function pagesOf(name: string): Page[] {
  const folder = `packages/${name}`;
  const docs = [...guidesOf(folder).map((file) => `docs/${file}`), 'CHANGELOG.md'].map((file) => {
    const doc = basename(file, '.md').toLowerCase();
    if (!COMMON_PAGES.includes(doc)) return toPage(`${folder}/${file}`, `${name}/${doc}`);
    const words = doc.replaceAll('-', ' ');
    const label = words[0]!.toUpperCase() + words.slice(1);
    return toPage(`${folder}/${file}`, `${name}/${doc}`, label, `${name}: ${words}`);
  });
  return [toPage(`${folder}/README.md`, name), ...docs];
}

export const packagePages = new Map(packageNames.map((name) => [name, pagesOf(name)]));

/** These are reached from the table of examples, and are not in the sidebar. */
export const examplePages: Page[] = globSync('examples/*/README.md', { cwd: root })
  .map((path) => basename(dirname(path)))
  .map((name) => toPage(`examples/${name}/README.md`, `examples/${name}`));

export const projectPages: Page[] = [
  toPage('README.md', 'start', 'Get started'),
  toPage('examples/README.md', 'examples'),
  toPage('docs/benchmarks.md', 'benchmarks'),
  toPage('docs/architecture.md', 'architecture'),
  toPage('CONTRIBUTING.md', 'contributing'),
  toPage('SECURITY.md', 'security'),
];
