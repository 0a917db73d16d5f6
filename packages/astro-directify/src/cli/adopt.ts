import { realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { adoptAstro } from '../adopt/index.ts';
import type { Host } from '../astro/host.ts';
import { UsageError } from '../errors.ts';
import { messages } from '../messages.ts';
import { findFiles, isOutsideSource, isOwn, readTemplate, relativePath } from '../project/files.ts';
import { findProject, readConfig, readHost } from '../project/host.ts';
import { changeFiles } from './changes.ts';
import type { Change } from './changes.ts';

/** Returns the `.astro` files at a path. Symbolic links that lead out of a folder are skipped. */
function filesAt(root: string, name: string): string[] {
  const stats = statSync(resolve(root, name), { throwIfNoEntry: false });
  if (!stats) throw new UsageError(messages.missingPath(name, root));
  if (!stats.isDirectory() && !name.endsWith('.astro')) {
    throw new UsageError(messages.notAstroPath(name));
  }
  const path = realpathSync(resolve(root, name));
  if (!stats.isDirectory()) return [path];
  const isProject = path === root || readConfig(path) !== undefined;
  const found = findFiles(path, /\.astro$/, isProject ? isOutsideSource : undefined);
  return found.filter((each) => isOwn(relativePath(path, each)));
}

/**
 * Converts expressions to directives, or prints the diff. Returns false if any file had an error.
 */
export function adopt(root: string, names: string[], write: boolean): boolean {
  const paths = new Set((names.length > 0 ? names : ['.']).flatMap((name) => filesAt(root, name)));
  const hosts = new Map<string, Host>();
  let [converted, total] = [0, 0];

  function hostOf(project: string): Host {
    const host = hosts.get(project) ?? readHost(project);
    hosts.set(project, host);
    // Assume Astro 5's default order of scripts, as the user may later remove
    // `preserveScriptOrder`.
    return { ...host, reversesScripts: host.major === 5 };
  }

  function convert(path: string): Change[] {
    const file = readTemplate(root, path, '{');
    if (!file.text.includes('{')) return [];
    const { code, outcomes } = adoptAstro(file, hostOf(findProject(dirname(path)) ?? root));
    const sorted = [...outcomes].sort(([a], [b]) => a.start - b.start);
    for (const [{ start }, { reason, mayChangeSpaces }] of sorted) {
      total++;
      if (reason) console.error(messages.left(file.place(start), reason));
      else converted++;
      if (mayChangeSpaces) console.error(messages.spacesMayChange(file.place(start)));
    }
    return code === file.text ? [] : [{ path, before: file.text, after: code }];
  }

  const failures = changeFiles(root, [...paths], convert, write);
  console.error(messages.adopted(converted, total));
  const isSetUp = (project: string): boolean => !!readConfig(project)?.includes('astro-directify');
  if (converted > 0 && ![...hosts.keys()].every(isSetUp)) console.error(messages.addIntegration);
  return failures === 0;
}
