import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ArrayKinds } from '../astro/arrays.ts';
import type { Host } from '../astro/host.ts';
import { rewriteAstro } from '../astro/rewrite.ts';
import { freshName, helperModule } from '../core/helper.ts';
import { print } from '../core/output.ts';
import { findDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { ejectMdx } from '../mdx/eject.ts';
import { findDirectiveInMarkdown } from '../mdx/locate.ts';
import { messages, problems } from '../messages.ts';
import {
  TEMPLATE,
  findFiles,
  isDependency,
  isOwn,
  readTemplate,
  relativePath,
} from '../project/files.ts';
import { findRoot, readConfig, readHost } from '../project/host.ts';
import { findTemplates } from '../project/templates.ts';
import { findArrayKinds } from '../project/types.ts';
import { changeFiles } from './changes.ts';
import type { Change } from './changes.ts';

/** Returns a path for the loop helper in the template's own package, without overwriting a file. */
function placeForHelper(root: string, template: string): string {
  let home = dirname(template);
  while (home !== root && !existsSync(join(home, 'package.json'))) home = dirname(home);
  const folder = join(home, home === root || existsSync(join(home, 'src')) ? 'src/lib' : 'lib');
  for (let suffix = 1; ; suffix++) {
    const stem = join(folder, suffix === 1 ? 'each' : `each${suffix}`);
    const isTaken = existsSync(`${stem}.ts`)
      ? readFileSync(`${stem}.ts`, 'utf8') !== helperModule
      : existsSync(`${stem}.js`);
    if (!isTaken) return `${stem}.ts`;
  }
}

/** Returns the changes for one template and its helper. Throws if it cannot be converted. */
function convert(
  root: string,
  path: string,
  host: Host,
  arrayKinds: ArrayKinds | undefined,
): Change[] {
  const name = relativePath(root, path);
  const isMdx = path.endsWith('.mdx');
  if (!isOwn(name)) {
    const file = new SourceFile(readFileSync(path, 'utf8'), name);
    const offset = (isMdx ? findDirectiveInMarkdown : findDirective)(file.text);
    return offset === undefined
      ? []
      : file.fail(isDependency(name) ? problems.ejectDependency : problems.ejectOutside, offset);
  }

  const file = readTemplate(root, path);
  const helper = placeForHelper(root, path);
  const helperFrom = relativePath(dirname(path), helper)
    .replace(/^(?!\.\.\/)/, './')
    .replace(/\.ts$/, '');
  const output = isMdx
    ? ejectMdx(file, helperFrom)
    : rewriteAstro(file, { host, helperFrom, arrayKinds, ejects: true });
  if (!output) return [];
  for (const warning of file.warnings) console.error(messages.warning(warning));
  const change = { path, before: file.text, after: print(output, file.text).code };
  if (change.after.includes(`function ${freshName(file.text, 'each')}<`)) {
    console.error(messages.helperCopied(name, helperModule.trimEnd().split('\n').length));
  }
  const needsHelper = change.after.includes(JSON.stringify(helperFrom)) && !existsSync(helper);
  // Write the helper first, so that an interrupted run never leaves an import of a missing file.
  return needsHelper ? [{ path: helper, after: helperModule }, change] : [change];
}

/**
 * Converts a project, or one folder of it, to plain Astro, or prints the diff. Returns false if any
 * file failed.
 */
export function eject(folder: string, write: boolean): boolean {
  const root = findRoot(folder);
  const host = readHost(root);
  const paths = folder === root ? findTemplates(root) : findFiles(folder, TEMPLATE);
  const kinds = findArrayKinds(
    root,
    paths.filter((path) => isOwn(relativePath(root, path))),
    host,
  );
  const failures = changeFiles(
    root,
    paths,
    (path) => convert(root, path, host, kinds.get(path)),
    write,
  );
  if (failures > 0) console.error(messages.stillNeeded(failures));
  else if (write) {
    const isProject = readConfig(folder) !== undefined;
    console.error(isProject ? messages.ejected(folder) : messages.ejectedFolder(folder));
  }
  return failures === 0;
}
