import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const prose = (path: string): string =>
  readFileSync(path, 'utf8').replace(/^(`{3,})[^]*?^\1$/gm, '');

const anchorsOf = (path: string): string[] =>
  [...prose(path).matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The relative links of a Markdown file that lead to no file, or to no heading in it. */
export function brokenLinks(path: string): string[] {
  const links = prose(path)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g);
  return [...links].flatMap(([link, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : link;
  });
}
