import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../../../scripts/testing/process.ts';
import { fixture, generate, majorOf, packageRoot } from './generate.ts';
import type { Version } from './generate.ts';

interface Check {
  /** The names of files in test/fixtures. */
  files?: string[];
  models?: string;
  options?: object;
}

/** Runs `tsc` on some fixtures, with the built package and a generated client. */
export async function checkTypes(
  version: Version,
  { files = ['usage.ts'], models, options }: Check = {},
) {
  const { folder } = await generate({ version, models });
  using project = folder;
  // The package is copied, so that its declarations resolve this version of @prisma/client.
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
    ...options,
  };
  project.write({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions, files }),
  });
  const client = majorOf(version) === 7 ? 'client/client.ts' : 'client/index.js';
  for (const name of files) {
    project.write({ [name]: fixture(name).replace('client/client.ts', client) });
  }
  return await attempt('tsc', [], { cwd: project.path });
}
