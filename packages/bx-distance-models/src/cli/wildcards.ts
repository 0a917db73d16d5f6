import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/**
 * Windows' shells pass `*.fasta` on as it is, so `*` and `?` in a file's name are expanded here.
 * A path that exists, or that matches nothing, is returned unchanged.
 */
export function expandWildcards(path: string): string[] {
  const [folder, pattern] = [dirname(path), basename(path)];
  if (!/[*?]/.test(pattern) || existsSync(path) || !existsSync(folder)) return [path];
  const source = pattern
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replaceAll('?', '.')
    .replace(/\*+/g, '.*');
  const matcher = new RegExp(`^${source}$`, process.platform === 'win32' ? 'iu' : 'u');
  const names = readdirSync(folder).filter((name) => !name.startsWith('.') && matcher.test(name));
  return names.length > 0 ? names.sort().map((name) => join(folder, name)) : [path];
}
