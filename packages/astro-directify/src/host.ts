import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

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

/** Whether the project's Astro drops blanks inside expressions, as far as its config's text shows. */
export function trimsBlanks(root: string): boolean | undefined {
  const major = findAstro(root)?.major;
  if (major === undefined) return undefined;
  const config = readdirSync(root).find((name) => /^astro\.config\.[cm]?[jt]s$/.test(name));
  return (
    major < 7 &&
    !(config && /compressHTML:\s*(false|['"]jsx)/.test(readFileSync(join(root, config), 'utf8')))
  );
}
