import { readFileSync } from 'node:fs';

export function version(): string {
  // The path is relative to the built file, dist/cli.js.
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}
