import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageNames, root } from '../../scripts/workspace.ts';

export interface Page {
  /** The Markdown file, from the repository's root. */
  source: string;
  slug: string;
  title: string;
  /** For the sidebar. */
  label: string;
}

/** These follow a package's guides, in this order. */
const LOOK_UP = ['reference', 'glossary', 'errors', 'comparison', 'test-data'];

function toPage(source: string, slug: string, label?: string, title = label): Page {
  const heading = /^# (.+)/.exec(readFileSync(join(root, source), 'utf8'))?.[1];
  if (!heading) throw new Error(`${source} must start with a title, as in "# Title".`);
  const plain = heading.replaceAll('`', '');
  return { source, slug, title: title ?? plain, label: label ?? plain };
}

function pagesOf(name: string): Page[] {
  const folder = `packages/${name}`;
  const docs = globSync(`${folder}/docs/*.md`, { cwd: root })
    .map((path) => basename(path, '.md'))
    .sort((a, b) => LOOK_UP.indexOf(a) - LOOK_UP.indexOf(b) || a.localeCompare(b));
  // Every package has these, so their titles name the package, for search results and tabs.
  function toLookUp(source: string, doc: string): Page {
    const words = doc.replaceAll('-', ' ');
    return toPage(
      source,
      `${name}/${doc}`,
      words[0]!.toUpperCase() + words.slice(1),
      `${name}: ${words}`,
    );
  }
  return [
    toPage(`${folder}/README.md`, name),
    ...docs.map((doc) => {
      const source = `${folder}/docs/${doc}.md`;
      return LOOK_UP.includes(doc) ? toLookUp(source, doc) : toPage(source, `${name}/${doc}`);
    }),
    ...globSync(`${folder}/CHANGELOG.md`, { cwd: root }).map((source) =>
      toLookUp(source, 'changelog'),
    ),
  ];
}

export const packagePages = new Map(packageNames.map((name) => [name, pagesOf(name)]));

export const projectPages: Page[] = [
  toPage('README.md', 'start', 'Get started'),
  toPage('examples/README.md', 'examples'),
  toPage('docs/benchmarks.md', 'benchmarks'),
  toPage('docs/architecture.md', 'architecture'),
  toPage('CONTRIBUTING.md', 'contributing'),
  toPage('SECURITY.md', 'security'),
];
