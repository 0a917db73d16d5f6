import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { createTwoFilesPatch } from 'diff';
import { rewriteAstro } from '../astro/rewrite.ts';
import { helperModule } from '../core/helper.ts';
import { print } from '../core/output.ts';
import { DirectifyError } from '../errors.ts';
import { trimsBlanks } from '../host.ts';
import { ejectMdx } from '../mdx/eject.ts';
import { findTemplates, readTemplate } from '../files.ts';

interface Change {
  path: string;
  before?: string;
  after: string;
}

/** A place for the loop helper that holds nothing else. */
function placeForHelper(root: string): string {
  for (let suffix = 1; ; suffix++) {
    const path = `src/lib/each${suffix === 1 ? '' : suffix}.ts`;
    const full = join(root, path);
    const isTaken = existsSync(full)
      ? readFileSync(full, 'utf8') !== helperModule
      : existsSync(full.replace(/ts$/, 'js'));
    if (!isTaken) return path;
  }
}

function save(root: string, { path, before, after }: Change): void {
  const target = join(root, path);
  const draft = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(draft, after);
  if (before !== undefined) chmodSync(draft, statSync(target).mode);
  renameSync(draft, target);
}

/** Rewrites a project to plain Astro, or shows how it would. Gives whether every file could be. */
export function eject(root: string, write: boolean): boolean {
  const helper = placeForHelper(root);
  const trims = trimsBlanks(root);
  const changes: Change[] = [];
  let needsHelper = false;
  let failures = 0;

  for (const path of findTemplates(root)) {
    const helperFrom = posix
      .relative(posix.dirname(path), helper)
      .replace(/^(?!\.)/, './')
      .replace(/\.ts$/, '');
    try {
      const file = readTemplate(root, path);
      const output = path.endsWith('.mdx')
        ? ejectMdx(file, helperFrom)
        : rewriteAstro(file, { helperFrom, label: false, narrows: true, trimsBlanks: trims });
      for (const { message } of file.warnings) console.error(`warning: ${message}`);
      if (!output) continue;
      const after = print(output, file.text).code;
      needsHelper ||= after.includes(JSON.stringify(helperFrom));
      changes.push({ path, before: file.text, after });
    } catch (error) {
      if (!(error instanceof DirectifyError)) throw error;
      console.error(`Left untouched: ${error.message}\n`);
      failures++;
    }
  }
  // First, so that an interrupted run leaves no import without its module.
  if (needsHelper && !existsSync(join(root, helper)))
    changes.unshift({ path: helper, after: helperModule });

  for (const change of changes) {
    const { path, before, after } = change;
    if (write) save(root, change);
    console.log(
      write
        ? `wrote ${path}`
        : createTwoFilesPatch(
            before === undefined ? '/dev/null' : `a/${path}`,
            `b/${path}`,
            before ?? '',
            after,
          ),
    );
  }
  if (!write)
    console.error(`${changes.length} file(s) would change. Run again with --write to change them.`);
  if (failures > 0) console.error(`${failures} file(s) still need astro-directify.`);
  else if (write)
    console.error(
      'No directive is left. Remove astro-directify from astro.config and package.json.',
    );
  return failures === 0;
}
