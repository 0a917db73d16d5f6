import { realpathSync } from 'node:fs';
import { normalizePath } from 'vite';

/**
 * Returns a file's canonical path. One file can have many paths: through links, in another letter
 * case on Windows and macOS, or as a short name or stream on Windows. A path that does not exist is
 * returned unresolved.
 */
export function realPath(path: string): string {
  try {
    return normalizePath(realpathSync.native(path)).replace(/::\$DATA$/i, '');
  } catch {
    return normalizePath(path);
  }
}
