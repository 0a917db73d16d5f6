import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { readSamples } from '../../../../scripts/testing/samples.ts';
import { packageRoot } from './generate.ts';

const folder = join(packageRoot, 'docs');

/** The code blocks in docs/, each named by its page and heading. */
export const samples = readdirSync(folder).flatMap((page) =>
  readSamples(join(folder, page)).map((sample) => ({
    ...sample,
    name: `${page}: ${sample.heading}`,
  })),
);

export const codeOf = (name: string) => samples.find((sample) => sample.name === name).code;

const AsyncFunction = (async () => {}).constructor;

/**
 * Runs a sample. `scope` contains the variables that the sample uses without declaring them.
 * Returns the variables that it declares, and `results`, which lists the value of each statement
 * that starts with `await`. If a statement's comment is an error code, its value is the code that
 * it rejected with.
 */
export async function runCode(code: string, scope: object) {
  const source = code
    .replace(/^(await .*); \/\/ [A-Z_]+$/gm, '$1.catch((error) => error.code);')
    .replace(/^await /gm, 'results[results.length] = await ');
  const compilerOptions = { module: 'CommonJS', target: 'ES2022', experimentalDecorators: true };
  const { outputText } = ts.transpileModule(source, { compilerOptions });
  const declared = [...source.matchAll(/^(?:const|class) (?:\[, )?(\w+)/gm)].map(
    (match) => match[1],
  );

  const modules = {};
  for (const [, id] of source.matchAll(/^import .* from '(.*)';$/gm)) {
    modules[id] = { __esModule: true, ...(await import(id)) };
  }
  const names = { ...scope, results: [], exports: {}, require: (id) => modules[id] };
  const body = `{ ${outputText}\n return { results, ${declared.join(', ')} }; }`;
  return new AsyncFunction(...Object.keys(names), body)(...Object.values(names));
}

export const runDocSample = (name: string, scope: object) => runCode(codeOf(name), scope);
