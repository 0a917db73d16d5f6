import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Host } from '../astro/host.ts';

/** The project's own Astro, if it is installed. */
export function findAstro(root: string): { major: number; bin: string } | undefined {
  try {
    const path = createRequire(join(root, 'package.json')).resolve('astro/package.json');
    const { version, bin } = JSON.parse(readFileSync(path, 'utf8')) as {
      version: string;
      bin: { astro: string };
    };
    return { major: Number.parseInt(version), bin: join(dirname(path), bin.astro) };
  } catch {
    return undefined;
  }
}

/** The text of the Astro config in a folder, if it has one. */
export function readConfig(folder: string): string | undefined {
  const name = readdirSync(folder).find((each) => /^astro\.config\.[cm]?[jt]s$/.test(each));
  return name && readFileSync(join(folder, name), 'utf8');
}

/**
 * Reads Astro's version, and searches the text of the config for `compressHTML`. We do not run the
 * config, because it may import this package after the user has uninstalled it.
 */
export function readHost(root: string): Host {
  const major = findAstro(root)?.major;
  const config = readConfig(root) ?? '';
  const written = /^(?:(?!\/\/).)*compressHTML['"]?:\s*['"]?(true|false|jsx)/m.exec(config)?.[1];
  if (written) return { major, compressHTML: written === 'jsx' ? written : written === 'true' };
  const isDefault = major !== undefined && !/^(?:(?!\/\/).)*compressHTML/m.test(config);
  return { major, compressHTML: isDefault ? major < 7 || 'jsx' : undefined };
}
