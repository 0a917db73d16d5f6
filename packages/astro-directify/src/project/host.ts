import { existsSync, readFileSync } from 'node:fs';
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

const findConfig = (folder: string): string | undefined =>
  ['mjs', 'js', 'ts', 'mts', 'cjs', 'cts']
    .map((extension) => join(folder, `astro.config.${extension}`))
    .find((path) => existsSync(path));

/** The text of the Astro config in a folder, if it has one. */
export function readConfig(folder: string): string | undefined {
  const path = findConfig(folder);
  return path && readFileSync(path, 'utf8');
}

/** Returns the nearest folder that has an Astro config, starting at `folder` and going up. */
export function findProject(folder: string): string | undefined {
  if (findConfig(folder)) return folder;
  return dirname(folder) === folder ? undefined : findProject(dirname(folder));
}

/**
 * Returns the root for a folder that the user named. A package is its own root, and so is a folder
 * outside any Astro project.
 */
export const findRoot = (folder: string): string =>
  existsSync(join(folder, 'package.json')) ? folder : (findProject(folder) ?? folder);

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
