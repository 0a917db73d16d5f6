import { readFileSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative } from 'node:path';
import { SourceFile } from '../core/source-file.ts';
import { problems } from '../messages.ts';

export const TEMPLATE = /\.(astro|mdx)$/;

/**
 * True for an entry in the project's root that is not source, such as `dist` or a hidden folder.
 */
export const isOutsideSource = (name: string): boolean =>
  /^(\..*|dist|public|node_modules)$/.test(name);

export const relativePath = (from: string, to: string): string =>
  relative(from, to).replaceAll('\\', '/');

export const isDependency = (name: string): boolean => name.split('/').includes('node_modules');

/** True if a path, relative to the root, is inside the project and not in a dependency. */
export const isOwn = (name: string): boolean =>
  !isDependency(name) && !name.startsWith('../') && !isAbsolute(name);

/**
 * Returns the real paths of the files in a folder whose names match. It searches subfolders,
 * follows symbolic links, and skips `node_modules`.
 */
export function findFiles(
  folder: string,
  pattern: RegExp,
  skipsAtTop: (name: string) => boolean = () => false,
): string[] {
  const found = new Set<string>();
  // The loop also visits folders that are added while it runs. The set stops cycles of links.
  const folders = new Set([realpathSync(folder)]);
  const [top] = folders;
  for (const current of folders) {
    for (const entry of readdirSync(current, { withFileTypes: true })) {
      const { name } = entry;
      if (name === 'node_modules' || name === '.git' || (current === top && skipsAtTop(name))) {
        continue;
      }
      const path = join(current, name);
      const isLink = entry.isSymbolicLink();
      const target = isLink ? statSync(path, { throwIfNoEntry: false }) : entry;
      if (target?.isDirectory()) folders.add(isLink ? realpathSync(path) : path);
      else if (target?.isFile() && pattern.test(name)) {
        found.add(isLink ? realpathSync(path) : path);
      }
    }
  }
  return [...found].sort();
}

/**
 * Reads a template. Throws if it contains `mark` and is not UTF-8, as saving it would damage it.
 */
export function readTemplate(root: string, path: string, mark = 'd:'): SourceFile {
  const bytes = readFileSync(path);
  const file = new SourceFile(bytes.toString(), relativePath(root, path));
  const hasMark = bytes.includes(mark) || bytes.includes([...mark].join('\0'));
  if (hasMark && (bytes.includes(0) || !Buffer.from(file.text).equals(bytes))) {
    file.fail(problems.notUtf8, Math.max(0, file.text.indexOf('\ufffd')));
  }
  return file;
}
