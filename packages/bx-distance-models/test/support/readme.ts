import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../../../scripts/testing/process.ts';
import { readSamples, sampleFiles } from '../../../../scripts/testing/samples.ts';

const readme = join(import.meta.dirname, '../../README.md');

/** Runs every sample in a project. A script must print what its `// →` comments say. */
export async function runReadme(project, command) {
  project.write(sampleFiles(readme));
  const samples = readSamples(readme).filter(({ lang }) => lang === 'js' || lang === 'sh');
  expect(samples).toHaveLength(3);
  for (const { lang, title, code } of samples) {
    const options = { cwd: project.path };
    if (lang === 'js') {
      const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => `${line}\n`).join('');
      expect(await run(process.execPath, [title], options)).toBe(promised);
    } else {
      const script = code.replaceAll('npx bx-distance', command);
      expect(await run('sh', ['-ec', script], options)).toContain('ID,Cluster,Size');
    }
  }
}
