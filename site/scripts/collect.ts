import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { root } from '../../scripts/workspace.ts';
import { examplePages, packagePages, projectPages } from './pages.ts';
import type { Page } from './pages.ts';

const pages = [...projectPages, ...examplePages, ...[...packagePages.values()].flat()];
const slugs = new Map(pages.map(({ source, slug }) => [source, slug]));

/** Matches a relative link or image. It matches code too, so that a link inside code is skipped. */
const CODE_OR_LINK =
  /^(`{3,})[^]*?^\1$|`[^`\n]*`|(!?)\[((?:`[^`\n]*`|[^\]`])*)\]\((?!\w+:|#)([^)#]+)(#[^)]*)?\)/gm;

const ASIDES: Record<string, string> = {
  NOTE: 'note',
  IMPORTANT: 'note',
  TIP: 'tip',
  WARNING: 'caution',
  CAUTION: 'danger',
};

/** Rewrites GitHub's callouts, such as `> [!WARNING]`, as Starlight's. */
const toAsides = (markdown: string): string =>
  markdown.replace(
    /^> \[!([A-Z]+)\]\s((?:.*\n)(?:>.*\n)*)/gm,
    (_, kind: string, quote: string) => `:::${ASIDES[kind]}\n${quote.replace(/^> ?/gm, '')}:::\n`,
  );

function toSiteMarkdown({ source, title }: Page, publicFolder: string): string {
  const body = readFileSync(join(root, source), 'utf8').replace(/^# .*\n/, '');
  const linked = body.replace(
    CODE_OR_LINK,
    (match, _fence, bang: string, text: string, target?: string, anchor = '') => {
      if (!target) return match;
      const path = posix.join(posix.dirname(source), target);
      if (!existsSync(join(root, path))) {
        throw new Error(`${source} links to ${target}, which does not exist.`);
      }
      if (bang) {
        cpSync(join(root, path), join(publicFolder, 'images', path));
        return `![${text}](/images/${path})`;
      }
      const slug = slugs.get(path) ?? slugs.get(posix.join(path, 'README.md'));
      // Source files have no page.
      return slug ? `[${text}](/${slug}/${anchor})` : text;
    },
  );
  return `---\ntitle: ${JSON.stringify(title)}\n---\n${toAsides(linked)}`;
}

/** Copies the repository's Markdown to where Starlight reads it, with links that lead to the site's pages. */
export function collect(contentFolder: string, publicFolder: string): void {
  for (const page of pages) {
    const path = join(contentFolder, 'docs', `${page.slug}.md`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, toSiteMarkdown(page, publicFolder));
  }
}
