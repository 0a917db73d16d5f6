import { readFileSync, realpathSync, statSync } from 'node:fs';
import { hash } from '../evaluate/observations.ts';
import type { ReadAhead } from '../evaluate/protocol.ts';

export interface ModuleFile {
  bytes: Buffer;
  digest: string;
}

let last: { ticket: number; files: Map<string, ModuleFile> } | undefined;

export function readModuleFile(path: string): ModuleFile {
  const bytes = readFileSync(path);
  return { bytes, digest: hash(bytes) };
}

/** Reads the modules that a file's last run loaded, while the main thread parses its new text. */
export function readAhead({ ticket, paths }: ReadAhead): void {
  last = { ticket, files: new Map() };
  for (const path of paths) {
    try {
      if (statSync(path).isFile() && realpathSync.native(path) === path)
        last.files.set(path, readModuleFile(path));
    } catch {
      // The run finds out, if it still loads this one.
    }
  }
}

/** What was read for this very transform. Anything older may have changed since. */
export function takeReadAhead(ticket: number | undefined): Map<string, ModuleFile> {
  const files = last?.ticket === ticket ? last?.files : undefined;
  last = undefined;
  return files ?? new Map();
}
