import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';

/** Runs `cat FILE` or `npx bx-distance ...` with no shell. Warnings come before the result. */
function runLine(line, cwd, [program, ...first]) {
  const [name, ...words] = line.split(' ');
  if (name === 'cat') return readFileSync(join(cwd, words[0]), 'utf8');
  expect(line).toMatch(/^npx bx-distance /);
  const result = spawnSync(program, [...first, ...words.slice(1)], { cwd, encoding: 'utf8' });
  expect(result.status, result.stderr).toBe(0);
  return result.stderr + result.stdout;
}

/**
 * Runs a page's samples in a project. A script must print what its `// →` comments say, and a
 * console session what it shows. `command` is the program and arguments that start bx-distance.
 */
export async function runSamples(page, project, command) {
  const path = join(import.meta.dirname, '../..', page);
  project.write(sampleFiles(path));
  const samples = readSamples(path).filter(({ lang }) => lang === 'js' || lang === 'console');
  expect(samples).not.toEqual([]);
  for (const { lang, title, code } of samples) {
    if (lang === 'js') {
      const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join('');
      expect(await run('node', [title], { cwd: project.path })).toBe(promised);
    } else {
      const lines = [...code.matchAll(/^\$ (.*)/gm)];
      const printed = lines.map(([, line]) => runLine(line, project.path, command)).join('');
      expect(printed).toBe(code.replace(/^\$ .*\n/gm, ''));
    }
  }
}
