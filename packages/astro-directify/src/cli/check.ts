import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mayHaveDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { findAstroServer, findTypeScript } from '../editor/astro-server.ts';
import type { Checker } from '../editor/astro-server.ts';
import { UsageError } from '../errors.ts';
import { findHidden } from '../mdx/hidden.ts';
import { messages } from '../messages.ts';
import { findFiles, isOutsideSource, relativePath } from '../project/files.ts';
import { findAstro } from '../project/host.ts';
import { printReport, reaches } from './report.ts';
import type { Entry, Severity } from './report.ts';
import { watchSource } from './watch.ts';

export interface CheckOptions {
  tsconfig: string | undefined;
  failsAt: Severity;
  shows: Severity;
  /** The arguments for `astro sync`. If this is undefined, `astro sync` is not run. */
  syncArguments: string[] | undefined;
  watches: boolean;
  clearsScreen: boolean;
}

/** The Language Server Protocol's severity numbers. We report its 3 and 4 as hints. */
const SEVERITY_OF: Record<number, Severity> = { 1: 'error', 2: 'warning' };

async function checkTypes(
  checker: Checker,
  root: string,
): Promise<{ entries: Entry[]; count: number }> {
  const { fileChecked, fileResult } = await checker.lint({});
  const entries = fileResult.flatMap(({ fileUrl, fileContent, errors }) => {
    const file = new SourceFile(fileContent, relativePath(root, fileURLToPath(fileUrl)));
    return errors.map(({ severity = 1, code, message, range: { start } }) => ({
      file,
      offset: file.offset(start.line, start.character),
      severity: SEVERITY_OF[severity] ?? 'hint',
      text: code ? `${message} (${code})` : message,
    }));
  });
  return { entries, count: fileChecked };
}

/** Checks the directives in MDX files. Astro has no type check for MDX. */
function checkMdx(root: string): Entry[] {
  return findFiles(root, /\.mdx$/, isOutsideSource).flatMap((path) => {
    const file = new SourceFile(readFileSync(path, 'utf8'), relativePath(root, path));
    if (mayHaveDirective(file.text)) file.attempt(() => findHidden(file));
    return file.findings.map(({ code, offset, text, isError }): Entry => ({
      file,
      offset,
      text: `${text} (${code})`,
      severity: isError ? 'error' : 'warning',
    }));
  });
}

/** True if the last `astro sync` ran without the integration, which always adds a types file. */
function lacksIntegration(root: string): boolean {
  const path = join(root, '.astro/types.d.ts');
  return existsSync(path) && !readFileSync(path, 'utf8').includes('integrations/astro-directify/');
}

/** Runs Astro's type check with support for directives. Resolves to true if the project passed. */
export async function check(root: string, options: CheckOptions): Promise<boolean> {
  const [astro, server, typescript] = [
    findAstro(root),
    findAstroServer([root]),
    findTypeScript([root]),
  ];
  if (!astro || !server || !typescript) throw new UsageError(messages.checkNeedsTools(root));
  if (!server.teachDirectives(typescript.api, { major: astro.major })) {
    throw new UsageError(messages.unsupportedServer);
  }

  if (options.syncArguments) {
    // Writes the types of content collections and integrations, as `astro check` does first.
    const sync = spawnSync(process.execPath, [astro.bin, 'sync', ...options.syncArguments], {
      cwd: root,
      encoding: 'utf8',
    });
    if (sync.status !== 0) {
      console.error(messages.syncFailed(sync.stdout + sync.stderr));
      return false;
    }
  }

  const createChecker = (): Checker =>
    server.createChecker(root, typescript.path, options.tsconfig);
  let checker = createChecker();
  async function run(): Promise<boolean> {
    const types = await checkTypes(checker, root);
    const entries = [...types.entries, ...checkMdx(root)];
    printReport(entries, types.count, options.shows);
    if (options.syncArguments && lacksIntegration(root)) console.error(messages.addIntegration);
    if (options.watches) console.log(messages.watching);
    return !entries.some((entry) => reaches(entry, options.failsAt));
  }

  async function runAgain(paths: string[]): Promise<void> {
    await first;
    const known = new Set(checker.linter.getRootFileNames());
    const changed = paths.map((path) => path.replaceAll('\\', '/'));
    // A checker never updates its list of files, so an added or deleted file needs a new checker.
    if (changed.some((path) => !known.has(path) || !existsSync(path))) checker = createChecker();
    else for (const path of changed) checker.linter.fileUpdated(path);
    if (options.clearsScreen) console.clear();
    await run();
  }

  // The watcher starts first, so that a file that is saved during the first check is not missed.
  const first = options.watches ? watchSource(root, runAgain).then(run) : run();
  return first;
}
