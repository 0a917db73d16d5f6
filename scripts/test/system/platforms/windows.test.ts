import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { run } from '../../../testing/process.ts';
import { HOSTS, NPM_INSTALL, binScript, createProject } from './project.ts';
import { VITE_CONFIG, openApp, testPackagesOn } from './suite.ts';
import { startWine, windowsPath } from './wine.ts';

const { project, tarballs } = await createProject();
const forWindows = ['--os=win32', '--cpu=x64', '--legacy-peer-deps'];
await run('npm', [...NPM_INSTALL, ...forWindows, ...tarballs, ...HOSTS, 'astro@7'], {
  cwd: project,
});
const wine = await startWine(project);
afterAll(wine.stop);

// npm on Linux writes no .cmd files, and Prisma starts its generators by name.
const bins = join(project, 'node_modules/.bin');
const generator = relative(bins, binScript(project, 'prisma-metadata-generator'));
writeFileSync(join(bins, 'prisma-metadata-generator.cmd'), `@node "%~dp0${generator}" %*\r\n`);

const platform = {
  project,
  script: wine.node,
  bin: (name, ...args) => wine.node(windowsPath(binScript(project, name)), ...args),
};

describe('on Node for Windows', () => {
  testPackagesOn(platform);

  test.each(['Z:', 'z:'])(
    "DSX's dev server keeps a private module private in any letter case, with its root on %s",
    async (drive) => {
      const app = openApp(platform, {
        'vite.config.js': VITE_CONFIG,
        'App.dsx': `import { secret } from './secret.ts';
          import { draft } from './draft.ts';
          import { open } from './open.ts';
          <p>{open} {#server secret.length} {#compile draft.length}</p>`,
        'secret.ts': "export const secret = 'canary';",
        'draft.ts': "export const draft = 'canary';",
        'open.ts': "export const open = 'for everyone';",
      });
      const get = await app.serve(windowsPath(app.cwd).replace('Z:', drive));
      expect((await get('/App.dsx?import')).status).toBe(200);
      expect(await (await get('/open.ts')).text()).toContain('for everyone');
      for (const path of ['/secret.ts', '/Secret.ts', '/SECRET.TS', '/draft.ts', '/Draft.ts']) {
        const response = await get(path);
        expect.soft([path, response.status]).toEqual([path, 403]);
        expect.soft(await response.text()).not.toContain('canary');
      }
    },
  );

  test('bx-distance expands a pattern that the shell has left as it is', async () => {
    const app = openApp(platform, { 'cases.fasta': '>a\nACGT\n>b\nACGA\n' });
    await app.bin('bx-distance', 'clusters', '*.fasta', '-m', 'snps', '-t', '1', '-o', 'o.csv');
    expect(app.read('o.csv')).toBe('ID,Cluster,Size\na,1,2\nb,1,2\n');
  });
});
