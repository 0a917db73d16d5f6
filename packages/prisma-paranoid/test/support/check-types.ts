import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../../../scripts/testing/process.ts';
import { fixture, generate, packageRoot } from './generate.ts';
import type { Version } from './generate.ts';

/** What `tsc` says of fixtures/usage.ts, against the built package and a generated client. */
export async function checkTypes(version: Version) {
  const { folder } = await generate({ version });
  using project = folder;
  // A copy, so that the declarations resolve this version of @prisma/client.
  for (const name of ['dist', 'package.json']) {
    const to = join(project.path, 'node_modules/prisma-paranoid', name);
    cpSync(join(packageRoot, name), to, { recursive: true });
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    module: 'NodeNext',
    types: ['node'],
  };
  project.write({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files: ['usage.ts'] }),
    'usage.ts': fixture('usage.ts').replace(
      'client/client.ts',
      version === 7 ? '$&' : 'client/index.js',
    ),
  });

  return await attempt('tsc', [], { cwd: project.path });
}
