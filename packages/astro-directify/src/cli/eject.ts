import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import type { Host } from '../astro/host.ts';
import { rewriteAstro } from '../astro/rewrite.ts';
import { helperModule } from '../core/helper.ts';
import { print } from '../core/output.ts';
import { findDirective } from '../core/scan.ts';
import { SourceFile } from '../core/source-file.ts';
import { DirectifyError } from '../errors.ts';
import { ejectMdx } from '../mdx/eject.ts';
import { findDirectiveInMarkdown } from '../mdx/locate.ts';
import { messages, problems } from '../messages.ts';
import { readTemplate, relativePath } from '../project/files.ts';
import { readHost } from '../project/host.ts';
import { findTemplates } from '../project/templates.ts';

interface Change {
  path: string;
  before?: string;
  after: string;
}

/** A place for a template's loop helper that holds nothing else, in the template's own package. */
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

/** The changes for one template, after that for its helper. Throws if it has directives that must stay. */
function convert(root: string, path: string, host: Host): Change[] {
  const name = relativePath(root, path);
  const isMdx = path.endsWith('.mdx');
  const isDependency = name.split('/').includes('node_modules');
  if (isDependency || name.startsWith('../') || isAbsolute(name)) {
    const file = new SourceFile(readFileSync(path, 'utf8'), name);
    const offset = (isMdx ? findDirectiveInMarkdown : findDirective)(file.text);
    return offset === undefined
      ? []
      : file.fail(isDependency ? problems.ejectDependency : problems.ejectOutside, offset);
  }

  const file = readTemplate(root, path);
  const helper = placeForHelper(root, path);
  const helperFrom = relativePath(dirname(path), helper)
    .replace(/^(?!\.\.\/)/, './')
    .replace(/\.ts$/, '');
  const output = isMdx
    ? ejectMdx(file, helperFrom)
    : rewriteAstro(file, { host, helperFrom, ejects: true });
  if (!output) return [];
  for (const { message } of file.warnings) console.error(messages.warning(message));
  const change = { path, before: file.text, after: print(output, file.text).code };
  const needsHelper = change.after.includes(JSON.stringify(helperFrom)) && !existsSync(helper);
  // The helper comes first, so that an interrupted run leaves no import without its module.
  return needsHelper ? [{ path: helper, after: helperModule }, change] : [change];
}

function save({ path, before, after }: Change): void {
  const draft = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, after);
  if (before !== undefined) chmodSync(draft, statSync(path).mode);
  renameSync(draft, path);
}

const toPatch = (name: string, { before, after }: Change): string =>
  createTwoFilesPatch(
    before === undefined ? '/dev/null' : `a/${name}`,
    `b/${name}`,
    before ?? '',
    after,
  );

/** Rewrites a project to plain Astro, or shows how it would. Gives whether every file could be. */
export function eject(root: string, write: boolean): boolean {
  const host = readHost(root);
  const changes = new Map<string, Change>();
  let failures = 0;
  for (const path of findTemplates(root)) {
    try {
      for (const change of convert(root, path, host)) {
        changes.set(relativePath(root, change.path), change);
      }
    } catch (error) {
      if (!(error instanceof DirectifyError)) throw error;
      console.error(messages.untouched(error.message));
      failures++;
    }
  }

  for (const [name, change] of changes) {
    if (write) save(change);
    console.log(write ? messages.wrote(name) : toPatch(name, change));
  }
  if (!write) {
    console.error(messages.wouldChange(changes.size));
  }
  if (failures > 0) console.error(messages.stillNeeded(failures));
  else if (write) console.error(messages.ejected);
  return failures === 0;
}
