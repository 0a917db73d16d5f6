import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createConsumer, installSources } from '../../../../scripts/testing/consumer.ts';
import { run } from '../../../../scripts/testing/process.ts';
import { runSample, saveSamples } from '../support/readme.ts';

const peers = ['prisma@7', '@prisma/client@7', '@prisma/adapter-libsql@7'];

const commonjs = `
  const { default: main, prismaParanoid, ParanoidError } = require('prisma-paranoid');
  try { prismaParanoid({}) } catch (error) {
    console.log(main === prismaParanoid, error instanceof ParanoidError, error.code);
  }`;

test.each(installSources)(
  "the README's quick start runs when installed from %s",
  async (source) => {
    using project = await createConsumer('prisma-paranoid', source, peers);
    await saveSamples(project, join(project.path, 'node_modules/.bin'));
    const { printed, promised } = await runSample(project, 'trash.ts');
    expect(printed).toEqual(promised);

    project.write({ 'load.cjs': commonjs });
    const loaded = await run('node', ['load.cjs'], { cwd: project.path });
    expect(loaded).toBe('true true INVALID_METADATA\n');
  },
);

test('the declarations load beside Prisma 5 without skipLibCheck', async () => {
  using project = await createConsumer('prisma-paranoid', 'tarball', [
    '@prisma/client@5',
    '@types/node@20',
  ]);
  const compilerOptions = { strict: true, noEmit: true, module: 'NodeNext', types: ['node'] };
  project.write({
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['app.mts'] }),
    'app.mts': "export { prismaParanoid } from 'prisma-paranoid';",
  });
  expect(await run('tsc', [], { cwd: project.path })).toBe('');
});
