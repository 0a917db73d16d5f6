import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SourceFile } from './core/source-file.ts';

/** The project's `.astro` and `.mdx` files, by relative path. */
export function findTemplates(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(
      ({ name }) =>
        !name.startsWith('.') &&
        name !== 'node_modules' &&
        (folder || !/^(dist|public)$/.test(name)),
    )
    .flatMap((entry) => {
      const path = folder + entry.name;
      if (entry.isDirectory()) return findTemplates(root, `${path}/`);
      return entry.isFile() && /\.(astro|mdx)$/.test(path) ? path : [];
    })
    .sort();
}

/** Refuses what is not UTF-8, as Astro would misread it and writing it back would damage it. */
export function readTemplate(root: string, path: string): SourceFile {
  const bytes = readFileSync(join(root, path));
  const file = new SourceFile(bytes.toString(), path);
  if (bytes.includes('d:') || bytes.includes('d\0:')) {
    const isText = !bytes.includes(0) && Buffer.from(file.text).equals(bytes);
    if (!isText)
      file.fail(
        'SYNTAX',
        'this file is not UTF-8. Save it as UTF-8.',
        Math.max(0, file.text.indexOf('\ufffd')),
      );
  }
  return file;
}
