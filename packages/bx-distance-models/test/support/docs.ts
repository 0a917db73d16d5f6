import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';

/**
 * Runs a page's samples in a project. A script must print what its `// →` comments say, and a
 * console session what it shows.
 */
export async function runSamples(page, project, command) {
  const path = join(import.meta.dirname, '../..', page);
  const options = { cwd: project.path };
  project.write(sampleFiles(path));
  const samples = readSamples(path).filter(({ lang }) => lang === 'js' || lang === 'console');
  expect(samples).not.toEqual([]);
  for (const { lang, title, code } of samples) {
    if (lang === 'js') {
      const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join('');
      expect(await run('node', [title], options)).toBe(promised);
    } else {
      const lines = [...code.matchAll(/^\$ (.*)/gm)].map(([, line]) => `${line} 2>&1`);
      const script = lines.join('\n').replaceAll('npx bx-distance', command);
      expect(await run('sh', ['-ec', script], options)).toBe(code.replace(/^\$ .*\n/gm, ''));
    }
  }
}
