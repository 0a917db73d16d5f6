import { readFileSync } from 'node:fs';

export function version(): string {
  // From dist/cli.js.
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}
