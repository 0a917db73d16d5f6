import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rewriteAstro } from '../astro/rewrite.ts';
import { helperPath } from '../core/helper.ts';
import { originOf, print } from '../core/output.ts';
import type { Printed } from '../core/output.ts';
import { SourceFile } from '../core/source-file.ts';
import { DirectifyError } from '../errors.ts';
import { findAstro } from '../host.ts';
import { UsageError } from './usage.ts';

interface Finding {
  severity?: number;
  code?: number | string;
  message: string;
  range: { start: { line: number; character: number } };
}

/** What is used here of `@astrojs/language-server`. */
type AstroCheck = new (
  root: string,
  typescript: string,
  tsconfig: undefined,
) => {
  lint(options: object): Promise<{
    fileChecked: number;
    fileResult: { fileUrl: URL; fileContent: string; errors: Finding[] }[];
  }>;
};

interface TypeScript {
  sys: { readFile(path: string, encoding?: string): string | undefined };
}

const ERROR = 1;
const WARNING = 2;

function loadTools(root: string): { astro: string; typescript: string; Checker: AstroCheck } {
  const require = createRequire(join(root, 'package.json'));
  try {
    const server = createRequire(require.resolve('@astrojs/check'))('@astrojs/language-server') as {
      AstroCheck: AstroCheck;
    };
    return {
      astro: findAstro(root)!.bin,
      typescript: require.resolve('typescript'),
      Checker: server.AstroCheck,
    };
  } catch (cause) {
    throw new UsageError(
      `check needs astro, @astrojs/check and typescript 5 or 6 to be installed in ${root}.`,
      { cause },
    );
  }
}

/** Runs Astro's type check on the rewritten templates. Gives whether it found no error. */
export async function check(root: string): Promise<boolean> {
  const { astro, typescript, Checker } = loadTools(root);
  // Writes the types of content collections and integrations, as `astro check` does first.
  const sync = spawnSync(process.execPath, [astro, 'sync'], { cwd: root, encoding: 'utf8' });
  if (sync.status !== 0) {
    console.error(`astro sync failed:\n${sync.stdout}${sync.stderr}`);
    return false;
  }

  const rewritten = new Map<
    string,
    { file: SourceFile; printed?: Printed; error?: DirectifyError }
  >();
  const { sys } = createRequire(import.meta.url)(typescript) as TypeScript;
  const { readFile } = sys;
  sys.readFile = (path, encoding) => {
    const source = readFile(path, encoding);
    if (source === undefined || !path.endsWith('.astro')) return source;
    const file = new SourceFile(source, relative(root, path));
    try {
      const output = rewriteAstro(file, {
        dialect: 'types',
        narrows: true,
        helperFrom: helperPath,
        label: false,
      });
      const printed = output ? print(output, source) : undefined;
      rewritten.set(file.name, { file, printed });
      return printed?.code ?? source;
    } catch (error) {
      if (!(error instanceof DirectifyError)) throw error;
      rewritten.set(file.name, { file, error });
      return source;
    }
  };
  const { fileChecked, fileResult } = await new Checker(root, typescript, undefined).lint({});

  const counts = { error: 0, warning: 0 };
  const report = (level: keyof typeof counts, text: string): void => {
    counts[level]++;
    console.log(`${level}: ${text}\n`);
  };
  for (const { file, error } of rewritten.values()) {
    if (error) report('error', error.message);
    for (const { message, frame } of file.warnings) report('warning', `${message}\n\n${frame}`);
  }
  for (const { fileUrl, fileContent, errors } of fileResult) {
    const checked = new SourceFile(fileContent, relative(root, fileURLToPath(fileUrl)));
    const { file = checked, printed, error } = rewritten.get(checked.name) ?? {};
    // A switch names its subject in each comparison, so one fault can be found several times.
    const seen = new Set<string>();
    for (const { severity = ERROR, code, message, range } of error ? [] : errors) {
      const at = checked.offset(range.start.line, range.start.character);
      const offset = printed ? originOf(printed, at) : at;
      const text = `${file.place(offset)}: ${message}${code ? ` (${code})` : ''}\n\n${file.frame(offset)}`;
      if (severity <= WARNING && !seen.has(text))
        report(severity === ERROR ? 'error' : 'warning', text);
      seen.add(text);
    }
  }
  console.log(`Checked ${fileChecked} files: ${counts.error} errors, ${counts.warning} warnings.`);
  return counts.error === 0;
}
