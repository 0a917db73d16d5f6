import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const root = join(import.meta.dirname, '..');

export const packageNames = readdirSync(join(root, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

/** Stops the frameworks from sending telemetry, and Prisma's CLI from downloading native engines. */
export const offlineEnv = {
  ASTRO_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  // Bun's switch, which also stops its crash reports.
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  // Any file that exists will do: `prisma generate` never runs it.
  PRISMA_SCHEMA_ENGINE_BINARY: join(root, 'LICENSE'),
  YARN_ENABLE_TELEMETRY: '0',
};

/** The packages that a command line names, or all of them. Exits on an unknown name. */
export function selectPackages(names: string[]): string[] {
  const unknown = names.find((name) => !packageNames.includes(name));
  if (unknown) {
    console.error(`There is no package "${unknown}". Choose from: ${packageNames.join(', ')}.`);
    process.exit(2);
  }
  return names.length > 0 ? names : packageNames;
}

/** Real alignments that belong to others, and so stay outside the repository. */
export const outsideData = process.env.SEXTET_DATA ?? join(root, '../shared/data');
