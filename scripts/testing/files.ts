import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export interface TempDir extends Disposable {
  path: string;
  /** Writes files by relative path, and makes their folders. */
  write(files: Record<string, string | Uint8Array>): void;
  remove(): void;
}

/**
 * A new empty folder. Put it under `PACKAGE/.tmp` when its files must resolve that package's
 * dependencies.
 */
export function tempDir(parent: string = tmpdir()): TempDir {
  mkdirSync(parent, { recursive: true });
  const path = realpathSync(mkdtempSync(join(parent, 'sextet-')));
  const remove = (): void => rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  return {
    path,
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(path, name)), { recursive: true });
        writeFileSync(join(path, name), content);
      }
    },
    remove,
    [Symbol.dispose]: remove,
  };
}
